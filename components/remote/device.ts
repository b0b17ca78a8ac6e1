import type { Hot } from '../../src/link/protocol.js';
import { Device } from '../../src/link/remote/device.js';
import { stageHolder } from '../../src/page/stage.js';
import { mountedOverlay } from '../overlay/mounted.js';

/** A line around the screen and a small label. Neither takes a touch. */
function showDriven(signal: AbortSignal): void {
  const frame = document.createElement('div');
  const label = frame.appendChild(document.createElement('div'));
  label.role = 'status';
  label.textContent = 'Driven remotely';
  frame.style.boxShadow = 'inset 0 0 0 2px var(--tl-accent)';
  label.style.cssText =
    'width: fit-content; margin: env(safe-area-inset-top) auto 0; padding: 1px 8px 2px; border-radius: 0 0 6px 6px;' +
    'background: var(--tl-accent); color: var(--tl-on-accent); font-size: 10px; font-weight: 600; forced-color-adjust: none';
  stageHolder().stage?.keep(frame, 4, signal);
}

/** Offers this page to the remote page. */
export function offerDevice(hot: Hot): Promise<void> {
  return new Device(hot, { showDriven, info: () => mountedOverlay().overlay?.infoRows ?? {} }).join();
}
