import { Listeners } from '../../../base/listeners.js';
import { pageWide } from '../../../base/page-wide.js';
import { isRecord } from '../../../base/same-data.js';
import { abortedWith } from '../../../page/listen.js';
import { onActivity } from '../activity.js';
import { playCheck } from '../checks/play-check.js';
import type { Mismatch } from '../checks/screen-check.js';
import { type CustomStep, type Flow, isOwnStep, type Step } from '../flow.js';
import { flowLibrary, type StoredFlow } from '../library/flow-library.js';
import { keepPicture } from '../library/pictures.js';
import { currentRun, resumeRun, type Run, type RunHooks, startRun } from '../play/run.js';
import {
  flowAfterReload,
  isLoopOfReloads,
  setFlowAfterReload,
  wasReloaded,
  watchForReload,
} from './after-reload.js';
import { liveRecording } from './recorder.js';

export type Mode = 'once' | 'loop' | 'reload';

/** Marks a run of a stored flow, through page loads. */
export interface Playing {
  flowId: string;
  mode: Mode;
  round: number;
}

/** In milliseconds: between steps, so that a person can follow, and between the rounds of a loop. */
const DELAYS: Record<Mode, number> = { once: 250, loop: 400, reload: 0 };
const BETWEEN_ROUNDS = 900;
const SKIPPED: CustomStep = { type: 'customStep', name: 'tweaklens.skipped', parameters: null };

export const playingOf = (run: Run | undefined): Playing | undefined =>
  isRecord(run?.tag) && typeof run.tag.flowId === 'string' ? (run.tag as unknown as Playing) : undefined;

export const isUnderWay = (run: Run | undefined): boolean =>
  run?.status === 'playing' || run?.status === 'paused';

/** While values are being tuned, a flow's own edits would undo that, and its checks would fail by it. */
function forTuning(flow: Flow, { round }: Playing): Flow {
  const opening = flow.steps.findIndex(({ type }) => type !== 'customStep' && type !== 'setViewport');
  const isLeftOut = (step: Step, index: number): boolean =>
    isOwnStep(step, 'tweaklens.tweaks') ||
    isOwnStep(step, 'tweaklens.snapshot') ||
    (round > 1 && index === opening && step.type === 'navigate');
  return { ...flow, steps: flow.steps.map((step, index) => (isLeftOut(step, index) ? SKIPPED : step)) };
}

/** Plays the user's flows: once, in a loop, or after a reload. It holds what a run asks and what it finds. */
export class Player {
  /** An expression that waits for leave to run. */
  question: { expression: string; answer(allow: boolean): void } | undefined;
  mismatch: Mismatch | undefined;
  /** Why the flow that runs after a reload did not. */
  notice: string | undefined;
  readonly watchers = new Listeners('the player');
  private nextRound: ReturnType<typeof setTimeout> | undefined;
  private readonly allowed = new Set<string>();
  private isLooping = false;
  /** A pause in a round's last step has to hold for the next round. */
  private isPaused = false;
  private forgotten: Run | undefined;
  private followed: Run | undefined;
  private life: AbortSignal | undefined;

  constructor() {
    // A page that comes back from the browser's cache goes on with a new run.
    onActivity(() => this.follow());
  }

  /** The run that is on, or the last one while its results still hold. */
  get run(): Run | undefined {
    return currentRun() === this.forgotten ? undefined : currentRun();
  }

  get isBusy(): boolean {
    return isUnderWay(this.run) || (this.isLooping && this.run?.status === 'passed');
  }

  play({ id, flow }: StoredFlow, mode: Mode, isOneStep = false): void {
    this.allowed.clear();
    const run = this.start(flow, { flowId: id, mode, round: 1 }, isOneStep);
    if (isOneStep) run.step();
  }

  /** Between two rounds of a loop, the next one starts paused. */
  pause(): void {
    if (this.nextRound === undefined) this.run?.pause();
    else this.playAgain(true);
  }

  stop(): void {
    this.endLoop();
    this.run?.stop();
    this.watchers.emit();
  }

  /** Drops the last run's results, as when its flow has been edited. */
  forget(): void {
    if (this.isBusy) return;
    [this.forgotten, this.mismatch, this.notice] = [currentRun(), undefined, undefined];
    this.watchers.emit();
  }

