import { createRollupPlugin } from 'unplugin';
import type { Plugin } from 'rollup';
import type { PluginOptions } from '../options.js';
import { pluginFactory } from '../plugin.js';

/**
 * Mounts the overlay in development, and compiles Tweaklens out of production.
 * @example plugins: [tweaklens()]
 */
export default function tweaklens(options?: PluginOptions): Plugin[] {
  return createRollupPlugin(pluginFactory)(options) as Plugin[];
}
