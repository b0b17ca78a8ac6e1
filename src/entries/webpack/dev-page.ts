// What the dev server of webpack or Rspack runs in the browser before the app. scripts/prebuild-page.js bundles it.
import { start } from '../../../components/overlay/start.js';
import type { Setup } from '../../base/setup.js';
import { followModules, type WebpackRequire } from '../../link/webpack-modules.js';

export function startPage(setup: Setup, require: WebpackRequire): void {
  start(setup);
  followModules(require);
}
