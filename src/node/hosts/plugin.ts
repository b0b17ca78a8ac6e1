import { extname, relative } from 'node:path';
import type MagicString from 'magic-string';
import type { UnpluginFactory, UnpluginOptions } from 'unplugin';
import type { Compiler } from 'webpack';
import { messageOf } from '../../base/errors.js';
import { checkOptions, type PluginOptions } from '../options.js';
import { ANY_TWIN, MENTION, ownFile, toPosix, TWINS } from '../own-files.js';
import { SOURCE_FILE } from '../transform/file-types.js';
import { flagsConfig } from '../transform/flags/flags-config.js';
import { describeProject, injectInto, mountingCode } from '../transform/inject.js';
import { writeReport } from '../transform/strip/report.js';
import type { Outcome } from '../transform/strip/strip.js';
import { type BuildMode, esbuildMode, rollupMode, viteMode, webpackMode } from './build-mode.js';
import { ANY_REPLACED, dropInFor } from './replace.js';
import { dropUnusedHtmlHook } from './vite/frameworks.js';
import { marksPlugin } from './vite/marks.js';
import { addToNitro } from './vite/nitro.js';
import { ViteHost } from './vite/plugin.js';
import { markIn } from './webpack/marks.js';
import { WebpackHost } from './webpack/plugin.js';
import { aliasLiveEntries, flagsRedirect, flagsRule } from './webpack/resolving.js';

const STANDALONE = 'tweaklens/standalone';

