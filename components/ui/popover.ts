import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';
import { isPhone } from '../../src/page/screen.js';
import { abovePopovers } from '../../src/page/top-layer.js';

const GAP = 8;

/**
 * Shows `popover` beside `anchor` until `signal` aborts. It must be a manual popover: an automatic one
 * would close the page's own. Import this module lazily, with the first thing that needs it.
 */
export function showPopover(popover: HTMLElement, anchor: Element, signal: AbortSignal): void {
  const place = async (): Promise<void> => {
    const { x, y } = await computePosition(anchor, popover, {
      strategy: 'fixed',
      // Beside the window, it covers none of its controls. On a phone it stays down over the sheet,
      // and leaves the app in view.
      placement: isPhone() ? 'bottom' : 'left-start',
      middleware: [
        offset(({ placement }) => (placement.startsWith('bottom') ? 4 : 16)),
        !isPhone() &&
          flip({ padding: GAP, crossAxis: false, fallbackPlacements: ['right-start', 'bottom-end'] }),
        shift({ padding: GAP, crossAxis: true }),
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
