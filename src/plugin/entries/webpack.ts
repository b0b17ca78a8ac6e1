import { createWebpackPlugin } from 'unplugin';
import type { WebpackPluginInstance } from 'webpack';
import type { PluginOptions } from '../options.js';
import { pluginFactory } from '../plugin.js';

/**
 * Mounts the overlay in development, and compiles Tweaklens out of production.
 * @example plugins: [tweaklens()]
 */
export default function tweaklens(options?: PluginOptions): WebpackPluginInstance {
  return createWebpackPlugin(pluginFactory)(options) as WebpackPluginInstance;
}
