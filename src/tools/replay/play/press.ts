// One press of a mouse button, a finger or a pen, with the events that a browser sends for it.
import { attempt } from '../../../base/errors.js';
import type { Point } from '../../../page/geometry.js';
import { fieldAround } from '../fields.js';
import type { ButtonName, DeviceType } from '../flow.js';
import type { Modifiers } from '../record/draft.js';
import { viewOf } from '../windows.js';
import { type Aim, aimAt, coordinatesOf } from './aim.js';
import { type Capture, emulateCapture, POINTER_ID } from './capture.js';
import { type Carrying, startCarrying } from './drag-and-drop.js';
import { pathUp, send } from './events.js';
import { focusableAt, moveFocus } from './focus.js';
import { dismissPopovers } from './keys.js';

export interface PressOptions extends Modifiers {
  deviceType?: DeviceType | undefined;
  button?: ButtonName | undefined;
  /** 2 for the second click of a double click. */
  count?: number;
}

/** For each button, its number and its bit. */
const BUTTONS = {
  primary: [0, 1],
  auxiliary: [1, 4],
  secondary: [2, 2],
  back: [3, 8],
  forward: [4, 16],
} as const;

let hovered: WeakRef<Element> | undefined;
let current: Press | undefined;

function sendPointer(type: string, aim: Aim, init: PointerEventInit): boolean {
  const pointer = {
    pointerId: POINTER_ID,
    pointerType: 'mouse',
    isPrimary: true,
    pressure: init.buttons ? 0.5 : 0,
  };
  return send(aim.target, 'PointerEvent', `pointer${type}`, {
    ...pointer,
    ...coordinatesOf(aim),
    ...init,
    detail: 0,
  });
}

const sendMouse = (type: string, aim: Aim, init: MouseEventInit): boolean =>
  aim.target.matches(':disabled') || send(aim.target, 'MouseEvent', type, { ...coordinatesOf(aim), ...init });

/** Moves the pointer onto something. The page's scripts hear of it, and its `:hover` rules do not. */
export function hover({ target, point }: Aim, init: PointerEventInit = {}): void {
  const tell = (type: string, element: Element, more: MouseEventInit = {}): void => {
    sendPointer(type, { target: element, point }, { ...init, button: -1, ...more });
    if (init.pointerType !== 'touch')
      sendMouse(`mouse${type}`, { target: element, point }, { ...init, button: 0, detail: 0, ...more });
  };
  const last = hovered?.deref();
  const from = last?.isConnected && last.ownerDocument.defaultView ? last : undefined;
  if (from !== target) {
    hovered = new WeakRef(target);
    const [left, entered] = [pathUp(from), pathUp(target)];
    const alone = { bubbles: false, cancelable: false, composed: false };
    if (from) tell('out', from, { relatedTarget: target });
    for (const at of left) if (!entered.includes(at)) tell('leave', at, { ...alone, relatedTarget: target });
    tell('over', target, { relatedTarget: from ?? null });
    for (const at of entered.toReversed())
      if (!left.includes(at)) tell('enter', at, { ...alone, relatedTarget: from ?? null });
  }
  if (init.pointerType !== 'touch' || init.buttons) tell('move', target);
}

/** A press that is still down. Released where it began, it is a click. */
export class Press {
  readonly #start: Aim;
  readonly #init: PointerEventInit;
  readonly #isTouch: boolean;
  readonly #capture: Capture;
  #aim: Aim;
  #hasMoved = false;
  /** A page that cancels the pointer's press gets no mouse events, and one that cancels a touch gets no click. */
  #sendsMouse: boolean;
  #mayDrag = false;
  #mayClick = true;
  #carrying: Carrying | undefined;

