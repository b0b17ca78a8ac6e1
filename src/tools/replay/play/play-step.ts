import { history } from '../../../core/history.js';
import { editsOf } from '../../../core/review.js';
import { getStore } from '../../../core/store.js';
import { reviewIncoming } from '../../styles/incoming.js';
import { type CustomStep, isOwnStep, type Step, type TweaksStep } from '../flow.js';
import type { StepContext } from './context.js';
import { expectNavigation, playNavigate } from './navigation-steps.js';
import { playClick, playDrag, playHover, playScroll } from './pointer-steps.js';
import { playChange, playChoose, playKey, playSecret } from './typing-steps.js';
import { nextFrame, unlessAborted } from './waiting.js';
import { playWaitForElement, playWaitForExpression } from './waiting-steps.js';

/** Plays one step, and lets the page answer it. Throws the reason if it fails. */
export async function playStep(step: Step, context: StepContext): Promise<void> {
  const arrival = expectNavigation(step, context);
  await unlessAborted(act(step, context), context.signal);
  await nextFrame(context.signal);
  await arrival();
}

function act(step: Step, context: StepContext): Promise<void> | void {
  switch (step.type) {
    case 'click':
    case 'doubleClick':
      return playClick(step, context);
    case 'hover':
      return playHover(step, context);
    case 'change':
      return playChange(step, context);
    case 'keyDown':
    case 'keyUp':
      return playKey(step, context);
    case 'scroll':
      return playScroll(step, context);
    case 'navigate':
      return playNavigate(step, context);
    case 'waitForElement':
      return playWaitForElement(step, context);
    case 'waitForExpression':
      return playWaitForExpression(step, context);
    case 'customStep':
      return playCustom(step, context);
    case 'setViewport':
      if (step.width === innerWidth && step.height === innerHeight) return;
      return context.note(
        `Recorded at ${step.width}×${step.height}, and played at ${innerWidth}×${innerHeight}.`,
      );
    case 'emulateNetworkConditions':
      return context.note('A page cannot slow its own connection, so this was skipped.');
    case 'close':
      return context.note('The tab was left open.');
  }
}

async function playCustom(step: CustomStep, context: StepContext): Promise<void> {
  const { index, signal } = context;
  const { name } = step;
  const result = await context.hooks.custom?.(step, { index, signal });
  signal.throwIfAborted();
  if (result && !result.ok) throw new Error(result.reason ?? `The step ${name} failed.`);
  if (result) return void (result.note && context.note(result.note));
  if (isOwnStep(step, 'tweaklens.drag')) return playDrag(step, context);
  if (isOwnStep(step, 'tweaklens.secret')) return playSecret(step, context);
  if (isOwnStep(step, 'tweaklens.choose')) return playChoose(step, context);
  if (isOwnStep(step, 'tweaklens.tweaks')) return playTweaks(step, context);
  context.note(`Nothing here plays the custom step ${name}, so it was skipped.`);
}

function playTweaks({ parameters }: TweaksStep, context: StepContext): void {
  const findings = reviewIncoming(getStore(), parameters.values);
  context.acting();
  history.edit(editsOf(findings));
  for (const finding of findings)
    if (finding.outcome === 'rejected') context.note(`${finding.path} was left out: ${finding.reason}.`);
}
