import { createRollupPlugin } from 'unplugin';
import type { Plugin } from 'rollup';
import { pluginFactory } from '../../node/hosts/plugin.js';
import type { PluginOptions } from '../../node/options.js';

/**
 * Mounts the overlay in development, and compiles Tweaklens out of production.
 * @example plugins: [tweaklens()]
 */
export default function tweaklens(options?: PluginOptions): Plugin[] {
  return createRollupPlugin(pluginFactory)(options) as Plugin[];
}
