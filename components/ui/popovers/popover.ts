import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';
import { isPhone, screenWidth } from '../../../src/page/screen.js';
import { abovePopovers } from '../../../src/page/top-layer.js';
import { zoomOf } from '../../../src/page/zoom.js';

const GAP = 8;

/**
 * Shows `popover` beside `anchor` until `signal` aborts. It must be a manual popover: an automatic one
 * would close the page's own. Import this module lazily, with the first thing that needs it.
 */
export function showPopover(popover: HTMLElement, anchor: Element, signal: AbortSignal): void {
  const place = async (): Promise<void> => {
    // Floating UI allows for the popover's zoom, but takes a padding in the viewport's pixels.
    const zoom = zoomOf(popover);
    const padding = GAP * zoom;
    // The page may be wider than the screen.
    popover.style.maxWidth = `${screenWidth() - 2 * GAP}px`;
    const { x, y } = await computePosition(anchor, popover, {
      strategy: 'fixed',
      // Beside the window, it covers none of its controls. On a phone it stays down over the sheet,
      // and leaves the app in view.
      placement: isPhone() ? 'bottom' : 'left-start',
      middleware: [
        offset(({ placement }) => (placement.startsWith('bottom') ? 4 : 16)),
        !isPhone() && flip({ padding, crossAxis: false, fallbackPlacements: ['right-start', 'bottom-end'] }),
        shift({ padding, crossAxis: true }),
      ],
    });
    Object.assign(popover.style, { left: `${x}px`, top: `${y}px` });
  };
  Object.assign(popover.style, { position: 'fixed', inset: 'auto', margin: '0' });
  popover.showPopover();
  abovePopovers.add(popover);
  const stopFollowing = autoUpdate(anchor, popover, () => void place());
  signal.addEventListener('abort', () => {
    stopFollowing();
    abovePopovers.delete(popover);
    if (popover.matches(':popover-open')) popover.hidePopover();
  });
}
