import { quote } from '../../../base/errors.js';
import { inputTypeOf, isEditable, isSelect, isTextField, valueOf } from '../fields.js';
import type { ChangeStep, ChooseStep, KeyStep, SecretStep, Selector } from '../flow.js';
import type { StepContext } from './context.js';
import { focused, moveFocus } from './focus.js';
import { clickOn } from './input.js';
import { keyNamed } from './key-names.js';
import { keyDown, keyUp } from './keys.js';
import { reach, type Where } from './reach.js';
import { choose, editAtCaret, editsFor, fieldMeantBy, fill, selectForFill } from './text.js';
import { nextFrame, sleep } from './waiting.js';

const FLAGS = new Map([
  ['Shift', 'shiftKey'],
  ['Control', 'ctrlKey'],
  ['Alt', 'altKey'],
  ['Meta', 'metaKey'],
] as const);

const isToggle = (element: Element): element is HTMLInputElement =>
  /^(checkbox|radio)$/.test(inputTypeOf(element) ?? '');

async function fieldFor(
  selectors: Selector[],
  where: Where,
  values: string[],
  context: StepContext,
): Promise<HTMLElement> {
  const { field } = await reach(selectors, where, context, (element) => {
    const field = isToggle(element) ? element : fieldMeantBy(element);
    if (!field) return inputTypeOf(element) === 'file' ? 'no script can choose a file' : 'it is not a field';
    if (field.matches(':disabled')) return 'disabled';
    if (isTextField(field) && field.readOnly) return 'read-only';
    const lacks = (wanted: string): boolean =>
      isSelect(field) && ![...field.options].some(({ value, label }) => wanted === value || wanted === label);
    const missing = values.find(lacks);
    return missing === undefined ? { field } : `it has no option ${quote(missing)}`;
  });
  field.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  return field;
}

async function put(field: HTMLElement, value: string, { signal }: StepContext): Promise<void> {
  if (isToggle(field)) return void (field.checked !== (value !== 'false' && value !== '') && clickOn(field));
  if (!isEditable(field)) {
    moveFocus(field);
    // A field may format itself when it gets the focus.
    await Promise.resolve();
    return fill(field, value);
  }
  selectForFill(field, value);
  await nextFrame(signal);
  for (const edit of editsFor(field, value)) {
    editAtCaret(field, ...edit);
    await nextFrame(signal);
  }
}

export async function playChange(step: ChangeStep, context: StepContext): Promise<void> {
  const field = await fieldFor(step.selectors, step, [step.value], context);
  context.acting();
  await put(field, step.value, context);
}

export async function playChoose(step: ChooseStep, context: StepContext): Promise<void> {
  const { selectors, values } = step.parameters;
  const field = await fieldFor(selectors, step, values, context);
  if (!isSelect(field)) throw new Error('Several options can be chosen only in a <select>.');
  context.acting();
  choose(field, values);
}

export async function playSecret(step: SecretStep, context: StepContext): Promise<void> {
  const { selectors, kind } = step.parameters;
  const { secret } = context.hooks;
  const field = await fieldFor(selectors, step, [], context);
  const what = kind === 'card' ? "card's details" : 'password';
  const value = typeof secret === 'function' ? await secret(field, kind) : undefined;
  context.signal.throwIfAborted();
  if (typeof value === 'string') return (context.acting(), put(field, value, context));
  moveFocus(field);
  if (valueOf(field)) return;
  if (secret !== 'pause')
    throw new Error(
      `A flow does not keep the ${what}. Fill in that field first, or give replay the \`secret\` option.`,
    );
  await context.waitForPerson(`Type the ${what} in the page, then go on.`, field);
  moveFocus(field);
}

/** A key has no element to wait for. So a menu or a list of suggestions gets this long to answer the step before. */
const BEFORE_KEY_MS = 50;

export async function playKey({ type, key }: KeyStep, context: StepContext): Promise<void> {
  const flag = FLAGS.get(keyNamed(key).key as 'Shift');
  if (flag) context.held[flag] = type === 'keyDown';
  else if (type === 'keyDown') await sleep(BEFORE_KEY_MS, context.signal);
  const target = focused();
  context.show(target.localName === 'body' ? undefined : target);
  context.acting();
  (type === 'keyDown' ? keyDown : keyUp)(key, context.held);
}