  constructor(
    aim: Aim,
    { deviceType = 'mouse', button: name = 'primary', count = 1, ...held }: PressOptions = {},
  ) {
    current?.cancel();
    hold(this);
    const [button, buttons] = BUTTONS[name];
    this.#start = this.#aim = aim;
    this.#isTouch = deviceType === 'touch';
    this.#init = { ...held, pointerType: deviceType, button, buttons, detail: count };
    hover(aim, { ...held, pointerType: deviceType });
    this.#capture = emulateCapture(viewOf(aim.target));
    if (this.#isTouch) this.#capture.element = aim.target;
    this.#sendsMouse = sendPointer('down', aim, this.#init);
    const path = pathUp(aim.target);
    const invoker = path.find((at) => at.matches('[popovertarget],[commandfor]'));
    const invoked = invoker?.getAttribute('popovertarget') ?? invoker?.getAttribute('commandfor');
    dismissPopovers(aim.target.ownerDocument, (popover) => path.includes(popover) || popover.id === invoked);
    if (this.#isTouch) this.#touch('touchstart');
    else this.#mouseDown();
  }

  move(point: Point): void {
    if (current !== this) return;
    const aim = (this.#aim = aimAt(point));
    const distance = Math.hypot(point.x - this.#start.point.x, point.y - this.#start.point.y);
    if (!this.#hasMoved && distance > (this.#isTouch ? 10 : 3)) {
      this.#hasMoved = true;
      if (this.#mayDrag) this.carry();
    }
    if (this.#carrying) return this.#carrying.move(aim);
    hover(this.#captured(), this.#init);
    if (this.#isTouch) this.#touch('touchmove');
  }

  /** Turns the press into HTML drag and drop, which a mouse does by itself. Returns whether it is one now. */
  carry(): boolean {
    if (this.#carrying) return true;
    this.#mayDrag = false;
    this.#carrying = startCarrying(this.#start);
    if (this.#carrying) sendPointer('cancel', this.#start, { ...this.#init, buttons: 0 });
    return !!this.#carrying;
  }

  release(): void {
    if (current !== this) return;
    const init = { ...this.#init, buttons: 0 };
    // A real release goes to what is there by then, such as the layer of a menu that the press has opened.
    const isGone = !this.#aim.target.isConnected;
    if (isGone) this.#aim = aimAt(this.#aim.point);
    const aim = this.#captured();
    if (this.#carrying) this.#carrying.end(this.#aim, true);
    else sendPointer('up', aim, init);
    this.#end();
    if (this.#carrying) return;
    if (this.#isTouch) {
      this.#touch('touchend');
      if (this.#hasMoved || !this.#mayClick) return;
      if (this.#sendsMouse)
        for (const type of ['mouseover', 'mousemove']) sendMouse(type, aim, { ...init, detail: 0 });
      this.#mouseDown();
    }
    if (this.#sendsMouse) sendMouse('mouseup', aim, init);
    const pressed = pathUp(this.#start.target);
    const target = isGone ? aim.target : pathUp(aim.target).find((at) => pressed.includes(at));
    if (target) click({ target, point: aim.point }, init);
  }

  cancel(): void {
    if (current !== this) return;
    if (this.#carrying) this.#carrying.end(this.#aim, false);
    else sendPointer('cancel', this.#captured(), { ...this.#init, buttons: 0 });
    if (this.#isTouch) this.#touch('touchcancel');
    this.#end();
  }

  #captured(): Aim {
    const { element } = this.#capture;
    return element?.isConnected ? { target: element, point: this.#aim.point } : this.#aim;
  }

  #end(): void {
    const { element } = this.#capture;
    this.#capture.end();
    hold(undefined);
    if (element)
      send(element, 'PointerEvent', 'lostpointercapture', {
        ...this.#init,
        pointerId: POINTER_ID,
        buttons: 0,
      });
  }

  #mouseDown(): void {
    if (!this.#sendsMouse || !sendMouse('mousedown', this.#start, this.#init)) return;
    this.#mayDrag = !this.#isTouch && !this.#init.button;
    const { target } = this.#start;
    if (!target.isConnected) return;
    moveFocus(focusableAt(target));
    const field = fieldAround(target) as Partial<HTMLInputElement> | undefined;
    if (this.#init.detail === 2) field?.select?.();
    else attempt(() => field?.setSelectionRange?.(2 ** 30, 2 ** 30));
  }

  /** A desktop browser may have no touch events. */
  #touch(type: string): void {
    const { target } = this.#start;
    const { Touch } = viewOf(target);
    const place = coordinatesOf({ target, point: this.#aim.point });
    const page = {
      pageX: place.clientX + viewOf(target).scrollX,
      pageY: place.clientY + viewOf(target).scrollY,
    };
    const touch = attempt(() => new Touch({ identifier: POINTER_ID, target, ...place, ...page }));
    if (!touch) return;
    const touches = /start|move/.test(type) ? [touch] : [];
    if (!send(target, 'TouchEvent', type, { touches, targetTouches: touches, changedTouches: [touch] }))
      this.#mayClick = false;
  }
}

const hold = (press: Press | undefined): unknown => (current = press);

/** The browser itself follows a link, ticks a box and submits a form for a made-up click. */
function click(aim: Aim, init: PointerEventInit): void {
  const path = pathUp(aim.target);
  if (path.some((at) => at.matches(':disabled:not(fieldset)'))) return;
  const full = { ...coordinatesOf(aim), ...init, pointerId: POINTER_ID };
  if (init.button === 2) send(aim.target, 'PointerEvent', 'contextmenu', full);
  const goesOn = send(aim.target, 'PointerEvent', init.button ? 'auxclick' : 'click', full);
  const control = (path.find((at) => at.localName === 'label') as HTMLLabelElement | undefined)?.control;
  if (goesOn && control?.isConnected && fieldAround(control)) moveFocus(control);
  if (init.detail === 2 && !init.button) sendMouse('dblclick', aim, init);
}
