import { attempt, messageOf, quote } from '../../../base/errors.js';
import type { WaitForElementStep, WaitForExpressionStep } from '../flow.js';
import { listSelectors } from '../selectors/find.js';
import { isShown, queryAll } from '../selectors/query.js';
import type { StepContext } from './context.js';
import { missingWindow, seconds, windowFor } from './reach.js';
import { sleep, unlessAborted, until } from './waiting.js';

const COUNTS = {
  '>=': ['at least', (found: number, count: number) => found >= count],
  '==': ['exactly', (found: number, count: number) => found === count],
  '<=': ['at most', (found: number, count: number) => found <= count],
} as const;

/** Whether `actual` has all that `wanted` has. */
function hasAll(wanted: unknown, actual: unknown): boolean {
  if (!wanted || typeof wanted !== 'object' || !actual || typeof actual !== 'object')
    return wanted === actual;
  return Object.entries(wanted).every(([key, value]) => hasAll(value, Reflect.get(actual, key)));
}

export async function playWaitForElement(step: WaitForElementStep, context: StepContext): Promise<void> {
  const { selectors, count = 1, operator = '>=', visible = true, attributes = {}, properties = {} } = step;
  const [words, fits] = COUNTS[operator];
  let seen = '';
  const holds = (): boolean => {
    const document = windowFor(step)?.document;
    let found: Element[] = [];
    for (const selector of document ? selectors : [])
      if (document && !found.length) found = attempt(() => queryAll(document, selector)) ?? [];
    // Chrome counts hidden elements too, so that waiting for one to go would never end.
    if (!visible) found = found.filter(isShown);
    context.show(found[0]);
    const wrong = [
      ...Object.entries(attributes).filter(([name, value]) =>
        found.some((element) => element.getAttribute(name) !== value),
      ),
      ...Object.entries(properties).filter(([name, value]) =>
        found.some((element) => !hasAll(value, Reflect.get(element, name))),
      ),
    ][0];
    seen = document
      ? `Found ${found.length}${wrong ? `, but ${wrong[0]} is not ${quote(wrong[1])}` : ''}.`
      : missingWindow(step);
    return (fits(found.length, count) && !wrong) === visible;
  };
  if (await until(holds, context.timeout, context.signal)) return;
  const wanted = `${words} ${count} of ${listSelectors(selectors)}`;
  throw new Error(
    `Waited ${seconds(context.timeout)} for ${visible ? wanted : `there to be no longer ${wanted}`}. ${seen}`,
  );
}

export async function playWaitForExpression(
  step: WaitForExpressionStep,
  context: StepContext,
): Promise<void> {
  const { expression } = step;
  const { hooks, timeout, signal } = context;
  if ((await unlessAborted(hooks.allowExpression?.(expression, signal), signal)) !== true)
    throw new Error(`The expression ${quote(expression)} was not allowed to run.`);
  context.acting();
  let last = '';
  const isTrue = async (waited: number): Promise<boolean> => {
    const view = windowFor(step);
    last = view ? '' : ` ${missingWindow(step)}`;
    try {
      // Its promise may never settle.
      return !!(await Promise.race([view?.eval(expression), sleep(Math.max(0, timeout - waited), signal)]));
    } catch (error) {
      // A frame has its own class of error.
      const { name, message } = Object(error) as Partial<Error>;
      if (name === 'EvalError')
        throw new Error("This page's Content Security Policy forbids evaluating text.", { cause: error });
      last = ` It threw: ${message ?? messageOf(error)}`;
      return false;
    }
  };
  if (!(await until(isTrue, timeout, signal)))
    throw new Error(`${quote(expression)} was not true within ${seconds(timeout)}.${last}`);
}
