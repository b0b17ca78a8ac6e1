import type { LitElement } from 'lit';
import { clamp } from '../../../src/base/numbers.js';
import { arrowStep, followDrag } from '../../../src/page/drag.js';
import { deepActiveElement, takesText } from '../../../src/page/focus.js';
import type { Point } from '../../../src/page/geometry.js';
import { screenScale } from '../../../src/page/zoom.js';
import type { Instruments, Mode } from '../../../src/tools/measure/modes.js';
import { focusPanel } from '../../ui/element/focus-panel.js';

/** The point that is measured from. The pointer and the keys move it, and their presses go to the mode. */
export class Aim {
  point: Point | undefined;
  /** A click holds the point still, so that the mouse can go to Pin without changing what is measured. */
  private isHeld = false;
  /** Read from each event and never kept from a key press, so it cannot stay stuck. */
  reach = 0;

  constructor(
    private readonly host: LitElement,
    public mode: Mode,
    private readonly instruments: () => Instruments,
  ) {}

  changeMode(mode: Mode): void {
    [this.mode, this.isHeld] = [mode, false];
  }

  private follow({ clientX: x, clientY: y, altKey, pointerType }: PointerEvent): void {
    this.point = { x, y };
    this.reach = altKey ? 0 : pointerType === 'touch' ? 12 / screenScale() : 6;
    this.host.requestUpdate();
  }

  readonly onPointermove = (event: PointerEvent): void => {
    if (this.isHeld && !event.buttons) return;
    // So that the arrow keys carry on from where the pointer is. A field that is being typed in keeps the focus.
    if (!takesText(deepActiveElement() ?? undefined)) focusPanel(this.host);
    this.follow(event);
  };

  readonly onPointerdown = (down: PointerEvent): void => {
    const end = ({ dragged }: { dragged: boolean }): void => {
      this.mode.release?.(this.instruments(), dragged);
      this.isHeld = this.mode.holds(this.instruments(), this.isHeld);
      this.host.requestUpdate();
    };
    if (!followDrag(down, { move: () => undefined, end })) return;
    this.follow(down);
    this.mode.press?.(this.instruments());
  };

  /** The keys work where the focus is on no control of its own. */
  readonly onKeydown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape' && (this.mode.isFixed || this.isHeld) && !event.defaultPrevented) {
      event.preventDefault();
      this.mode.clear?.();
      this.isHeld = false;
    } else if (!(event.target as Element).matches('.panel, tl-page-catcher')) return;
    const step = arrowStep(event, this.instruments().pixels ? 1 / devicePixelRatio : 1);
    const { x, y } = this.point ?? { x: Math.round(innerWidth / 3), y: Math.round(innerHeight / 3) };
    if (step)
      this.point = { x: clamp(x + step[0], 0, innerWidth - 1), y: clamp(y + step[1], 0, innerHeight - 1) };
    if (step) this.reach = 0;
    if (event.key === 'Enter') this.mode.enter?.(this.instruments());
    this.host.requestUpdate();
  };
}
