import { createRspackPlugin } from 'unplugin';
import type { RspackPluginInstance } from '@rspack/core';
import { pluginFactory } from '../../node/hosts/plugin.js';
import type { PluginOptions } from '../../node/options.js';

/**
 * Mounts the overlay in development, and compiles Tweaklens out of production.
 * @example plugins: [tweaklens()]
 */
export default function tweaklens(options?: PluginOptions): RspackPluginInstance {
  return createRspackPlugin(pluginFactory)(options) as RspackPluginInstance;
}
