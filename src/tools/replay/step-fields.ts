// What can be edited of each step, and the steps that can be added.
import { messageOf } from '../../base/errors.js';
import { isRecord } from '../../base/same-data.js';
import { checkStep } from './files/check-flow.js';
import type { Locator, Selector, Step } from './flow.js';

export interface StepField {
  label: string;
  text: string;
  placeholder?: string;
  /** The step with this field read from a text. It is not checked yet. */
  withText(text: string): unknown;
}

type Fields = Record<string, unknown>;

const TEXTS = { url: 'Address', value: 'Text', key: 'Key', expression: 'Expression' };
const WAITS = ['click', 'doubleClick', 'hover', 'change', 'waitForElement', 'waitForExpression'];
/** Between the parts of a selector, each of which is looked for inside the one before. */
const INSIDE = ' >>>> ';

/** A custom step has its fields in its parameters. */
const fieldsOf = (step: Step): Fields =>
  step.type === 'customStep' ? (isRecord(step.parameters) ? step.parameters : {}) : { ...step };

const withFields = (step: Step, fields: Fields): Step =>
  step.type === 'customStep'
    ? { ...step, parameters: { ...fieldsOf(step), ...fields } }
    : { ...step, ...fields };

/** Text that is no number stays text, for the check to name. */
function toNumber(text: string): unknown {
  const number = Number(text.replace(/\s*(ms|px|%)\s*$/, '').replace(/^(\d+),(\d\d?)$/, '$1.$2'));
  return text.trim() ? (Number.isNaN(number) ? text : number) : undefined;
}

const isOurs = (step: Step): boolean => step.type !== 'customStep' || step.name.startsWith('tweaklens.');

export const hasElement = (step: Step): boolean => isOurs(step) && Array.isArray(fieldsOf(step).selectors);

export function withElement(step: Step, { selectors, frame }: Locator, size: DOMRect): Step {
  const middle = 'offsetX' in fieldsOf(step) && { offsetX: size.width >> 1, offsetY: size.height >> 1 };
  return { ...withFields(step, { selectors, ...middle }), frame };
}

function selectorFields(step: Step): StepField[] {
  const selectors = hasElement(step) ? (fieldsOf(step).selectors as Selector[]) : [];
  return selectors.map((selector, index) => ({
    label: index ? 'Or' : 'Selector',
    text: [selector].flat().join(INSIDE),
    withText: (text) =>
      withFields(step, {
        selectors: selectors.flatMap((old, at) =>
          at !== index ? [old] : text.trim() ? [text.split(INSIDE)] : [],
        ),
      }),
  }));
}

export function stepFields(step: Step): StepField[] {
  if (!isOurs(step)) return [];
  const fields = fieldsOf(step);
  const field = (
    key: string,
    label: string,
    read: (text: string) => unknown,
    placeholder?: string,
  ): StepField => ({
    label,
    text: String(fields[key] ?? ''),
    placeholder,
    withText: (text) => withFields(step, { [key]: read(text) }),
  });
  const all = Object.entries(TEXTS).flatMap(([key, label]) =>
    key in fields ? field(key, label, String) : [],
  );
  all.push(...selectorFields(step));
  if (step.type === 'scroll') all.push(field('x', 'X', toNumber, '0'), field('y', 'Y', toNumber, '0'));
  if (step.type === 'waitForElement') all.push(field('count', 'Count', toNumber, '1'));
  if (step.type === 'customStep' && step.name === 'tweaklens.snapshot')
    all.push(field('name', 'Name', String), field('tolerance', 'Tolerance (%)', toNumber, '0'));
  if (WAITS.includes(step.type)) all.push(field('timeout', 'Timeout (ms)', toNumber, 'default'));
  return all;
}

/** What is wrong with a text for a field, if anything. */
export function fieldProblem(field: StepField, text: string): string | undefined {
  try {
    checkStep(field.withText(text), 0);
    return undefined;
  } catch (error) {
    return messageOf(error).replace(/^.*?: (parameters\.)?/, 'The ');
  }
}

const BODY = { selectors: ['body'] };

/** Each gives the steps that are added for it. */
export const NEW_STEPS: Record<string, () => Step[]> = {
  Click: () => [{ type: 'click', ...BODY, offsetX: 1, offsetY: 1 }],
  Hover: () => [{ type: 'hover', ...BODY }],
  'Enter text': () => [{ type: 'change', selectors: ['input'], value: '' }],
  'Press a key': () => [
    { type: 'keyDown', key: 'Enter' },
    { type: 'keyUp', key: 'Enter' },
  ],
  Scroll: () => [{ type: 'scroll', x: Math.round(scrollX), y: Math.round(scrollY) }],
  'Open an address': () => [{ type: 'navigate', url: location.href }],
  'Wait for an element': () => [{ type: 'waitForElement', ...BODY }],
  'Wait for an expression': () => [{ type: 'waitForExpression', expression: 'true' }],
};
