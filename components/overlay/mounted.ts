import { pageWide } from '../../src/base/page-wide.js';
import type { LiveOverlay } from './live-overlay.js';

export const mountedOverlay = (): { overlay?: LiveOverlay } => pageWide('overlay.v1', () => ({}));
