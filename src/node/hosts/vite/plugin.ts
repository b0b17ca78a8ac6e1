import { join, relative } from 'node:path';
import type MagicString from 'magic-string';
import type { UnpluginOptions } from 'unplugin';
import type { ResolvedConfig } from 'vite';
import { HOT_KEY } from '../../../link/protocol.js';
import type { PluginOptions } from '../../options.js';
import { toPosix } from '../../own-files.js';
import type { DevServer } from '../../server/dev-server.js';
import { SOURCE_FILE } from '../../transform/file-types.js';
import { describeProject, injectInto } from '../../transform/inject.js';
import { literalPaths } from '../../transform/literal-paths.js';
import { CLIENT, isPageModule, isViteClient, loadingCode, pageModule, REMOTE } from './page-modules.js';
import { routeOf, urlOf } from './paths.js';
import { entryFile, isPrebuilt, keepFromOptimizer } from './prebuilt.js';
import { replacePlugin } from './replace.js';
import { refreshCode } from './requests.js';
import { serve } from './serve.js';

/** All that the plugin does under the Vite dev server. Nuxt runs one plugin in two of them, for pages and for rendering. */
export class ViteHost {
  private config: ResolvedConfig | undefined;
  private readonly cacheFolders = new Set<string>();
  /** Not the module graph, which also has every file that Tailwind looks through. */
  private readonly served = new Set<string>();
  private ours: DevServer | undefined;

  constructor(
    private readonly options: PluginOptions,
    private readonly isLive: () => boolean,
  ) {}

  /** Vitest runs a dev server too, with no page for an overlay. */
  get isServing(): boolean {
    return this.config?.command === 'serve' && this.isLive();
  }

  private get hasPage(): boolean {
    return this.isServing && !this.config?.plugins.some(({ name }) => name.startsWith('vitest'));
  }

  /** Has a module load the client first, which has to be there before any tweak is. */
  instrument(code: string, id: string): MagicString | undefined {
    // What Vite has bundled ahead is a library that the app's own modules come before.
    if (!this.hasPage || [...this.cacheFolders].some((folder) => id.startsWith(folder))) return undefined;
    this.ours?.warnOfConflicts();
    return injectInto(code, id, `import '${CLIENT}'`);
  }

  plugins(): UnpluginOptions[] {
    const rootOfPages = (): string | undefined => (this.hasPage ? this.config?.root : undefined);
    return [
      replacePlugin(!!this.options.replace && this.options.enabled !== false, () => this.hasPage),
      {
        name: 'tweaklens:dev',
        enforce: 'pre',
        vite: {
          apply: 'serve',
          config: keepFromOptimizer,
          configResolved: (config) => {
            this.config = config;
            this.cacheFolders.add(toPosix(config.cacheDir));
          },
          resolveId: {
            order: 'pre',
            handler(id, importer, options) {
              if (id === CLIENT || id === REMOTE) return `\0${id}`;
              const root = rootOfPages();
              if (!root || options?.ssr) return undefined;
              // Vite does not look for CommonJS to convert behind an import in node_modules, so React is asked for as the app would.
              const isPeer = importer && isPrebuilt(importer) && /^[@a-z]/.test(id);
              return isPeer ? this.resolve(id, join(root, 'index.html')) : entryFile(id);
            },
          },
          load: (id, options) => (isPageModule(id) ? (options?.ssr ? '' : this.load(id)) : undefined),
          transform: (_code, id) => void this.served.add(id.replace(/\?.*/, '')),
        },
      },
      {
        name: 'tweaklens:hot',
        enforce: 'post',
        vite: {
          apply: 'serve',
          configureServer: (server) =>
            this.hasPage ? serve(server, this.served, (ours) => (this.ours = ours)) : undefined,
          transform: (code, id, options) =>
            this.hasPage && !options?.ssr ? this.append(code, id) : undefined,
        },
      },
    ];
  }

  private load(id: string): string | undefined {
    const { config } = this;
    if (!config) return undefined;
    const code = pageModule(
      id,
      describeProject(config.root, config.mode, true, this.options),
      routeOf(config),
    );
    return code && code + refreshCode(config);
  }

  /** Only adds to the end, so every position, and with that the source map, stays as it is. */
  private append(code: string, id: string): { code: string; map: null } | undefined {
    if (!this.config) return undefined;
    const [file = '', query = ''] = id.split('?');
    if (isViteClient(file, code))
      return { code: `${code}\n${loadingCode(urlOf(this.config, CLIENT))}`, map: null };
    if (
      !SOURCE_FILE.test(id) ||
      id.includes('/node_modules/') ||
      id.startsWith('\0') ||
      /\b(raw|url|style)\b/.test(query)
    )
      return undefined;
    const module = [`/${toPosix(relative(this.config.root, id))}`, literalPaths(code)];
    return {
      code: `${code}\n;globalThis[Symbol.for('${HOT_KEY}')]?.(...${JSON.stringify(module)});`,
      map: null,
    };
  }
}
