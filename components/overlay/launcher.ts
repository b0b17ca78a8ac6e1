import { clamp } from '../../src/base/numbers.js';
import { getStore } from '../../src/core/store.js';
import { arrowStep, followDrag } from '../../src/page/drag.js';
import { readNumbers, writePreference } from '../../src/page/overlay/preferences.js';
import { TWEAKS_ICON } from '../tools/tweaks/icon.js';

const SIZE = 44;
const MARGIN = 12;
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
@media (prefers-reduced-motion: no-preference) { .launcher:not(.dragged) { transition: left .25s cubic-bezier(.2, .9, .3, 1) } }
.launcher:focus-visible { outline: 2px solid var(--tl-accent); outline-offset: 2px }
.launcher svg { display: block; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round }
.launcher b:not(:empty) {
  position: absolute; top: -4px; right: -4px; min-width: 8px; padding: 3px 4px; border-radius: 9px;
  background: var(--tl-edit); color: var(--tl-bg); font: 700 10px/1 var(--tl-font);
}`;

/** The floating button. It is built without Lit, which is not loaded until the window opens. */
export function createLauncher(stage: HTMLElement, open: () => void, signal: AbortSignal): HTMLElement {
  const button = document.createElement('button');
  button.className = 'launcher';
  button.type = 'button';
  button.setAttribute('aria-label', 'Open Tweaklens');
  const svg = button.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.appendChild(document.createElementNS(svg.namespaceURI, 'path')).setAttribute('d', TWEAKS_ICON);
  showEditCount(button, signal);

  // The place is a share of the room there is, so it stays in view when the screen turns.
  let { x = 1, y = 0.85 } = readNumbers<'x' | 'y'>('launcher');
  const moveTo = (newX: number, newY: number): void => {
    button.style.setProperty('--tl-along-x', String((x = clamp(newX, 0, 1))));
    button.style.setProperty('--tl-along-y', String((y = clamp(newY, 0, 1))));
  };
  const dropAt = (newX: number, newY: number): void => {
    button.classList.remove('dragged');
    moveTo(Math.round(newX), newY);
    writePreference('launcher', { x, y });
  };
  moveTo(x, y);

  let wasDragged = false;
  button.addEventListener('pointerdown', (event) => {
    const from = { x, y };
    wasDragged = false;
    followDrag(event, {
      begins: (dx, dy) => Math.hypot(dx, dy) > 6,
      move(dx, dy) {
        wasDragged = true;
        button.classList.add('dragged');
        const taken = SIZE + 2 * MARGIN;
        moveTo(from.x + dx / (stage.clientWidth - taken), from.y + dy / (stage.clientHeight - taken));
      },
      end: ({ dragged }) => dragged && dropAt(x, y),
    });
  });
  button.addEventListener('keydown', (event) => {
    const step = arrowStep(event, 1);
    if (step) dropAt(x + step[0], y + step[1] * 0.05);
  });
  // The focus stays in the page, so that closing the window can give it back there.
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', ({ detail }) => (wasDragged && detail) || open());
  return button;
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
