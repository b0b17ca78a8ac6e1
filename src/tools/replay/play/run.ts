import { messageOf } from '../../../base/errors.js';
import { pageWide } from '../../../base/page-wide.js';
import { realDate } from '../../../base/real-time.js';
import { isComposing } from '../../../page/focus.js';
import { abortedWith } from '../../../page/listen.js';
import { announce } from '../activity.js';
import type { Flow, ReplayResult, Step, StepResult } from '../flow.js';
import type { Modifiers } from '../record/draft.js';
import { leaveUnfinished, type RunSettings, takeUnfinished } from '../unfinished.js';
import type { RunHooks, StepContext } from './context.js';
import { commitChange } from './focus.js';
import { leavesOrigin, type LoadOptions, Loads } from './loads.js';
import { markElement } from './mark.js';
import { stayInOrigin } from './origin-guard.js';
import { playStep } from './play-step.js';
import { pageStarted, sleep, unlessAborted } from './waiting.js';

export type { RunHooks } from './context.js';
export interface RunOptions extends RunHooks, RunSettings, LoadOptions {}
export type RunStatus = 'playing' | 'paused' | 'passed' | 'failed' | 'stopped';

const TIMEOUT_MS = 5000;
/** A page that loads later than this after a run left was not loaded by it. */
const RESUME_MS = 120_000;

const holder = (): { current?: Run } => pageWide('replay.run.v1', () => ({}));

/** One playing of a flow. When a step loads a page, it goes on there, once that calls `resumeRun`. */
export class Run {
  status: RunStatus;
  /** Where the present step acts. */
  element: Element | undefined;
  /** What a person has to do before the run can go on. */
  waitsFor: string | undefined;
  hooks: RunHooks;
  readonly tag: unknown;
  /** Never rejects. It stays pending in a page that a step has left. */
  readonly finished: Promise<ReplayResult>;
  readonly #life = new AbortController();
  readonly #loads: Loads;
  readonly #held: Modifiers = {};
  #hasActed = false;
  #hasLeft = false;
  #goOn: (() => void) | undefined;
  #mayStep = false;

  /** @param results Those of the steps that earlier pages played. */
  constructor(
    readonly flow: Flow,
    private readonly options: RunOptions,
    public results: readonly StepResult[] = [],
    readonly isResumed = false,
  ) {
    this.tag = options.tag;
    this.hooks = options;
    this.status = options.paused ? 'paused' : 'playing';
    this.#loads = new Loads(flow, options, isResumed);
    this.finished = Promise.resolve().then(() => this.#playAll());
  }

  /** The step that is being played, or comes next, or has failed. */
  get index(): number {
    return this.results.length - Number(this.results.at(-1)?.ok === false);
  }

  get #isOn(): boolean {
    return !this.#life.signal.aborted;
  }

