// unplugin's hooks are called for every import of every module. In Rspack each call leaves Rust, which slows a cold start.
// What is here uses the bundler's own settings instead.
import type { Compiler } from 'webpack';
import { ownFile, TWINS } from '../../own-files.js';
import type { FlagsPlace } from '../../transform/flags/flags-file.js';

/** Whatever the export conditions say, the app gets the live entry points. */
export function aliasLiveEntries({ options: { resolve } }: Compiler): void {
  const files = Object.entries(TWINS).map(([name, { live }]) => [name, ownFile(live)] as const);
  const ours = Object.fromEntries(files.map(([name, file]) => [`${name}$`, file]));
  // The first that fits is taken.
  resolve.alias = Array.isArray(resolve.alias)
    ? [...files.map(([name, alias]) => ({ name, alias, onlyModule: true })), ...resolve.alias]
    : { ...ours, ...resolve.alias, ...ours };
}

export const FLAGS_ID = 'virtual:tweaklens/flags';
export const FLAGS_LOADER = 'src/node/hosts/flags-loader';

export const flagsRule = ({ root, mode }: FlagsPlace) =>
  ({
    test: /[\\/]src[\\/]node[\\/]hosts[\\/]flags-loader\.\w+$/,
    enforce: 'pre',
    loader: ownFile(FLAGS_LOADER),
    options: { root, mode },
  }) as const;

/** Leads `FLAGS_ID` to that rule. No alias can, since `virtual:` is taken for a URL scheme before any is seen. */
export const flagsRedirect = (webpack: Compiler['webpack']) =>
  new webpack.NormalModuleReplacementPlugin(new RegExp(`^${FLAGS_ID}$`), ownFile(FLAGS_LOADER));
