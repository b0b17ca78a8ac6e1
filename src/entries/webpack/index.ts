import { createWebpackPlugin } from 'unplugin';
import type { WebpackPluginInstance } from 'webpack';
import { pluginFactory } from '../../node/hosts/plugin.js';
import type { PluginOptions } from '../../node/options.js';

/**
 * Mounts the overlay in development, and compiles Tweaklens out of production.
 * @example plugins: [tweaklens()]
 */
export default function tweaklens(options?: PluginOptions): WebpackPluginInstance {
  return createWebpackPlugin(pluginFactory)(options) as WebpackPluginInstance;
}
