// Each change to the build is said once to Turbopack and once to webpack. Next.js reads the one that it runs.
import type { Configuration } from 'webpack';
import { MENTION, ownFile, TWINS } from '../../own-files.js';
import { REPLACED } from '../replace.js';
import { marksLoader, marksRule } from '../webpack/marks.js';
import { ownFileFrom } from './app-folder.js';
import type { NextConfig, WebpackContext } from './next-config.js';

const PACKAGE = 'tweaklens';

/** Our rules come first, so that they get a file as it was written. */
export function withTurbopack(config: NextConfig, ours: NonNullable<NextConfig['turbopack']>): NextConfig {
  const rules = { ...ours.rules };
  for (const [glob, theirs] of Object.entries(config.turbopack?.rules ?? {}))
    rules[glob] = rules[glob] ? [rules[glob], theirs].flat() : theirs;
  const resolveAlias = { ...config.turbopack?.resolveAlias, ...ours.resolveAlias };
  return { ...config, turbopack: { ...config.turbopack, resolveAlias, rules } };
}

/** `change` runs after the app's own function, which so sees the settings that it would without us. */
export function withWebpack(
  config: NextConfig,
  change: (settings: Configuration, context: WebpackContext) => void,
): NextConfig {
  return {
    ...config,
    webpack(given, context) {
      const settings = config.webpack ? config.webpack(given, context) : given;
      // Next.js says it best if theirs returns nothing.
      if (settings) change(settings, context);
      return settings;
    },
  };
}

/** Whatever the export conditions say, the entry points agree with what is done to the calls. */
export function withEntries(config: NextConfig, root: string, twin: 'live' | 'inert'): NextConfig {
  const files = Object.entries(TWINS).map(([name, twins]) => [name, twins[twin]] as const);
  return withAliases(config, root, files, [PACKAGE]);
}

/** The `replace` option. */
export function withDropIns(config: NextConfig, root: string): NextConfig {
  const files = Object.entries(REPLACED).map(([name, { file }]) => [name, file] as const);
  return withAliases(config, root, files, [
    PACKAGE,
    ...Object.keys(REPLACED).filter((name) => !name.includes('/')),
  ]);
}

/** @param files Each import, and the module of ours that it gets. */
function withAliases(
  config: NextConfig,
  root: string,
  files: (readonly [string, string])[],
  packages: string[],
): NextConfig {
  const resolveAlias = Object.fromEntries(files.map(([name, file]) => [name, ownFileFrom(root, file)]));
  const alias = Object.fromEntries(files.map(([name, file]) => [`${name}$`, ownFile(file)]));
  // The Pages Router would leave a package for Node to load, which knows no alias.
  const bundled = {
    ...config,
    transpilePackages: [...(config.transpilePackages ?? []), ...packages],
    serverExternalPackages: config.serverExternalPackages?.filter((name) => !packages.includes(name)) ?? [],
  };
  return withWebpack(withTurbopack(bundled, { resolveAlias }), (settings) => {
    settings.resolve = { ...settings.resolve, alias: { ...settings.resolve?.alias, ...alias } };
  });
}

/** Marks the app's elements. Turbopack looks at the text itself, and calls no loader for a file without tags. */
export function withMarks(config: NextConfig, root: string): NextConfig {
  const condition = {
    all: [{ not: 'foreign' }, { content: /<[a-z]|[:=?|]\s*["'`][a-z]/ }, { content: /<\/|\/>/ }],
  };
  const rules = { '*.{js,jsx,mjs,tsx}': { condition, loaders: [marksLoader(root)] } };
  return withWebpack(withTurbopack(config, { rules }), ({ module }) => module?.rules?.push(marksRule(root)));
}

/** Compiles the calls away. */
export function withStripping(config: NextConfig): NextConfig {
  const loader = ownFile('src/node/hosts/next/strip-loader');
  // The app's own files may get `tweak` through a barrel.
  const rule = { condition: { any: [{ not: 'foreign' }, { content: MENTION }] }, loaders: [loader] };
  const rules = { '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': rule };
  return withWebpack(withTurbopack(config, { rules }), ({ module }) =>
    module?.rules?.push({ test: /\.[cm]?[jt]sx?$/, enforce: 'pre', loader }),
  );
}
