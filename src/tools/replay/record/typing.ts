// Keys, and what is typed or chosen. Text becomes one `change` step for a field, never a step for each key.
import { isComposing } from '../../../page/focus.js';
import { fieldAround, isEditable, isSelect, valueOf } from '../fields.js';
import { MOST_TEXT } from '../files/check-flow.js';
import type { Locator, Step } from '../flow.js';
import { locate } from '../selectors/make.js';
import type { Draft, Listen } from './draft.js';
import { type SecretKind, secretKindOf } from './secrets.js';

const MODIFIER = /^(Shift|Control|Alt|Meta)$/;
const NO_KEY = /^(AltGraph|CapsLock|NumLock|Fn|OS|Dead|Process|Unidentified|)$/;

const isCharacter = (key: string): boolean => [...key].length === 1;

/** The keys of a closed shadow root seem to go to its host. They may be a password. */
const mayHideField = (element: Element): boolean =>
  !element.shadowRoot &&
  !element.matches('body,html,dialog,[tabindex]') &&
  ((element as HTMLElement).tabIndex < 0 || element.localName.includes('-'));

function stepFor(field: Element, place: Locator, secret: SecretKind | undefined): Step {
  const { selectors, ...frame } = place;
  if (secret)
    return {
      type: 'customStep',
      name: 'tweaklens.secret',
      parameters: { selectors, kind: secret },
      ...frame,
    };
  if (!isSelect(field) || !field.multiple)
    return { type: 'change', ...place, value: valueOf(field).slice(0, MOST_TEXT) };
  const values = Array.from(field.selectedOptions, ({ value }) => value);
  return { type: 'customStep', name: 'tweaklens.choose', parameters: { selectors, values }, ...frame };
}

/** Whether a key that typed nothing in a field still means something, as Enter does and a move of the caret does not. */
function mattersIn(field: HTMLElement, event: KeyboardEvent): boolean {
  const { key, defaultPrevented, ctrlKey, metaKey } = event;
  if (isSelect(field)) return /^(Tab|Escape)$/.test(key);
  if (/^(Enter|Tab|Escape|F\d+)$/.test(key)) return true;
  if (secretKindOf(field)) return false;
  // An editor cancels each key, and types for itself.
  if (isEditable(field))
    return (
      defaultPrevented && (/^Arrow(Up|Down)$/.test(key) || ((ctrlKey || metaKey) && !/^[avxzy]$/i.test(key)))
    );
  if (defaultPrevented) return !/^\d$/.test(key) || ctrlKey || metaKey;
  return key === 'Backspace' || (field.localName === 'input' && /^Arrow(Up|Down)$/.test(key));
}

export function recordTyping(draft: Draft, listen: Listen): void {
  /** The steps that hold each field's text. */
  const made = new WeakMap<Element, { place: Locator; steps: Step[] }>();
  /** A key whose effect is not known until the page has had it. */
  let pending: { event: KeyboardEvent; field: HTMLElement | undefined; before: string } | undefined;
  let edited: { field: HTMLElement; before: string } | undefined;
  const down = new Map<string, string>();

  /** The overlay stops its hotkey at the window, or at a frame's document, which may be after we have heard it. */
  let lastInPage: Event | undefined;
  const reachedPage = (event: Event): unknown => (lastInPage = event);
  const isHotkey = (event: KeyboardEvent): boolean => event.defaultPrevented && event !== lastInPage;

  const noteValue = (field: HTMLElement): void => {
    const known = made.get(field);
    const last = known?.steps.at(-1);
    const goesOn = !!known && !!last && last === draft.last;
    const place = goesOn ? known.place : locate(field);
    const secret = secretKindOf(field);
    const step = stepFor(field, place, secret);
    let earlier = (known?.steps ?? []).slice(0, goesOn ? -1 : undefined);
    if (secret) {
      draft.secretNames.add(field.getAttribute('name') ?? '').delete('');
      // The first digits of a card number were typed before it could be known for one.
      const digits = (text: string): string => text.replace(/\D/g, '');
      const isStart = (each: Step): boolean =>
        each.type === 'change' &&
        !!digits(each.value) &&
        digits(valueOf(field)).includes(digits(each.value).slice(0, 4));
      for (const each of earlier.filter(isStart)) draft.replace(each);
      earlier = earlier.filter((each) => !isStart(each));
    }
    made.set(field, { place, steps: [...earlier, step] });
    if (goesOn) return draft.replace(last, step);
    draft.hold({});
    draft.act(step);
  };

  draft.beforeAdding.push(() => {
    const [key, edit] = [pending, edited];
    pending = edited = undefined;
    if (key && !isHotkey(key.event)) {
      const { event, field, before } = key;
      // An input mask cancels the key, and sets the value with no `input` event.
      const isMasked =
        field && !isEditable(field) && isCharacter(event.key) && valueOf(field) && valueOf(field) !== before;
      if (isMasked) return noteValue(field);
      if (!field || mattersIn(field, event)) {
        draft.hold(event);
        down.set(event.code || event.key, event.key);
        return draft.act({ type: 'keyDown', key: event.key });
      }
    }
    if (edit?.field.isConnected && valueOf(edit.field) !== edit.before) noteValue(edit.field);
  });
  const settleSoon = (): unknown => setTimeout(() => (pending || edited) && draft.settle());
  const watchEditor = (field: HTMLElement | undefined): void => {
    if (field && isEditable(field)) edited ??= { field, before: valueOf(field) };
    settleSoon();
  };

  listen<KeyboardEvent>('keydown', (event, target) => {
    const key = event.key ?? '';
    if (pending || edited) draft.settle();
    if (MODIFIER.test(key) || NO_KEY.test(key) || isComposing(event)) return;
    const field = fieldAround(target);
    if (!field && isCharacter(key) && mayHideField(target)) return;
    target.ownerDocument.documentElement.addEventListener('keydown', reachedPage, {
      capture: true,
      once: true,
    });
    pending = { event, field, before: field && !isEditable(field) ? valueOf(field) : '' };
    watchEditor(field);
  });
  listen<KeyboardEvent>('keyup', ({ key, code }) => {
    if (pending || edited) draft.settle();
    const pressed = down.get(code || key);
    if (down.delete(code || key) && pressed) draft.add({ type: 'keyUp', key: pressed });
    draft.release(key);
  });
  // Editors such as Lexical cancel these, and no `input` follows.
  listen('beforeinput paste cut compositionend', (_event, target) => watchEditor(fieldAround(target)));
  listen('input', (_event, target) => {
    const field = fieldAround(target);
    if (!field) return;
    // Enter may choose a suggestion, which the page then puts into the field.
    if (pending?.field === field && !pending.event.defaultPrevented) pending = undefined;
    edited = undefined;
    if (pending) draft.settle();
    noteValue(field);
  });
}
