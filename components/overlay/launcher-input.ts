import { arrowStep, followDrag } from '../../src/page/drag.js';
import { readNumbers, writePreference } from '../../src/page/overlay/preferences.js';
import { relayEvent } from '../../src/page/relay-event.js';
import { MARGIN, placeLauncher, SIZE } from './launcher-place.js';

const SLIDE = 'left .25s cubic-bezier(.2, .9, .3, 1)';

/**
 * Lets a drag or an arrow key move the launcher, and a click open the window.
 * @param early The input that came before this code did.
 */
export function followLauncher(button: HTMLElement, open: () => void, early: Event[]): void {
  let at = placeLauncher(button, readNumbers('launcher'));
  const dropAt = (x: number, y: number): void => {
    if (!matchMedia('(prefers-reduced-motion)').matches) button.style.transition = SLIDE;
    writePreference('launcher', (at = placeLauncher(button, { x: Math.round(x), y })));
  };

  let wasDragged = false;
  button.addEventListener('pointerdown', (event) => {
    const { x, y } = at;
    wasDragged = false;
    followDrag(event, {
      begins: (dx, dy) => Math.hypot(dx, dy) > 6,
      move(dx, dy) {
        wasDragged = true;
        button.style.transition = '';
        const { clientWidth = 0, clientHeight = 0 } = button.parentElement ?? {};
        const taken = SIZE + 2 * MARGIN;
        at = placeLauncher(button, { x: x + dx / (clientWidth - taken), y: y + dy / (clientHeight - taken) });
      },
      end: ({ dragged }) => dragged && dropAt(at.x, at.y),
    });
  });
  button.addEventListener('keydown', (event) => {
    const step = arrowStep(event, 1);
    if (step) dropAt(at.x + step[0], at.y + step[1] * 0.05);
  });
  button.addEventListener('click', ({ detail }) => (wasDragged && detail) || open());
  button.addEventListener('mousedown', (event) => event.preventDefault());
  const { host } = button.getRootNode() as ShadowRoot;
  for (const event of early) relayEvent(event, host, false, [button]);
}
