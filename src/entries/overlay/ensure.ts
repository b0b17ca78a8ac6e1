import { getSetup } from '../../base/setup.js';
import { mountOverlay } from './index.js';

/** For a drop-in. Where the plugin has run, it has mounted the overlay, or has left it out of an inner frame. */
export function ensureOverlay(): void {
  if (!getSetup()) mountOverlay();
}