  /** Makes the screen that failed a check the one that it expects. */
  async accept(): Promise<void> {
    if (this.mismatch) await keepPicture(this.mismatch.id, this.mismatch.actual).catch(flowLibrary().failed);
    this.forget();
  }

  /**
   * After a page load: goes on with the run that caused it.
   * @param signal The overlay's. With it, the flow that follows each reload starts if no run goes on.
   */
  async resume(signal?: AbortSignal): Promise<void> {
    this.life = signal ?? this.life;
    resumeRun((tag) => this.hooks(tag));
    this.follow();
    if (!signal || currentRun() || liveRecording() || !flowAfterReload() || !wasReloaded()) return;
    await flowLibrary().load();
    const stored = flowLibrary().find(flowAfterReload());
    if (signal.aborted || this.isBusy) return;
    if (stored && !isLoopOfReloads()) return this.play(stored, 'reload');
    setFlowAfterReload(undefined);
    this.notice =
      stored && `“${stored.flow.title}” kept reloading the page, so it no longer runs after a reload.`;
    this.watchers.emit();
  }

  private start(flow: Flow, tag: Playing, paused = false): Run {
    [this.mismatch, this.notice] = [undefined, undefined];
    const { mode, round } = tag;
    return startRun(mode === 'once' ? flow : forTuning(flow, tag), {
      ...this.hooks(tag),
      tag,
      paused,
      delay: DELAYS[mode],
      fresh: mode === 'once',
      loads: round === 1,
      // The person chose it, and this class has its own guards against a loop of reloads.
      byPerson: true,
    });
  }

  private follow(): void {
    const [run, playing] = [currentRun(), playingOf(currentRun())];
    if (isUnderWay(run)) this.isPaused = run?.status === 'paused';
    if (!run || run === this.followed) return;
    this.followed = run;
    this.endLoop();
    if (!playing) return;
    // `tweaklens/replay` may have resumed it first.
    run.hooks = this.hooks(playing);
    if (playing.mode === 'reload' && this.life) watchForReload(run.finished, this.life);
    if (playing.mode !== 'loop') return;
    // Only a loop's first round may load a page.
    if (run.isResumed && playing.round > 1) return run.stop();
    this.isLooping = true;
    void run.finished.then(() => {
      const goesOn = run.status === 'passed' && run === currentRun() && this.isLooping;
      if (goesOn && this.isPaused) this.playAgain(true);
      else if (goesOn) this.nextRound = setTimeout(() => this.playAgain(), BETWEEN_ROUNDS);
      this.watchers.emit();
    });
  }

  private playAgain(paused = false): void {
    const [run, playing] = [this.run, playingOf(this.run)];
    if (run && playing) this.start(run.flow, { ...playing, round: playing.round + 1 }, paused);
  }

  private endLoop(): void {
    clearTimeout(this.nextRound);
    [this.nextRound, this.isLooping] = [undefined, false];
  }

  private hooks(tag: unknown): RunHooks {
    const isStored = isRecord(tag) && 'flowId' in tag;
    const onMismatch = isStored ? (mismatch: Mismatch) => (this.mismatch = mismatch) : undefined;
    const custom: RunHooks['custom'] = (step, { signal }) =>
      step.name === SKIPPED.name
        ? { ok: true, note: 'Left out while you tune.' }
        : playCheck(step, signal, onMismatch);
    // The remote page asks before it sends a flow.
    const isAllowed = isRecord(tag) && tag.allowsExpressions === true;
    return {
      custom,
      secret: 'pause',
      allowExpression: (code, signal) => isAllowed || this.ask(code, signal),
    };
  }

  /** A loop asks once. */
  private async ask(expression: string, signal: AbortSignal): Promise<boolean> {
    if (playingOf(this.run)?.mode === 'loop' && this.allowed.has(expression)) return true;
    const asking = abortedWith(signal);
    const isAllowed = await new Promise<boolean>((answer) => {
      asking.signal.addEventListener('abort', () => answer(false));
      this.question = { expression, answer };
      this.watchers.emit();
    });
    asking.abort();
    if (isAllowed) this.allowed.add(expression);
    this.question = undefined;
    this.watchers.emit();
    return isAllowed;
  }
}

export const player = (): Player => pageWide('player.v1', () => new Player());
