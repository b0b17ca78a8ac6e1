import type { Overlay, OverlayOptions } from './types.js';

const nothing = (): undefined => undefined;
const resolved = async (): Promise<void> => undefined;

/** An overlay that never opens: in production, and wherever there is no page. */
export const mountInert: (options?: OverlayOptions) => Overlay = () =>
  Object.assign(new EventTarget(), {
    isOpen: false,
    open: resolved,
    toggle: resolved,
    close: nothing,
    destroy: nothing,
  });
