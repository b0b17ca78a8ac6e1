// One way to build an app in any bundler and mode, each set up as its own manual says.
import { rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from '../../scripts/project.js';
import { runWebpack } from '../support/run-webpack.js';

const COMPONENT = /\.(vue|svelte)$/;

/** The frameworks' own compilers, for the bundlers that have no official plugin here. */
async function compileComponent(code, filename) {
  if (filename.endsWith('.svelte'))
    return (await import('svelte/compiler')).compile(code, { filename }).js.code;
  const { compileScript, parse } = await import('vue/compiler-sfc');
  return compileScript(parse(code).descriptor, { id: 'v', inlineTemplate: true, isProd: true }).content;
}

const defineFor = (mode) => ({ 'process.env.NODE_ENV': JSON.stringify(mode) });

async function withWebpack(bundler, context, { entry, mode, plugins, conditions, hasComponents, more }) {
  const options = { jsxFactory: 'h', ...(hasComponents && { tsconfig: join(context, 'tsconfig.json') }) };
  const rules = [
    { test: /\.[jt]sx$|\.ts$/, loader: 'esbuild-loader', options },
    { test: /\.vue$/, loader: 'vue-loader' },
    { test: /\.svelte$/, loader: 'svelte-loader' },
  ];
  await runWebpack(bundler, context, {
    entry: `./${entry}`,
    mode: mode === 'staging' ? 'none' : mode,
    devtool: false,
    module: { rules },
    resolve: { conditionNames: [...conditions, '...'] },
    resolveLoader: { modules: [join(root, 'node_modules')] },
    // Terser is slow on the frameworks, and what the plugin removes has to be gone without it.
    ...(hasComponents && !bundler.rspackVersion && { optimization: { minimize: false } }),
    plugins: hasComponents ? [...plugins, new (await import('vue-loader')).VueLoaderPlugin()] : plugins,
    ...more,
  });
}

const BUNDLERS = {
  async vite(folder, { entry, plugins, conditions, hasComponents, more }) {
    const { build, defaultClientConditions, mergeConfig } = await import('vite');
    const frameworks = hasComponents
      ? [
          (await import('@vitejs/plugin-vue')).default(),
          (await import('@sveltejs/vite-plugin-svelte')).svelte({ configFile: false }),
        ]
      : [];
    const input = [entry].flat().map((name) => join(folder, name));
    const output = entry === 'main.js' ? { entryFileNames: 'main.js' } : {};
    const config = {
      root: folder,
      configFile: false,
      logLevel: 'error',
      plugins: [...frameworks, ...plugins],
      resolve: { conditions: [...conditions, ...defaultClientConditions] },
      build: { outDir: 'out', rolldownOptions: { input, output } },
    };
    await build(mergeConfig(config, more));
  },
  webpack: async (...args) => withWebpack((await import('webpack')).default, ...args),
  rspack: async (...args) => withWebpack((await import('@rspack/core')).rspack, ...args),
  async rollup(folder, { entry, mode, plugins, conditions }) {
    const { rollup } = await import('rollup');
    const { nodeResolve } = await import('@rollup/plugin-node-resolve');
    const { default: compileScripts } = await import('rollup-plugin-esbuild');
    const components = {
      name: 'components',
      transform: async (code, id) =>
        COMPONENT.test(id) ? { code: await compileComponent(code, id), map: null } : null,
    };
    const bundle = await rollup({
      input: join(folder, entry),
      plugins: [
        ...plugins,
        components,
        nodeResolve({ browser: true, exportConditions: conditions }),
        compileScripts({
          include: /\.[jt]sx?$/,
          exclude: [],
          jsxFactory: 'h',
          define: defineFor(mode),
          tsconfig: false,
          tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
          sourceMap: false,
        }),
      ],
      onwarn() {},
    });
    await bundle.write({ dir: join(folder, 'out') });
  },
  async esbuild(absWorkingDir, { entry, mode, plugins, conditions, more }) {
    const components = {
      name: 'components',
      setup: (bundler) =>
        bundler.onLoad({ filter: COMPONENT }, async ({ path }) => ({
          contents: await compileComponent(await readFile(path, 'utf8'), path),
        })),
    };
    const { build } = await import('esbuild');
    await build({
      absWorkingDir,
      entryPoints: { main: entry },
      outdir: 'out',
      bundle: true,
      splitting: true,
      format: 'esm',
      minify: mode === 'production',
      define: mode === 'staging' ? defineFor(mode) : {},
      conditions,
      plugins: [...plugins, components],
      ...more,
    });
  },
};

export const BUNDLER_NAMES = Object.keys(BUNDLERS);

/**
 * Builds into a folder's `out`, which it returns. The `mode` is also NODE_ENV, and `more` is the bundler's own config.
 * Under Vite, `entry` may be a list of pages.
 */
export async function build(bundler, folder, settings) {
  const all = { entry: 'main.js', mode: 'production', plugins: [], conditions: [], more: {}, ...settings };
  const out = join(folder, 'out');
  rmSync(out, { recursive: true, force: true });
  process.env.NODE_ENV = all.mode;
  try {
    await BUNDLERS[bundler](folder, all);
  } finally {
    delete process.env.NODE_ENV;
  }
  return out;
}

/** Silences console.warn for a test, and returns a function that lists what the plugin has said there. */
export function watchWarnings(t) {
  const { mock } = t.mock.method(console, 'warn', () => {});
  return () =>
    mock.calls.map((call) => String(call.arguments[0])).filter((text) => text.startsWith('tweaklens:'));
}
