import { stageHolder } from '../stage.js';
import { zoomOf } from '../zoom.js';

/**
 * An unseen corner of the live document, where the browser lays things out for us. It is inside the overlay's
 * shadow root when there is one, so the page's observers hear nothing. It exists only during `work`.
 */
export function onWorkbench<Result>(work: (bench: ShadowRoot) => Result): Result {
  const overlay = stageHolder().stage?.root;
  const ownHost = overlay?.isConnected ? undefined : document.createElement('tl-overlay');
  const holder = document.createElement('div');
  const bench = holder.attachShadow({ mode: 'open' });
  holder.style.cssText =
    'all: initial; direction: ltr; position: fixed; left: 0; top: 0; opacity: 0; pointer-events: none';
  (ownHost?.attachShadow({ mode: 'open' }) ?? overlay)?.append(holder);
  if (ownHost) {
    ownHost.style.cssText = 'display: contents !important';
    document.documentElement.append(ownHost);
  }
  try {
    holder.style.zoom = String(1 / zoomOf(holder));
    return work(bench);
  } finally {
    holder.remove();
    ownHost?.remove();
  }
}

/**
 * How many device pixels the browser snaps layout to, per CSS pixel. That is the pixel ratio on a real screen,
 * and 1 under device emulation. The thinnest border tells which.
 */
export function layoutRatio(bench: ShadowRoot): number {
  const probe = bench.appendChild(document.createElement('div'));
  probe.style.border = '0.01px solid';
  const ratio = 1 / parseFloat(getComputedStyle(probe).borderTopWidth);
  probe.remove();
  return Math.abs(ratio - devicePixelRatio) < 0.01 ? devicePixelRatio : 1;
}
