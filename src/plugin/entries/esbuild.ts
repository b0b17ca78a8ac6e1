import { createEsbuildPlugin } from 'unplugin';
import type { Plugin } from 'esbuild';
import type { PluginOptions } from '../options.js';
import { pluginFactory } from '../plugin.js';

/**
 * Mounts the overlay in development, and compiles Tweaklens out of production.
 * @example plugins: [tweaklens()]
 */
export default function tweaklens(options?: PluginOptions): Plugin {
  return createEsbuildPlugin(pluginFactory)(options) as Plugin;
}
