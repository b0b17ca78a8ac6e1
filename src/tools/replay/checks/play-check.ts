import { isOwnStep, type Step, type StepResult } from '../flow.js';
import { currentRun } from '../play/run.js';
import type { CheckOptions } from './screen-check.js';

/** For a run's `custom` hook: plays a step if it is a screen check. Compare's engine loads with the first one. */
export async function playCheck(
  step: Step,
  signal: AbortSignal,
  onMismatch?: CheckOptions['onMismatch'],
): Promise<StepResult | undefined> {
  if (!isOwnStep(step, 'tweaklens.snapshot')) return undefined;
  const { checkScreen } = await import('./screen-check.js');
  return checkScreen(step, { signal, timeout: step.timeout ?? currentRun()?.flow.timeout, onMismatch });
}
