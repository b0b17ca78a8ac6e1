import * as v from 'valibot';
import { quote } from '../../../base/errors.js';
import { isRecord } from '../../../base/same-data.js';
import { ShareError } from '../../../core/share/share-error.js';
import type { Flow, Step } from '../flow.js';
import { COMMON, OWN_PARAMETERS, STEP_SHAPES, text, timeout } from './step-shapes.js';

export { MOST_TEXT } from './step-shapes.js';

export const MOST_STEPS = 2000;

const FLOW = v.object({
  title: v.optional(text, 'Untitled'),
  timeout,
  selectorAttribute: v.optional(text),
  steps: v.array(v.unknown(), 'a list'),
});

/** A copy of outside data that holds only what a flow may. Throws an error that names the step and the cause. */
export function checkFlow(data: unknown): Flow {
  if (!isRecord(data) || Array.isArray(data))
    throw new ShareError(`A flow is an object with a title and steps, and this is ${quote(data)}.`);
  const flow = parse(FLOW, data, 'This is not a flow');
  if (flow.steps.length > MOST_STEPS)
    throw new ShareError(`This flow has ${flow.steps.length} steps, and the most is ${MOST_STEPS}.`);
  return { ...flow, steps: flow.steps.map(checkStep) };
}

/** The same for the step at an index. */
export function checkStep(step: unknown, index: number): Step {
  const where = `Step ${index + 1}`;
  if (!isRecord(step) || Array.isArray(step))
    throw new ShareError(`${where} is ${quote(step)}, and must be an object.`);
  const { type, name } = step;
  if (!isKeyOf(STEP_SHAPES, type)) {
    const found = type === undefined ? 'is missing' : `is ${quote(type)}`;
    throw new ShareError(
      `${where}: type ${found}, and must be one of ${Object.keys(STEP_SHAPES).join(', ')}.`,
    );
  }
  const isOwn = type === 'customStep' && isKeyOf(OWN_PARAMETERS, name);
  const entries: v.ObjectEntries = {
    type: v.string(),
    ...STEP_SHAPES[type],
    ...(isOwn && { parameters: OWN_PARAMETERS[name] }),
    ...COMMON,
  };
  return parse(v.object(entries), step, `${where} (${isOwn ? name : type})`) as unknown as Step;
}

const isKeyOf = <Table extends object>(table: Table, key: unknown): key is keyof Table & string =>
  typeof key === 'string' && Object.hasOwn(table, key);

function parse<Shape extends v.GenericSchema>(
  shape: Shape,
  data: unknown,
  where: string,
): v.InferOutput<Shape> {
  const { output, issues } = v.safeParse(shape, data, { abortEarly: true });
  if (!issues) return output;
  const [{ input, message, path = [] }] = issues;
  const field = path.map(({ key }) =>
    typeof key === 'number' ? `[${key}]` : `.${String(key).slice(0, 60)}`,
  );
  const fault = input === undefined ? 'is missing' : `must be ${message}`;
  const found = input === undefined || typeof input === 'object' ? '' : `, not ${quote(input)}`;
  throw new ShareError(`${where}: ${field.join('').slice(1)} ${fault}${found}.`);
}
