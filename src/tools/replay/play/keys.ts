// Keys, and what a browser does for a real one.
import { attempt } from '../../../base/errors.js';
import { fieldAround, inputTypeOf, isEditable, isSelect, isTextField, type TextField } from '../fields.js';
import { madeUp } from '../made-up.js';
import type { Modifiers } from '../record/draft.js';
import { pathUp, send } from './events.js';
import { commitChange, focused, moveFocus, radioGroupOf, tabFrom } from './focus.js';
import { keyNamed } from './key-names.js';
import { choose, editAtCaret, setValue } from './text.js';

const PRESSED_BY_SPACE =
  'button,summary,input:is([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset],[type=image])';
const PRESSED_BY_ENTER =
  'a[href],area[href],button,summary,input:is([type=button],[type=submit],[type=reset],[type=image])';
const DIRECTIONS = new Map([
  ['ArrowUp', -1],
  ['ArrowLeft', -1],
  ['ArrowDown', 1],
  ['ArrowRight', 1],
]);

/** Where Space went down uncancelled. It clicks when it comes up there. */
let spaceOn: WeakRef<Element> | undefined;

const click = (element: Element, held: Modifiers = {}): unknown =>
  element.matches(':disabled') || send(element, 'PointerEvent', 'click', { ...held, pointerId: -1 });

function initFor(name: string, held: Modifiers): KeyboardEventInit & { key: string } {
  const facts = keyNamed(name, held.shiftKey);
  return { ...held, ...facts, which: facts.keyCode };
}

export function keyDown(name: string, held: Modifiers = {}): void {
  const init = initFor(name, held);
  const { key } = init;
  if (!send(focused(), 'KeyboardEvent', 'keydown', init)) return;
  // A listener may have moved the focus, and the rest follows it.
  const target = focused();
  const field = fieldAround(target);
  const isCommand = held.ctrlKey || held.metaKey;
  const isTyped = [...key].length === 1 && !isCommand;
  if (isTyped || key === 'Enter') {
    const charCode = isTyped ? (key.codePointAt(0) ?? 0) : 13;
    if (!send(target, 'KeyboardEvent', 'keypress', { ...init, charCode, keyCode: charCode, which: charCode }))
      return;
  }
  if (key === 'Tab') tabFrom(target, !!held.shiftKey);
  else if (key === 'Escape') closeTopmost(target);
  else if (key === 'Enter') enter(target, held);
  else if (key === ' ' && target.matches(PRESSED_BY_SPACE)) spaceOn = new WeakRef(target);
  else if (inputTypeOf(target) === 'radio') nextRadio(target as HTMLInputElement, key);
  else if (!field) scrollByKey(target, key, held);
  else if (isSelect(field)) nextOption(field, key);
  else if (isTyped) editAtCaret(field, 'insertText', key);
  else if (key === 'Backspace') editAtCaret(field, 'deleteContentBackward');
  else if (key === 'Delete') editAtCaret(field, 'deleteContentForward');
  else if (isCommand && key === 'a')
    madeUp(() =>
      isTextField(field) ? field.select() : field.ownerDocument.getSelection()?.selectAllChildren(field),
    );
  else if (isTextField(field)) moveIn(field, key);
}

export function keyUp(name: string, held: Modifiers = {}): void {
  const [init, target] = [initFor(name, held), focused()];
  const goesOn = send(target, 'KeyboardEvent', 'keyup', init);
  if (init.key !== ' ') return;
  if (goesOn && spaceOn?.deref() === target) click(target, held);
  spaceOn = undefined;
}