/** The plugin for every bundler. Each tells it, in its own way, whether this is a production build. */
export const pluginFactory: UnpluginFactory<PluginOptions | undefined> = (options = {}, meta) => {
  const { framework } = meta;
  checkOptions(options);
  const entries = new RegExp(`^(${ANY_TWIN}|${STANDALONE}${options.replace ? `|${ANY_REPLACED}` : ''})$`);
  const build = { root: process.cwd(), ...rollupMode(false) };
  const configure = (root: string | undefined, mode: BuildMode): void =>
    void Object.assign(build, mode, { root: root ?? build.root });
  const isLive = (): boolean => options.enabled ?? !build.isProduction;
  const hasMarks = (): boolean => isLive() && options.sourceMarks !== false;
  const outcomes = new Map<string, Outcome[]>();
  const dev = framework === 'vite' ? new ViteHost(options, isLive) : undefined;
  const compiler =
    meta.framework === 'rspack'
      ? meta.rspack.compiler
      : meta.framework === 'webpack'
        ? meta.webpack.compiler
        : undefined;
  const webpack = compiler && new WebpackHost(options, isLive);
  if (compiler) configure(compiler.options.context, webpackMode(compiler.options.mode));
  const usesAliases = !!compiler && isLive() && !options.replace;
  let mounting: string | undefined;
  const mount = (): string =>
    (mounting ??= mountingCode(describeProject(build.root, build.mode, false, options)));
  let loaders: Record<string, string> = {};

  const said = new Set<string>();
  /** Not the bundler's own warning, which fails strict builds and covers the page under webpack's dev server. */
  function warnOnce(message: string): void {
    if (!said.has(message)) console.warn(`tweaklens: ${message}`);
    said.add(message);
  }
  function warnOfOverlay(reason: string): void {
    const kind = build.isProduction ? 'production build' : 'build';
    if (!(dev ?? webpack)?.isServing)
      warnOnce(`${reason}, so this ${kind} includes the overlay. Do not ship it to users.`);
  }

  /** Whatever the export conditions say, the entry points agree with what is done to the calls. */
  function resolveEntry(id: string): string | undefined {
    if (id === STANDALONE && !isLive()) warnOfOverlay(`the app imports ${STANDALONE}`);
    const dropIn = options.replace && isLive() && !dev?.isServing && dropInFor(id);
    if (dropIn) return ownFile(dropIn.file);
    const twin = TWINS[id];
    // Under Vite's dev server, pages get the prebuilt ones, and Node loads the package itself.
    return twin && !(dev?.isServing && !build.isProduction)
      ? ownFile(isLive() ? twin.live : twin.inert)
      : undefined;
  }

  async function transform(
    code: string,
    id: string,
    watch: (file: string) => void,
  ): Promise<MagicString | undefined> {
    const mentionsUs = MENTION.test(code);
    if (isLive() && !mentionsUs) return undefined;
    if (dev?.isServing) return dev.instrument(code, id);
    if (isLive()) return injectInto(code, id, mount());
    const name = toPosix(relative(build.root, id.replace(/\?.*/, '')));
    // The app's own files may get `tweak` through a barrel.
    if (!mentionsUs && (name.includes('node_modules/') || id.includes('\0'))) return undefined;
    // A dev server never loads the parser for a transform.
    const { strip } = await import('../transform/strip/strip.js');
    try {
      const result = strip(code, id, ownFile('src/core/constant'));
      outcomes.set(name + id.replace(/^[^?]*/, ''), result.outcomes);
      result.dependencies.forEach(watch);
      return result.text;
    } catch (error) {
      // The bundler may know a syntax that we do not, and says it better if the file is really broken.
      const why = `it could not be read (${messageOf(error)})`;
      warnOnce(`${name} is left as it is, as ${why}. Its paths, hints and action bodies stay in the build.`);
      outcomes.set(name, [{ line: 1, what: 'the whole file', result: 'stayed', why }]);
      return undefined;
    }
  }

  function fromWebpack(compiler: Compiler): void {
    webpack?.attach(compiler);
    flagsRedirect(compiler.webpack).apply(compiler);
    compiler.options.module.rules.push(flagsRule(build));
    if (usesAliases) aliasLiveEntries(compiler);
    if (hasMarks()) markIn(compiler);
  }

  const main: UnpluginOptions = {
    name: 'tweaklens',
    enforce: 'pre',
    buildStart() {
      if (isLive()) warnOfOverlay(options.enabled ? 'enabled is true' : build.whyLive);
    },
    // unplugin would put the file in a namespace of ours in esbuild, where nothing loads it.
    resolveId:
      framework === 'esbuild' || usesAliases ? undefined : { filter: { id: entries }, handler: resolveEntry },
    // Their dev servers do not need this loader, which would slow every module.
    transformInclude: webpack && (() => !webpack.isServing),
    transform: {
      // In esbuild only one plugin gets a file, and a component has to go to its compiler.
      filter: { id: framework === 'esbuild' ? /\.[cm]?[jt]sx?$/ : SOURCE_FILE },
      async handler(code, id) {
        const [file = '', query = ''] = id.split('?');
        // Vite hands over the blocks of a component again, one by one.
        const isPart =
          /(^|&)(raw|url)\b/.test(query) || (framework === 'vite' && /(^|&)(vue|svelte)\b/.test(query));
        const text = isPart ? undefined : await transform(code, id, (other) => this.addWatchFile(other));
        return text?.hasChanged()
          ? {
              code: text.toString(),
              map: text.generateMap({ source: file, hires: 'boundary', includeContent: true }),
            }
          : undefined;
      },
    },
    buildEnd() {
      if (options.report && !isLive()) console.log(writeReport(outcomes));
    },
    vite: {
      configResolved: {
        order: 'pre',
        handler(config) {
          configure(config.root, viteMode(config));
          dropUnusedHtmlHook(config, main.name);
          if (!isLive())
            addToNitro({ name: main.name, resolveId: main.resolveId, transform: main.transform });
        },
      },
      transformIndexHtml: {
        order: 'pre',
        handler: () =>
          isLive() && !dev?.isServing
            ? [{ tag: 'script', attrs: { type: 'module' }, children: mount() }]
            : [],
      },
    },
    rollup: {
      options() {
        configure(undefined, rollupMode(this.meta.watchMode));
      },
    },
    webpack: fromWebpack,
    rspack: (compiler) => fromWebpack(compiler as unknown as Compiler),
    esbuild: {
      setup: (bundler) =>
        bundler.onResolve({ filter: entries }, ({ path }) => {
          const file = resolveEntry(path);
          return file ? { path: file, sideEffects: path.endsWith('elements') } : undefined;
        }),
      config(config) {
        configure(config.absWorkingDir, esbuildMode(config));
        loaders = config.loader ?? {};
      },
      loader: (_code, id) => (loaders[extname(id)] ?? extname(id).replace(/^\.[cm]?/, '')) as 'js',
    },
  };
  const flags = flagsConfig(build, options);
  if (compiler) flags.resolveId = flags.load = undefined;
  return [marksPlugin(hasMarks), main, flags, ...(dev?.plugins() ?? [])];
};
