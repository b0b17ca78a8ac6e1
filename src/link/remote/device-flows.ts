// A device's answers about recording and replaying. They load at the first such question.
import { keepForTab, readForTab } from '../../base/storage/tab-shelf.js';
import { isRecord } from '../../base/same-data.js';
import { describeStep } from '../../tools/replay/describe-step.js';
import { checkFlow } from '../../tools/replay/files/check-flow.js';
import { type CustomStep, isOwnStep } from '../../tools/replay/flow.js';
import {
  currentRun,
  resumeRun,
  type Run,
  type RunHooks,
  startRun as start,
} from '../../tools/replay/play/run.js';
import { resumeRecording, startRecording as begin } from '../../tools/replay/record/recording.js';
import type { Progress } from './flow-messages.js';
import type { Answer, Question } from './messages.js';

/** Between steps, so that a person can follow. */
const DELAY_MS = 250;
const ENDED: Progress = {
  status: 'stopped',
  index: 0,
  reason: 'The device was reloaded, or began another run.',
};

/** In place of a screen check, whose picture is of one screen only. */
const LEFT_OUT: CustomStep = { type: 'customStep', name: 'tweaklens.leftOut', parameters: null };

const hooksFor = (tag: unknown): RunHooks => ({
  secret: 'pause',
  allowExpression: () => isRecord(tag) && tag.allowsExpressions === true,
});

const followed = new WeakSet<Run>();

export const startRecording = (): void => void begin({ title: document.title.trim().slice(0, 60) || 'Flow' });

export function readRecording(): Answer<'readRecording'> {
  const { steps, problem } = resumeRecording() ?? {};
  const last = steps?.at(-1);
  return { steps: steps?.length, last: last && describeStep(last).join(' '), problem };
}

export function stopRecording(): Answer<'stopRecording'> {
  const recording = resumeRecording();
  if (!recording) throw new Error('The recording has already ended on the device.');
  return { flow: JSON.stringify(recording.stop()) };
}

export function startRun({ run: id, flow, allowsExpressions }: Question<'startRun'>): void {
  if (resumeRecording()) throw new Error('The device is recording.');
  const [checked, tag] = [checkFlow(JSON.parse(flow)), { remoteRun: id, allowsExpressions }];
  const steps = checked.steps.map((step) => (isOwnStep(step, 'tweaklens.snapshot') ? LEFT_OUT : step));
  follow(
    id,
    start(
      { ...checked, steps },
      { ...hooksFor(tag), tag, byPaths: true, delay: DELAY_MS, fresh: true, byPerson: true },
    ),
  );
}

export function readRun({ run: id }: Question<'readRun'>): Progress {
  const [run, kept] = [runOf(id), readForTab<[string, Progress]>('remote-run')];
  return run ? progressOf(run) : kept?.[0] === id ? kept[1] : ENDED;
}

export const steerRun = ({ run: id, verb }: Question<'steerRun'>): void => runOf(id)?.[verb]();

function runOf(id: string): Run | undefined {
  const run = resumeRun(hooksFor) ?? currentRun();
  return isRecord(run?.tag) && run.tag.remoteRun === id ? follow(id, run) : undefined;
}

/** Keeps the result, since the app may load another page before it is asked for. */
function follow(id: string, run: Run): Run {
  if (!followed.has(run)) void run.finished.then(() => keepForTab('remote-run', [id, progressOf(run)]));
  followed.add(run);
  // The overlay may have resumed it first.
  run.hooks = hooksFor(run.tag);
  return run;
}

function progressOf({ status, index, results, waitsFor, flow }: Run): Progress {
  if (status === 'failed')
    return { status, index: Math.max(0, results.length - 1), reason: results.at(-1)?.reason };
  const hasLeftOut =
    status === 'passed' && flow.steps.some((step) => 'name' in step && step.name === LEFT_OUT.name);
  return { status, index, reason: hasLeftOut ? 'Screen checks were left out.' : waitsFor };
}
