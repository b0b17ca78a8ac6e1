import { realNow } from '../../../base/real-time.js';
import { capturePointer } from '../../../page/capture-pointer.js';
import { isComposing } from '../../../page/focus.js';
import type { Point } from '../../../page/geometry.js';
import type { Input, Spot } from '../screen-messages.js';
import type { ScreenCopy } from './screen-copy.js';

const DOUBLE_MS = 400;
const SLOP = 5;
const LINE = 16;
const MOST_TYPED = 10_000;
/** Fields whose picker no made-up click can open. */
const PICKED =
  'select:not([multiple], [size]), input:is([type=date], [type=time], [type=month], [type=week], [type=datetime-local], [type=color])';

export type PickedField = HTMLSelectElement | HTMLInputElement;

interface Target {
  copy(): ScreenCopy | undefined;
  act(input: Input): void;
  /** A click has landed on a field that needs a picker, or somewhere else. */
  pick(field: PickedField | undefined): void;
}

/** Turns what is done on `glass`, a text box that lies over the picture, into input for the device. */
export class ScreenInput {
  private down: { at: Point; last: Point; spot: Spot; isFinger: boolean; hasMoved: boolean } | undefined;
  private lastPress = { x: 0, y: 0, time: -Infinity };
  private isLeaving = false;

  constructor(
    private readonly glass: HTMLTextAreaElement,
    private readonly target: Target,
  ) {
    glass.addEventListener('pointerdown', (event) => this.press(event));
    glass.addEventListener('pointermove', (event) => this.move(event));
    glass.addEventListener('pointerup', () => this.letGo('release'));
    glass.addEventListener('pointercancel', () => this.letGo('cancel'));
    glass.addEventListener('contextmenu', (event) => event.preventDefault());
    glass.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
    glass.addEventListener('keydown', (event) => this.key(event));
    glass.addEventListener('input', (event) => (event as InputEvent).isComposing || this.type());
    glass.addEventListener('compositionend', () => this.type());
  }

  /** In the device's viewport. */
  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { x, y, width } = this.glass.getBoundingClientRect();
    const scale = (this.target.copy()?.view?.width ?? width) / width;
    return { x: (clientX - x) * scale, y: (clientY - y) * scale };
  }

  private spotAt({ x, y }: Point): Spot | undefined {
    const copy = this.target.copy();
    const [element, inX = 0, inY = 0] = copy?.hit(x, y) ?? [];
    if (!copy || !element) return undefined;
    const { left, top, width, height } = element.getBoundingClientRect();
    return { id: copy.idOf(element), across: (inX - left) / (width || 1), down: (inY - top) / (height || 1) };
  }

  private press(event: PointerEvent): void {
    const at = this.pointOf(event);
    const spot = this.spotAt(at);
    if (!spot || !event.isPrimary || ![0, 2].includes(event.button)) return;
    capturePointer(this.glass, event);
    // A finger may be about to scroll, so its press is sent when it lifts.
    const isFinger = event.pointerType === 'touch';
    this.down = { at, last: at, spot, isFinger, hasMoved: false };
    if (!isFinger) this.sendPress(at, spot, event.button === 2);
  }

  private sendPress(at: Point, spot: Spot, isSecondary: boolean): void {
    const { lastPress: last } = this;
    const isSecond = realNow() - last.time < DOUBLE_MS && Math.hypot(at.x - last.x, at.y - last.y) < SLOP;
    this.lastPress = { ...at, time: isSecond ? -Infinity : realNow() };
    this.target.act({ verb: 'press', spot, isSecondary, count: isSecond ? 2 : 1 });
  }

  private move(event: PointerEvent): void {
    const [{ down }, at] = [this, this.pointOf(event)];
    if (!down) {
      const spot = this.target.copy()?.view?.isTouch ? undefined : this.spotAt(at);
      return spot && this.target.act({ verb: 'hover', spot });
    }
    const [dx, dy] = [at.x - down.at.x, at.y - down.at.y];
    if (!event.isPrimary || !(down.hasMoved ||= Math.hypot(dx, dy) >= SLOP)) return;
    if (down.isFinger) this.scroll(down.at, down.last.x - at.x, down.last.y - at.y);
    else this.target.act({ verb: 'move', dx, dy });
    down.last = at;
  }

  private letGo(verb: 'release' | 'cancel'): void {
    const { down } = this;
    this.down = undefined;
    const isClick = verb === 'release' && !down?.hasMoved;
    if (!down || (down.isFinger && !isClick)) return;
    if (down.isFinger) this.sendPress(down.at, down.spot, false);
    this.target.act({ verb });
    const field = this.target.copy()?.elementOf(down.spot.id)?.closest<PickedField>(PICKED);
    if (isClick) this.target.pick(field?.matches(':enabled:not([readonly])') ? field : undefined);
  }

  private wheel(event: WheelEvent): void {
    if (event.ctrlKey) return;
    event.preventDefault();
    const unit = [1, LINE, this.target.copy()?.view?.height ?? 0][event.deltaMode] ?? 1;
    this.scroll(this.pointOf(event), event.deltaX * unit, event.deltaY * unit);
  }

  private scroll(at: Point, dx: number, dy: number): void {
    const spot = this.spotAt(at);
    if (spot) this.target.act({ verb: 'wheel', spot, dx, dy });
  }

  /** Characters and pasted text arrive as input instead. Tab straight after Escape leaves the picture. */
  private key(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
    if (isComposing(event) || /^(Shift|Control|Alt|AltGraph|Meta|Dead|Unidentified|F\d+)$/.test(key)) return;
    const isLeaving = this.isLeaving && key === 'Tab';
    this.isLeaving = key === 'Escape';
    const isShortcut = (ctrlKey || metaKey) && !event.getModifierState('AltGraph');
    const isBrowsers = isShortcut && /^[vrl0=+-]$/i.test(key);
    if (isLeaving || isBrowsers || ([...key].length === 1 && !isShortcut)) return;
    event.preventDefault();
    this.target.act({ verb: 'key', key, shiftKey, ctrlKey, altKey, metaKey });
  }

  private type(): void {
    const copy = this.target.copy();
    // A line break or a tab in pasted text must not act as the key, and submit a form or leave the field.
    const isOneLine = copy?.elementOf(copy.view?.focused ?? -1)?.localName === 'input';
    const letters = [...this.glass.value.replace(isOneLine ? /[\t\n]/g : /\t/g, ' ')];
    this.glass.value = '';
    // A letter may take two characters.
    while (letters.length)
      this.target.act({ verb: 'type', text: letters.splice(0, MOST_TYPED / 2).join('') });
  }
}
