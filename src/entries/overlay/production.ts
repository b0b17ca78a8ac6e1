// `tweaklens/overlay` in a production build, and wherever there is no page.
import type { Overlay, OverlayOptions, Tool } from '../../page/overlay/types.js';

const nothing = (): undefined => undefined;
const resolved = async (): Promise<void> => undefined;

export const mountOverlay: (options?: OverlayOptions) => Overlay = () =>
  Object.assign(new EventTarget(), {
    isOpen: false,
    open: resolved,
    toggle: resolved,
    close: nothing,
    destroy: nothing,
  });

export const defineTool = (tool: Tool): Tool => tool;
