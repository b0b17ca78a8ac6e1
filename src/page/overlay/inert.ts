import { nothing, resolved } from '../../core/constant.js';
import type { Overlay, OverlayOptions } from './types.js';

/** An overlay that never opens: in production, and wherever there is no page. */
export const mountInert: (options?: OverlayOptions) => Overlay = () =>
  Object.assign(new EventTarget(), {
    isOpen: false,
    open: resolved,
    toggle: resolved,
    close: nothing,
    destroy: nothing,
  });
