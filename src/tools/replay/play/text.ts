// Puts text into fields so that React, Vue, Lit and editors all see it.
import { quote } from '../../../base/errors.js';
import { nameOf } from '../../../page/element-name.js';
import {
  fieldAround,
  inputTypeOf,
  isEditable,
  isSelect,
  isTextField,
  type TextField,
  valueOf,
} from '../fields.js';
import { madeUp } from '../made-up.js';
import { viewOf } from '../windows.js';
import { send, sendChange } from './events.js';
import { moveFocus, oweChange } from './focus.js';

/** These have no caret, and say `change` at once. */
const PICKED = /^(range|color|date|time|datetime-local|month|week)$/;

export const isPicked = (field: Element): boolean => PICKED.test(inputTypeOf(field) ?? '');

/** React watches the `value` of each field, and ignores an event after a write that it saw. So this goes past it. */
export function setValue(field: TextField, value: string, init: InputEventInit = {}): void {
  const view = viewOf(field);
  const { prototype } = field.localName === 'input' ? view.HTMLInputElement : view.HTMLTextAreaElement;
  Reflect.set(prototype, 'value', value, field);
  announceInput(field, init);
}

function announceInput(field: Element, init: InputEventInit): void {
  if (!isPicked(field) && !isSelect(field)) oweChange(field);
  send(field, 'InputEvent', 'input', { cancelable: false, ...init });
  if (isPicked(field) || isSelect(field)) sendChange(field);
}

const COMMANDS: Record<string, string> = {
  deleteContentBackward: 'delete',
  deleteContentForward: 'forwardDelete',
};

/** Types or deletes at the caret. `inputType` is that of the `input` event. */
export function editAtCaret(field: HTMLElement, inputType: string, data = ''): void {
  const init = { inputType, data: inputType === 'insertText' ? data : null };
  if (field.matches(':read-only') || isPicked(field) || !send(field, 'InputEvent', 'beforeinput', init))
    return;
  if (!isTextField(field) || field.selectionStart === null) {
    // Nothing else reaches the caret of editable content, or of an email or number field.
    const isFocused = field.contains((field.getRootNode() as Document).activeElement);
    const isDone =
      isFocused &&
      madeUp(() => field.ownerDocument.execCommand(COMMANDS[inputType] ?? inputType, false, data));
    if (isDone) return;
    if (isTextField(field))
      return setValue(field, inputType in COMMANDS ? field.value.slice(0, -1) : field.value + data, init);
    field.append(data);
    return void send(field, 'InputEvent', 'input', init);
  }
  const { value, maxLength } = field;
  let [start, end] = [field.selectionStart, field.selectionEnd ?? 0];
  if (start === end && inputType === 'deleteContentBackward')
    start -= [...value.slice(0, start)].at(-1)?.length ?? 0;
  if (start === end && inputType === 'deleteContentForward') end += [...value.slice(end)][0]?.length ?? 0;
  const isTooLong = maxLength >= 0 && !!data && value.length - (end - start) + data.length > maxLength;
  if (isTooLong || (start === end && !data)) return;
  field.setRangeText(data, start, end, 'end');
  announceInput(field, init);
}

/** Chooses options by value, or else by their words. */
export function choose(select: HTMLSelectElement, values: readonly string[]): void {
  const options = [...select.options];
  const chosen = values.map((value) => {
    const option =
      options.find((each) => each.value === value) ?? options.find(({ label }) => label === value);
    if (!option) throw new Error(`${nameOf(select)} has no option ${quote(value)}`);
    return option;
  });
  moveFocus(select);
  if (select.multiple) for (const option of options) option.selected = chosen.includes(option);
  else select.selectedIndex = chosen[0]?.index ?? -1;
  announceInput(select, {});
}

/** The field that a step means: this element, the one around it, or the one in a web component. */
export function fieldMeantBy(element: Element): HTMLElement | undefined {
  const inner =
    (element as HTMLLabelElement).control ??
    element.shadowRoot?.querySelector('input,textarea,select,[contenteditable]');
  return fieldAround(element) ?? (inner ? fieldAround(inner) : undefined);
}

/** Selects what `fill` will replace. An editor reads the selection only after its event, a task later. */
export function selectForFill(field: HTMLElement, value: string): void {
  moveFocus(field);
  if (!isEditable(field)) return;
  const selection = field.ownerDocument.getSelection();
  let last: Node = field;
  while (last.lastChild && last.lastChild.nodeName !== 'BR') last = last.lastChild;
  // Adding to what is there keeps its formatting.
  if (value.startsWith(valueOf(field)))
    selection?.collapse(last, last.nodeValue?.length ?? Math.max(0, last.childNodes.length - 1));
  else selection?.selectAllChildren(field);
}

/** The edits that turn editable content into `value`, after `selectForFill`. */
export function editsFor(field: HTMLElement, value: string): [inputType: string, data?: string][] {
  const now = valueOf(field);
  const rest = value.startsWith(now) ? value.slice(now.length) : value;
  if (!value && now) return [['deleteContentBackward']];
  return rest
    .split(/(\n)/)
    .filter(Boolean)
    .map((part) => (part === '\n' ? ['insertParagraph'] : ['insertText', part]));
}

/** Gives a field, a `<select>` or editable content its whole value. Throws if it cannot have it. */
export function fill(element: Element, value: string): void {
  const field = fieldMeantBy(element);
  if (!field) throw new Error(`${nameOf(element)} is not a field`);
  if (isSelect(field)) return choose(field, [value]);
  selectForFill(field, value);
  if (!isTextField(field)) return editsFor(field, value).forEach((edit) => editAtCaret(field, ...edit));
  if (isPicked(field)) return setValue(field, value);
  // Pages that search as one types wait for a key. It names none, so that no shortcut answers.
  const key = { key: 'Unidentified' };
  const init = value ? { inputType: 'insertText', data: value } : { inputType: 'deleteContentBackward' };
  send(field, 'KeyboardEvent', 'keydown', key);
  send(field, 'InputEvent', 'beforeinput', init);
  setValue(field, value, init);
  send(field, 'KeyboardEvent', 'keyup', key);
}
