import { resolve } from 'node:path';
import type { Compilation, Compiler, RuleSetRule } from 'webpack';
import { ownFile } from '../../own-files.js';

export const marksLoader = (root: string): { loader: string; options: { root: string } } => ({
  loader: ownFile('src/node/hosts/marks-loader'),
  options: { root },
});

/** As the last rule of its kind, it gets a file first. */
export const marksRule = (root: string): RuleSetRule => ({
  test: /\.([cm]?[jt]sx?|vue|svelte)$/,
  exclude: /[\\/]node_modules[\\/]/,
  // A file that is imported as text or for its address stays as it is.
  resourceQuery: { not: [/\b(raw|url|source|inline)\b/] },
  dependency: { not: ['url'] },
  enforce: 'pre',
  ...marksLoader(root),
});

interface Page {
  html: string;
  plugin: { options?: { template?: string } };
}

/** html-webpack-plugin, or Rspack's own, which has the same hooks. */
interface PagePlugin {
  getCompilationHooks?(compilation: Compilation): {
    afterTemplateExecution?: { tapPromise(name: string, change: (page: Page) => Promise<Page>): void };
  };
}

/** Marks the elements of the app's modules and of its pages' templates. */
export function markIn(compiler: Compiler): void {
  const { context: root, options } = compiler;
  options.module.rules.push(marksRule(root));

  // A loader on the template would turn the plugin's own one off.
  async function markPage(page: Page): Promise<Page> {
    const template = page.plugin.options?.template?.replace(/^.*!|\?.*$/g, '');
    if (!template?.endsWith('.html')) return page;
    const { addMarks } = await import('../../transform/marks/add-marks.js');
    const text = await addMarks(page.html, resolve(root, template), root);
    return Object.assign(page, { html: text?.toString() ?? page.html });
  }
  const makers = options.plugins.map((plugin) => (plugin ? plugin.constructor : Object));
  for (const maker of new Set(makers.filter(({ name }) => /^Html(Web|Rs)packPlugin/.test(name))))
    compiler.hooks.thisCompilation.tap('tweaklens', (compilation) =>
      (maker as PagePlugin)
        .getCompilationHooks?.(compilation)
        .afterTemplateExecution?.tapPromise('tweaklens', markPage),
    );
}
