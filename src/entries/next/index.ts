import { appFolder } from '../../node/hosts/next/app-folder.js';
import { extendConfig } from '../../node/hosts/next/config.js';
import type { NextConfig } from '../../node/hosts/next/next-config.js';
import { checkVersion } from '../../node/hosts/next/version.js';
import { checkOptions, type PluginOptions } from '../../node/options.js';

/**
 * Mounts the overlay under `next dev`, and compiles Tweaklens out of `next build`. It takes a config or a function
 * that makes one, async or not, and returns the same kind, so other plugins can wrap it.
 * @example export default withTweaklens(nextConfig);
 */
export function withTweaklens<Config extends object>(
  nextConfig: Config = {} as Config,
  options: PluginOptions = {},
): Config {
  checkOptions(options);
  const root = appFolder();
  checkVersion(root);
  const extend = (config: unknown): unknown => {
    if (typeof config === 'function') return (...args: unknown[]) => extend(config(...args));
    if (config instanceof Promise) return config.then(extend);
    if (config && typeof config === 'object') return extendConfig(config as NextConfig, root, options);
    throw new TypeError(
      `tweaklens: withTweaklens takes a Next.js config, or a function that returns one; got ${String(config)}`,
    );
  };
  return extend(nextConfig) as Config;
}
