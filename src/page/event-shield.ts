import { abortedWith, listenFirst } from './listen.js';

const PLAIN =
  'mousedown mouseover mouseout dblclick contextmenu gotpointercapture lostpointercapture touchend touchcancel ' +
  'beforeinput input compositionstart compositionupdate compositionend copy cut paste dragstart dragenter dragover dragleave drop';
/** Keys that work a control. Any other key reaches the page, unless it is typed in a field. */
const CONTROL_KEYS = /^(Tab|Enter| |Home|End|Arrow.*|Page.*)$/;

/**
 * Hides from the page what happens inside `host`, and hides the page's cancelling from us. Events are stopped
 * at the window, so the browser still acts on them, and are then given to `relay`.
 * @param claims Whether to keep from the page a key that works no control, or a move of its own focus.
 */
export function shieldEvents(host: HTMLElement, claims: Test, relay: Hide, signal: AbortSignal): void {
  const isOurs = (event: Event): boolean => event.composedPath().includes(host);
  const hide = (event: Event, cancelable?: boolean): void => {
    event.stopImmediatePropagation();
    if (isOurs(event)) relay(event, cancelable);
  };

  listenFirst(PLAIN, (event) => isOurs(event) && hide(event), { signal });
  shieldPointer(isOurs, hide, signal);
  shieldKeys(isOurs, hide, claims, signal);
  // A press is offered too, since it may end the focus without moving it.
  const focusMoved = (event: Event): unknown => (isOurs(event) || claims(event)) && hide(event);
  listenFirst('blur focusout focus focusin pointerdown', focusMoved, { signal });
}

type Test = (event: Event) => boolean;
type Hide = (event: Event, cancelable?: boolean) => void;

/** A press belongs to the side where it began, so neither side is left with a drag that never ends. */
function shieldPointer(isOurs: Test, hide: Hide, signal: AbortSignal): void {
  let pressedOnUs = false;
  let moves: AbortController | undefined;

  const route = (event: PointerEvent): void => {
    const pressing = event.buttons > 0 || event.type.endsWith('up') || event.detail > 0;
    const byPress = pressing && event.isTrusted && event.pointerType !== 'touch';
    if (byPress ? pressedOnUs : isOurs(event)) hide(event);
  };
  // Passive, or the page could not scroll without waiting for us.
  const routePassive = (event: Event): unknown => isOurs(event) && hide(event, false);

  const track = (event: PointerEvent): void => {
    const ours = isOurs(event);
    // A flow may be clicking in the page while a person drags with us.
    if (!ours && !event.isTrusted) return;
    if (event.type === 'pointerdown') pressedOnUs = ours;
    // Moves are listened for only while the pointer is with us.
    if ((ours && event.type !== 'pointerout') || (pressedOnUs && event.buttons)) {
      if (!moves) {
        moves = abortedWith(signal);
        listenFirst('pointermove mousemove', route, { signal: moves.signal });
        listenFirst('touchmove wheel', routePassive, { signal: moves.signal, passive: true });
      }
    } else {
      moves?.abort();
      moves = undefined;
    }
    if (event.type === 'pointerup') route(event);
    else if (ours) hide(event);
  };

  listenFirst('pointerover pointerout pointerdown pointerup pointercancel', track, { signal });
  listenFirst('mouseup click auxclick', route, { signal });
  listenFirst('touchstart', routePassive, { signal, passive: true });
}

/** A key's release goes where its press went, so no key stays held down for the page. */
function shieldKeys(isOurs: Test, hide: Hide, claims: Test, signal: AbortSignal): void {
  const held = new Set<string>();
  const route = (event: KeyboardEvent): void => {
    const { type, code, key } = event;
    if (type === 'keydown') {
      if (isOurs(event) && (CONTROL_KEYS.test(key) || claims(event))) held.add(code);
      else held.delete(code);
    }
    if (type === 'keyup' ? held.delete(code) : held.has(code)) hide(event);
  };
  listenFirst('keydown keypress keyup', route, { signal });
}
