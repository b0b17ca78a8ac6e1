import { createRspackPlugin } from 'unplugin';
import type { RspackPluginInstance } from '@rspack/core';
import type { PluginOptions } from '../options.js';
import { pluginFactory } from '../plugin.js';

/**
 * Mounts the overlay in development, and compiles Tweaklens out of production.
 * @example plugins: [tweaklens()]
 */
export default function tweaklens(options?: PluginOptions): RspackPluginInstance {
  return createRspackPlugin(pluginFactory)(options) as RspackPluginInstance;
}
