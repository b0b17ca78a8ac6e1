import { extname, relative } from 'node:path';
import type MagicString from 'magic-string';
import type { UnpluginFactory, UnpluginOptions } from 'unplugin';
import { messageOf } from '../errors.js';
import { DevServer } from './dev/dev-server.js';
import { flagsConfig } from './flags/flags-config.js';
import { describeProject, injectInto, mountingCode } from './inject.js';
import { checkOptions, type PluginOptions } from './options.js';
import { ANY_TWIN, ownFile, toPosix, TWINS } from './own-files.js';
import { MENTION, parseSource, SOURCE_FILE } from './parse.js';
import { writeReport } from './strip/report.js';
import { type Outcome, strip } from './strip/strip.js';

const ENTRY = new RegExp(`^${ANY_TWIN}$`);

/** The plugin for every bundler. Each tells it, in its own way, whether this is a production build. */
export const pluginFactory: UnpluginFactory<PluginOptions | undefined> = (options = {}, { framework }) => {
  checkOptions(options);
  const build = { root: process.cwd(), mode: process.env.NODE_ENV || 'production', isProduction: true };
  build.isProduction = build.mode === 'production';
  const configure = (
    root: string | undefined,
    isProduction: boolean,
    mode = isProduction ? 'production' : 'development',
  ): void => void Object.assign(build, { root: root ?? build.root, isProduction, mode });
  const isLive = (): boolean => options.enabled ?? !build.isProduction;
  const outcomes = new Map<string, Outcome[]>();
  const dev = framework === 'vite' ? new DevServer(options, isLive) : undefined;
  let mounting: string | undefined;
  const mount = (): string =>
    (mounting ??= mountingCode(describeProject(build.root, build.mode, false, options)));
  let loaders: Record<string, string> = {};

  /** Whatever the export conditions say, the entry points agree with what is done to the calls. */
  function resolveEntry(id: string): string | undefined {
    const twin = TWINS[id];
    // A dev server resolves them itself, to bundle their dependencies ahead.
    return twin && !(dev?.isServing && !build.isProduction)
      ? ownFile(isLive() ? twin.live : twin.inert)
      : undefined;
  }

  function transform(code: string, file: string): MagicString | undefined {
    const name = toPosix(relative(build.root, file));
    try {
      if (dev?.isServing) return dev.instrument(code, file);
      if (isLive()) return injectInto(code, parseSource(code, file), mount());
      const result = strip(code, file, ownFile('src/production/constant'));
      outcomes.set(name, result.outcomes);
      return result.text;
    } catch (error) {
      // The bundler may know a syntax that we do not, and says it better if the file is really broken.
      outcomes.set(name, [
        {
          line: 1,
          what: 'the whole file',
          result: 'stayed',
          why: `it could not be read (${messageOf(error)})`,
        },
      ]);
      return undefined;
    }
  }

  const fromWebpack = ({
    options: { context, mode = 'production' },
  }: {
    options: { context?: string; mode?: string };
  }): void => configure(context, mode === 'production', mode);

  const main: UnpluginOptions = {
    name: 'tweaklens',
    enforce: 'pre',
    buildStart() {
      if (options.enabled && build.isProduction) {
        console.warn(
          'tweaklens: enabled is true, so this production build includes the overlay. Do not ship it to users.',
        );
      }
    },
    // unplugin would put the file in a namespace of ours in esbuild, where nothing loads it.
    resolveId: framework === 'esbuild' ? undefined : { filter: { id: ENTRY }, handler: resolveEntry },
    transform: {
      // In esbuild only one plugin gets a file, and a component has to go to its compiler.
      filter: { id: framework === 'esbuild' ? /\.[cm]?[jt]sx?$/ : SOURCE_FILE, code: MENTION },
      handler(code, id) {
        const [file = '', query = ''] = id.split('?');
        // Vite hands over the blocks of a component again, one by one.
        const isPart =
          /(^|&)(raw|url)\b/.test(query) || (framework === 'vite' && /(^|&)(vue|svelte)\b/.test(query));
        const text = isPart ? undefined : transform(code, file);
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
      configResolved: ({ root, isProduction, mode }) => configure(root, isProduction, mode),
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
        if (this.meta.watchMode && !process.env.NODE_ENV) configure(undefined, false);
      },
    },
    webpack: fromWebpack,
    rspack: fromWebpack,
    esbuild: {
      setup: (bundler) =>
        bundler.onResolve({ filter: ENTRY }, ({ path }) => ({
          path: resolveEntry(path),
          sideEffects: path.endsWith('elements'),
        })),
      config({ absWorkingDir, define, minify, conditions, loader }) {
        const mode = define?.['process.env.NODE_ENV']?.slice(1, -1);
        configure(
          absWorkingDir,
          mode ? mode === 'production' : !!minify || !!conditions?.includes('production'),
          mode,
        );
        loaders = loader ?? {};
      },
      loader: (_code, id) => (loaders[extname(id)] ?? extname(id).replace(/^\.[cm]?/, '')) as 'js',
    },
  };
  return [main, flagsConfig(build, options), ...(dev?.plugins() ?? [])];
};
