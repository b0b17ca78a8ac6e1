import { getStore } from '../../src/core/store.js';
import { capturePointer } from '../../src/page/capture-pointer.js';
import { readNumbers } from '../../src/page/overlay/read-preferences.js';
import { TWEAKS_ICON } from '../tools/tweaks/icon.js';
import { MARGIN, placeLauncher, SIZE } from './launcher-place.js';
import type { LoadLazyParts } from './load-once.js';

const TRAVEL = `(100% - ${SIZE + 2 * MARGIN}px)`;

export const launcherStyles = /* css */ `
.launcher {
  position: absolute;
  left: calc(${MARGIN}px + var(--tl-along-x) * ${TRAVEL});
  top: calc(${MARGIN}px + var(--tl-along-y) * ${TRAVEL});
  width: ${SIZE}px; height: ${SIZE}px; padding: 12px;
  border: 1px solid var(--tl-line); border-radius: 50%;
  background: var(--tl-bg); color: var(--tl-accent); box-shadow: 0 6px 18px #0004;
  cursor: pointer; pointer-events: auto; touch-action: none; -webkit-user-select: none; user-select: none;
}
.launcher:focus-visible { outline: 2px solid var(--tl-accent); outline-offset: 2px }
.launcher svg { display: block; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round }
.launcher b:not(:empty) {
  position: absolute; top: -4px; right: -4px; min-width: 8px; padding: 3px 4px; border-radius: 9px;
  background: var(--tl-edit); color: var(--tl-bg); font: 700 10px/1 var(--tl-font);
}`;

/** The floating button. It is built without Lit, which is not loaded until the window opens. */
export function createLauncher(signal: AbortSignal): HTMLElement {
  const button = document.createElement('button');
  button.className = 'launcher';
  button.type = 'button';
  button.setAttribute('aria-label', 'Open Tweaklens');
  const svg = button.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.appendChild(document.createElementNS(svg.namespaceURI, 'path')).setAttribute('d', TWEAKS_ICON);
  showEditCount(button, signal);

  placeLauncher(button, readNumbers('launcher'));
  return button;
}

/**
 * What moves the button comes with the window. Input from the first press on is kept, and sent again once it is here.
 * Returns the function that is offered the overlay's events, and says whether it took one.
 */
export function awaitInput(
  button: HTMLElement,
  open: () => void,
  load: LoadLazyParts,
): (event: Event) => boolean {
  let isWaiting = true;
  const kept: Event[] = [];
  const keep = (event: Event & Partial<PointerEvent & KeyboardEvent>): unknown => {
    // The focus stays in the page, so that closing the window can give it back there.
    if (event.type === 'mousedown') return event.preventDefault();
    if (event.key?.startsWith('Arrow')) event.preventDefault();
    else if (event.type === 'pointerdown') capturePointer(button, event as PointerEvent);
    else if (!kept.length) return event.type === 'click' && open();
    if (kept.push(event) > 1) return;
    return load().then(
      ({ followLauncher }) => {
        isWaiting = false;
        followLauncher(button, open, kept.splice(0));
      },
      // Opening reports the failure.
      () => kept.splice(0).some(({ type }) => type === 'click') && open(),
    );
  };
  return (event) => {
    const isTaken = isWaiting && event.composedPath().includes(button);
    if (isTaken) keep(event);
    return isTaken;
  };
}

function showEditCount(button: HTMLElement, signal: AbortSignal): void {
  const badge = button.appendChild(document.createElement('b'));
  const store = getStore();
  const update = (): void => {
    const count = store.editedCells().length;
    const text = count ? String(count) : '';
    if (badge.textContent === text) return;
    badge.textContent = text;
    button.setAttribute('aria-description', text && `${text} changed`);
  };
  store.watchers.add(update, signal);
  update();
}
