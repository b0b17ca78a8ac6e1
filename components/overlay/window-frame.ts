import type { ReactiveControllerHost } from 'lit';
import { clamp } from '../../src/base/numbers.js';
import { arrowStep, followDrag } from '../../src/page/drag.js';
import { deepActiveElement } from '../../src/page/focus.js';
import { readNumbers, writePreference } from '../../src/page/overlay/preferences.js';
import { isPhone } from '../../src/page/screen.js';
import { clientRectOf } from '../../src/page/zoom.js';
import { whileConnected } from '../ui/element/while-connected.js';

export const MIN_WIDTH = 280;
export const MIN_HEIGHT = 160;
export const MARGIN = 8;

/** In pixels, except `sheet`: the bottom sheet's share of the screen's height. Missing means the default. */
type Placement = Partial<Record<'x' | 'y' | 'width' | 'height' | 'sheet', number>>;

/** `move`, or the sides that a handle pulls: west, east, south. */
export type Grip = 'move' | 'w' | 'e' | 's' | 'sw' | 'se';

/** Where the window is and how large. Its styles keep it in view, whatever was saved. */
export class WindowFrame {
  #placement: Placement = readNumbers('window');

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    whileConnected(host, (signal) => {
      visualViewport?.addEventListener('scroll', () => this.#apply(), { signal });
      visualViewport?.addEventListener('resize', () => this.#makeRoomForKeyboard(), { signal });
      this.#apply();
    });
  }

  drag(event: PointerEvent, grip: Grip): void {
    const pull = this.#take(grip);
    followDrag(event, { move: pull, end: ({ dragged }) => dragged && this.#save() });
  }

  nudge(event: KeyboardEvent, grip: Grip): void {
    const step = arrowStep(event, 10);
    if (!step) return;
    this.#take(grip)(...step);
    this.#save();
  }

  /** Takes hold of the window where it is now, and returns the function that pulls it from there. */
  #take(grip: Grip): (dx: number, dy: number) => void {
    const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = this.host;
    const { clientWidth = 0, clientHeight = 0 } = this.host.parentElement ?? {};
    const right = clientWidth - MARGIN;
    const bottom = clientHeight - MARGIN;
    const isSheet = isPhone();

    const pulled = (dx: number, dy: number): Placement => {
      if (isSheet) return { sheet: clamp((height - dy) / clientHeight, 0.2, 0.95) };
      if (grip === 'move')
        return { x: clamp(x + dx, MARGIN, right - width), y: clamp(y + dy, MARGIN, bottom) };
      const next: Placement = { x, y };
      if (grip.includes('s')) next.height = clamp(height + dy, MIN_HEIGHT, bottom - y);
      if (grip.includes('e')) next.width = clamp(width + dx, MIN_WIDTH, right - x);
      if (grip.includes('w')) {
        next.x = clamp(x + dx, MARGIN, x + width - MIN_WIDTH);
        next.width = x + width - next.x;
      }
      return next;
    };
    return (dx, dy) => {
      this.#placement = { ...this.#placement, ...pulled(dx, dy) };
      this.#apply();
    };
  }

  /** The window gets shorter, which can leave the field that raised the keyboard scrolled out of it. */
  #makeRoomForKeyboard(): void {
    this.#apply();
    if (this.host.matches(':focus-within')) deepActiveElement()?.scrollIntoView({ block: 'nearest' });
  }

  #apply(): void {
    const { x, y, width, height, sheet } = this.#placement;
    // The on-screen keyboard covers the bottom of the page without resizing it.
    const view = visualViewport;
    const bottom = clientRectOf(this.host.parentElement ?? this.host).bottom;
    const keyboard = view?.scale === 1 ? Math.max(0, bottom - view.height - view.offsetTop) : 0;
    const { style } = this.host;
    this.host.toggleAttribute('sheet', isPhone());
    for (const [name, pixels] of Object.entries({ x, y, width, height, keyboard })) {
      style.setProperty(`--tl-${name}`, pixels === undefined ? '' : `${pixels}px`);
    }
    style.setProperty('--tl-sheet', sheet === undefined ? '' : `${sheet * 100}%`);
    this.host.requestUpdate();
  }

  #save(): void {
    writePreference('window', this.#placement);
  }
}