  /** Pauses before the next step. */
  pause(): void {
    if (this.#isOn) this.#set('paused');
  }

  play(): void {
    if (this.#isOn) this.#set('playing');
    this.#goOn?.();
  }

  /** Plays one step, and pauses. */
  step(): void {
    this.pause();
    this.#mayStep = !this.#goOn;
    this.#goOn?.();
  }

  stop(): void {
    if (!this.#isOn) return;
    this.#life.abort(new Error('The run was stopped.'));
    this.#set('stopped');
  }

  #set(status: RunStatus): void {
    this.status = status;
    announce();
  }

  async #whilePaused(): Promise<void> {
    if (this.status === 'paused' && !this.#mayStep)
      await unlessAborted(new Promise<void>((resolve) => (this.#goOn = resolve)), this.#life.signal);
    this.#goOn = undefined;
    this.#mayStep = false;
  }

  async #playAll(): Promise<ReplayResult> {
    const { signal } = this.#life;
    const fail = (reason: string): void => this.#life.abort(new Error(reason));
    try {
      signal.throwIfAborted();
      addEventListener('pagehide', () => this.#leave(), { signal });
      stayInOrigin(signal, (address) => fail(leavesOrigin(address)));
      this.#loads.watch(signal, fail);
      markElement(() => this.element, signal);
      if (this.index < this.flow.steps.length) await pageStarted(signal);
      for (const step of this.flow.steps.slice(this.index)) {
        await this.#whilePaused();
        await this.#play(step);
      }
      commitChange();
      this.status = 'passed';
    } catch (error) {
      if (this.#hasLeft) return new Promise(() => undefined);
      this.results = [
        ...this.results,
        { ok: false, reason: messageOf(signal.aborted ? signal.reason : error) },
      ];
      if (this.status !== 'stopped') this.status = 'failed';
    }
    this.#life.abort();
    this.waitsFor = this.element = undefined;
    announce();
    return { ok: this.status === 'passed', steps: [...this.results] };
  }

  async #play(step: Step): Promise<void> {
    const { signal } = this.#life;
    const notes = new Set<string>();
    const context: StepContext = {
      flow: this.flow,
      index: this.index,
      hooks: this.hooks,
      loads: this.#loads,
      held: this.#held,
      signal,
      timeout: step.timeout ?? this.flow.timeout ?? TIMEOUT_MS,
      note: (text) => notes.add(text),
      show: (element) => {
        if (element === this.element || signal.aborted) return;
        this.element = element;
        announce();
      },
      acting: () => {
        signal.throwIfAborted();
        this.#hasActed = true;
        this.#loads.acted();
      },
      waitForPerson: async (sentence, field) => {
        const waiting = abortedWith(signal);
        // The flow's own next step submits the form.
        const pressed = (event: KeyboardEvent): void => {
          if (event.key !== 'Enter' || isComposing(event)) return;
          event.preventDefault();
          event.stopImmediatePropagation();
          this.play();
        };
        field.addEventListener('keydown', pressed, { signal: waiting.signal, capture: true });
        this.waitsFor = sentence;
        this.pause();
        await this.#whilePaused();
        waiting.abort();
        this.waitsFor = undefined;
      },
    };
    await playStep(step, context);
    this.#hasActed = false;
    this.results = [...this.results, notes.size ? { ok: true, note: [...notes].join(' ') } : { ok: true }];
    announce();
    if (this.options.delay && this.element && step.type !== 'keyDown')
      await sleep(this.options.delay, signal);
  }

  #leave(): void {
    const step = this.flow.steps[this.index];
    const isExpected = this.#hasActed && (step?.type === 'navigate' || !!step?.assertedEvents?.length);
    if (!this.#loads.leave(isExpected)) return this.stop();
    const { tag, delay, byPaths } = this.options;
    const results = this.#hasActed ? [...this.results, { ok: true }] : [...this.results];
    const settings = { tag, delay, byPaths, paused: this.status === 'paused' };
    this.#hasLeft = leaveUnfinished('run', { flow: this.flow, settings, results, leftAt: realDate() });
    this.stop();
    // The browser may keep this page, and show it again for a later step.
    addEventListener('pageshow', () => resumeRun(this.hooks), { once: true });
  }
}

function begin(run: Run): Run {
  holder().current?.stop();
  holder().current = run;
  announce();
  return run;
}

/** The page's latest run, also after it has ended. */
export const currentRun = (): Run | undefined => holder().current;

/** Plays a flow that has passed `checkFlow`, and stops any other. */
export function startRun(flow: Flow, options: RunOptions = {}): Run {
  takeUnfinished('run');
  return begin(new Run(flow, options));
}

/** Goes on with the run whose step loaded this page, if there is one. */
export function resumeRun(hooks: RunHooks | ((tag: unknown) => RunHooks) = {}): Run | undefined {
  const left = takeUnfinished('run');
  if (
    !left ||
    !(realDate() - left.leftAt < RESUME_MS) ||
    !Array.isArray(left.flow?.steps) ||
    !Array.isArray(left.results)
  ) {
    const current = currentRun();
    return current?.isResumed ? current : undefined;
  }
  const given = typeof hooks === 'function' ? hooks(left.settings?.tag) : hooks;
  return begin(new Run(left.flow, { ...given, ...left.settings }, left.results, true));
}