function enter(target: HTMLElement, held: Modifiers): void {
  if (target.matches(PRESSED_BY_ENTER)) return void click(target, held);
  if (target.localName !== 'input') {
    const field = fieldAround(target);
    if (!field || isSelect(field) || held.ctrlKey || held.metaKey) return;
    return editAtCaret(
      field,
      isEditable(field) && !held.shiftKey ? 'insertParagraph' : 'insertLineBreak',
      '\n',
    );
  }
  commitChange();
  const { form } = target as HTMLInputElement;
  if (!form?.isConnected) return;
  // A field's name may hide any property of its form.
  const ofForm = [
    ...(form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button,input'),
  ].filter((each) => each.form === form);
  const button = ofForm.find(({ type }) => type === 'submit' || type === 'image');
  if (button) click(button);
  else if (ofForm.filter(isTextField).length <= 1)
    madeUp(() => HTMLFormElement.prototype.requestSubmit.call(form));
}

/** Closes the popovers that a press or Escape closes. Returns whether there was one. */
export function dismissPopovers(
  document: Document,
  keep: (popover: HTMLElement) => boolean,
  most = Infinity,
): boolean {
  const open = attempt(() => [...document.querySelectorAll<HTMLElement>(':popover-open')]) ?? [];
  const closing = open
    .filter((popover) => popover.popover !== 'manual' && !keep(popover))
    .reverse()
    .slice(0, most);
  for (const popover of closing) attempt(() => popover.hidePopover());
  return closing.length > 0;
}

function closeTopmost(target: HTMLElement): void {
  if (dismissPopovers(target.ownerDocument, () => false, 1)) return;
  const dialog =
    pathUp(target).find((at) => at.matches('dialog:modal')) ??
    [...target.ownerDocument.querySelectorAll('dialog:modal')].at(-1);
  if (!dialog || dialog.getAttribute('closedby') === 'none') return;
  if (send(dialog, 'Event', 'cancel', { bubbles: false, composed: false }))
    (dialog as HTMLDialogElement).close();
}

function nextRadio(radio: HTMLInputElement, key: string): void {
  const [group, direction] = [radioGroupOf(radio), DIRECTIONS.get(key)];
  const next = direction && group.at((group.indexOf(radio) + direction) % group.length);
  if (!next) return;
  moveFocus(next, true);
  click(next);
}

function nextOption(select: HTMLSelectElement, key: string): void {
  const direction = DIRECTIONS.get(key);
  const options = [...select.options].filter((option) => option.selected || !option.disabled);
  const next = direction && options[options.findIndex(({ selected }) => selected) + direction];
  if (next) choose(select, [next.value]);
}

/** Moves the caret, or steps a number. */
function moveIn(field: TextField, key: string): void {
  const direction = DIRECTIONS.get(key) ?? 0;
  const isUpright = /Up|Down/.test(key);
  if (direction && (field.type === 'range' || (field.type === 'number' && isUpright))) {
    // On a copy, since React must not see the write.
    const copy = field.cloneNode() as HTMLInputElement;
    attempt(() => copy.stepUp(isUpright ? -direction : direction));
    if (copy.value !== field.value && !field.readOnly) setValue(field, copy.value);
    return;
  }
  const { selectionStart: start, selectionEnd: end, value } = field;
  if (start === null || end === null || isUpright) return;
  const beside = start === end ? Math.max(0, start + direction) : direction < 0 ? start : end;
  const caret = key === 'Home' ? 0 : key === 'End' ? value.length : direction ? beside : undefined;
  if (caret !== undefined) field.setSelectionRange(caret, caret);
}

function scrollByKey(target: HTMLElement, key: string, held: Modifiers): void {
  const scrolls = (at: Element): boolean =>
    at.scrollHeight > at.clientHeight && /auto|scroll/.test(getComputedStyle(at).overflowY);
  const scroller =
    pathUp(target).find((at) => at.localName !== 'body' && scrolls(at)) ??
    target.ownerDocument.scrollingElement;
  if (!scroller) return;
  const [page, all] = [scroller.clientHeight * 0.875, scroller.scrollHeight];
  const ways = {
    ArrowDown: 40,
    ArrowUp: -40,
    PageDown: page,
    PageUp: -page,
    End: all,
    Home: -all,
    ' ': held.shiftKey ? -page : page,
  };
  if (Object.hasOwn(ways, key))
    scroller.scrollBy({ top: ways[key as keyof typeof ways], behavior: 'instant' });
}
