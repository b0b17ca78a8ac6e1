// `record` and `replay`, as apps and tests call them.
import { messageOf } from '../../base/errors.js';
import { playCheck } from './checks/play-check.js';
import { checkFlow } from './files/check-flow.js';
import type { Flow, ReplayResult } from './flow.js';
import { resumeRun, type Run, type RunHooks, startRun } from './play/run.js';
import { resumeRecording, startRecording } from './record/recording.js';
import { unfinishedRunTag } from './unfinished.js';

export interface Recording {
  /** Ends the recording, and gives it as the JSON of Chrome DevTools' Recorder. */
  stop(): Promise<Flow>;
}

export interface ReplayOptions {
  /** Stops the run when it aborts. */
  signal?: AbortSignal;
  /** Says whether a `waitForExpression` step may run its code. By default the browser's `confirm` asks. */
  allowExpression?(expression: string): boolean | Promise<boolean>;
  /** Gives the text for a password or card field, which a flow never holds. */
  secret?(field: Element, kind: 'password' | 'card'): string | undefined | Promise<string | undefined>;
  /** Plays a flow from any other site by its paths. One from `localhost` or the local network always is. */
  byPaths?: boolean;
}

const TAG = 'api';
const joined = new WeakSet<Run>();

const hooksFor = ({ allowExpression, secret }: ReplayOptions): RunHooks => ({
  allowExpression:
    allowExpression ?? ((code) => confirm(`A flow wants to run this code in the page:\n\n${code}`)),
  secret,
  custom: (step, { signal }) => playCheck(step, signal),
});

/**
 * Starts to record what is done in the page. After a page load, or while a recording is on, it gives that one.
 * @example const recording = record(); const flow = await recording.stop();
 */
export function record({ title = 'Recording' }: { title?: string } = {}): Recording {
  if (typeof document === 'undefined')
    throw new Error('record: there is no page to record. Call it in the browser.');
  const recording = resumeRecording() ?? startRecording({ title: String(title), tag: TAG });
  return { stop: async () => structuredClone(recording.stop()) };
}

/**
 * Plays a flow in this page. A failed step ends it, and it never rejects. If a step loads a page, call it again
 * there with the same flow, and it gives the result of the run that goes on.
 * @example const { ok, steps } = await replay(flow);
 */
export async function replay(flow: Flow, options: ReplayOptions = {}): Promise<ReplayResult> {
  try {
    if (typeof document === 'undefined')
      throw new Error('There is no page to play it in. Call replay in the browser.');
    const checked = checkFlow(flow);
    const [{ signal, byPaths }, hooks] = [options, hooksFor(options)];
    let run = resumeRun(hooks);
    if (run?.tag === TAG && !joined.has(run) && JSON.stringify(run.flow) === JSON.stringify(checked)) {
      joined.add(run);
      run.hooks = { ...run.hooks, ...hooks };
    } else run = startRun(checked, { ...hooks, byPaths, tag: TAG });
    const stop = run.stop.bind(run);
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    return await run.finished.finally(() => signal?.removeEventListener('abort', stop));
  } catch (error) {
    return { ok: false, steps: [{ ok: false, reason: messageOf(error) }] };
  }
}

/** Goes on with what the last page left, also where no overlay would. */
export function resumeUnfinished(): void {
  if (typeof document === 'undefined') return;
  resumeRecording();
  if (unfinishedRunTag() === TAG) resumeRun(hooksFor({}));
}
