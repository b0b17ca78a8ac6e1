// The focus, which made-up events do not move.
import { hands } from '../../../core/hands.js';
import { deepActiveElement, takesText } from '../../../page/focus.js';
import { childElementsOf, isFrame, isInPage, isOverlay, lineageOf } from '../../../page/page-tree.js';
import { inputTypeOf } from '../fields.js';
import { madeUp } from '../made-up.js';
import { isShown } from '../selectors/query.js';
import { pathUp, send, sendChange } from './events.js';

const FOCUSABLE =
  'a[href],area[href],button,input,select,textarea,summary,iframe,audio[controls],video[controls],[tabindex],' +
  '[contenteditable]:not([contenteditable=false])';

/** What we last gave the focus to. Keys go there while the real one is in the overlay. */
let given: WeakRef<HTMLElement> | undefined;
/** A field that we have typed in, and which owes the page a `change`. */
let changed: Element | undefined;

function reallyFocused(): HTMLElement | null {
  let active = deepActiveElement();
  while (active && isFrame(active) && active.contentDocument?.activeElement)
    active = deepActiveElement(active.contentDocument);
  return active;
}

const isInOverlay = (element: Element | null): boolean => !!element && lineageOf(element).some(isOverlay);

/** Where keys go in the page. */
export function focused(): HTMLElement {
  const active = reallyFocused();
  if (active && !isInOverlay(active)) return active;
  const last = given?.deref();
  return last && isInPage(last) ? last : document.body;
}

/** Sends the `change` that a browser sends when a typed field is left. */
export function commitChange(): void {
  const field = changed;
  changed = undefined;
  if (field?.isConnected) sendChange(field);
}

export function oweChange(field: Element): void {
  if (changed === field) return;
  commitChange();
  changed = field;
  field.addEventListener('blur', () => changed === field && commitChange(), { once: true });
}

/** With no element, takes the focus away. A ring shows only where a key moved the focus, or in a text field. */
export function moveFocus(to: HTMLElement | undefined, byKey = false): void {
  const [from, active] = [focused(), reallyFocused()];
  if (active === to) return;
  if (from !== to) commitChange();
  given = to && new WeakRef(to);
  // Someone is typing or dragging a value in the overlay while a flow loops.
  const isBusy = isInOverlay(active) && (hands().isBusy || takesText(active ?? undefined));
  const options = { preventScroll: !byKey, focusVisible: byKey || takesText(to) };
  let wasTold = false;
  const heard = new AbortController();
  (to ?? from).addEventListener(to ? 'focus' : 'blur', () => (wasTold = true), { signal: heard.signal });
  if (!isBusy) madeUp(() => (to ? to.focus(options) : from.blur()));
  heard.abort();
  // A window in the background moves its focus without any event.
  if (wasTold || from === to || (!isBusy && document.hasFocus())) return;
  const tell = (target: Element, types: [string, string], relatedTarget: Element | undefined): void => {
    if (target.localName === 'body') return;
    for (const [index, type] of types.entries())
      send(target, 'FocusEvent', type, {
        bubbles: index > 0,
        cancelable: false,
        relatedTarget: relatedTarget ?? null,
      });
  };
  tell(from, ['blur', 'focusout'], to);
  if (to) tell(to, ['focus', 'focusin'], from);
}

const isFocusable = (element: Element): element is HTMLElement =>
  element.matches(FOCUSABLE) && !element.matches(':disabled');

/** What a press on this element gives the focus to. */
export const focusableAt = (element: Element): HTMLElement | undefined =>
  pathUp(element).find((at): at is HTMLElement => isFocusable(at) || !!at.shadowRoot?.delegatesFocus);

/** The other radio buttons of its name, and itself. */
export function radioGroupOf(radio: HTMLInputElement): HTMLInputElement[] {
  const all = (radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(
    'input[type=radio]:enabled',
  );
  return [...all].filter(
    (other) => other === radio || (!!radio.name && other.name === radio.name && other.form === radio.form),
  );
}

function isTabStop(element: Element): element is HTMLElement {
  if (!isFocusable(element) || isFrame(element) || element.shadowRoot?.delegatesFocus) return false;
  const index = element.hasAttribute('tabindex') ? element.tabIndex : 0;
  if (index < 0 || !isShown(element)) return false;
  if (inputTypeOf(element) !== 'radio') return true;
  const checked = radioGroupOf(element as HTMLInputElement).find((radio) => radio.checked);
  return !checked || checked === element;
}

/** An element and all that is drawn in it, in the order in which it is drawn. */
function drawnIn(element: Element): Element[] {
  if (isOverlay(element) || element.hasAttribute('inert')) return [];
  const slotted = element.localName === 'slot' ? (element as HTMLSlotElement).assignedElements() : [];
  const framed = isFrame(element) ? element.contentDocument?.body : undefined;
  const children = framed
    ? [framed]
    : slotted.length
      ? slotted
      : [...childElementsOf(element.shadowRoot ?? element)];
  return [element, ...children.flatMap(drawnIn)];
}

/** What Tab does. */
export function tabFrom(from: HTMLElement, isBackward: boolean): void {
  const all = drawnIn(lineageOf(from).findLast((at) => at.matches(':modal')) ?? document.body);
  const group: Element[] = inputTypeOf(from) === 'radio' ? radioGroupOf(from as HTMLInputElement) : [];
  const rank = (element: Element): number => Math.max(0, (element as HTMLElement).tabIndex) || 1e6;
  const start = from === document.body ? undefined : from;
  const stops = all.filter(
    (element) => element === start || (!group.includes(element) && isTabStop(element)),
  );
  stops.sort((a, b) => rank(a) - rank(b));
  if (isBackward) stops.reverse();
  const next = stops[stops.indexOf(from) + 1] as HTMLElement | undefined;
  moveFocus(next, true);
  if (next?.localName === 'input') (next as HTMLInputElement).select();
}
