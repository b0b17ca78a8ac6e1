import { abortedWith } from '../listen.js';
import { innerRootOf, isElement, isOverlay, type TreeNode, walk } from '../page-tree.js';
import { atOnce, inSlices, type Work } from '../slices.js';
import { perOverlay } from '../per-overlay.js';
import { type Control, keepControls, startTimeAt } from './animation-controls.js';
import { ScriptClock } from './script-clock.js';

/** An element can get its shadow root long after it was added, and nothing tells. */
const RESCAN_MS = 1000;

interface Slowed {
  /** Its own rate, and the one that we gave it. */
  own: number;
  given: number;
  /** Its time when the page was paused. */
  pausedAt?: number;
}

/** One that follows the scroll has none. */
const hasSpeed = ({ currentTime }: Animation): boolean => typeof currentTime === 'number';
const isOver = ({ playState }: Animation): boolean => playState === 'idle' || playState === 'finished';

function giveRate(animation: Animation, rate: number): void {
  if (animation.playbackRate !== rate) animation.playbackRate = rate;
}

/** Slows or pauses every CSS animation, transition and Web Animation of the page. Our own are in no tree that it reads. */
export class SlowMotion {
  /** 1 is off, and 0 is paused. */
  rate = 1;
  /** How far from the paused moment the page is shown, in milliseconds. */
  offset = 0;
  private readonly slowed = new Map<Animation, Slowed>();
  /** After `reverse()` or `updatePlaybackRate()`, an animation keeps its old rate until it is ready. */
  private readonly outgoing = new Map<Animation, number>();
  private readonly roots = new Set<Document | ShadowRoot>();
  private running: AbortController | undefined;
  private scripts: { clock: ScriptClock; life: AbortController } | undefined;
  /** While set, animations take calls as they are. */
  private isOurCall = false;

  constructor(private readonly life: AbortSignal) {
    life.addEventListener('abort', () => {
      this.setScripts(false);
      this.setRate(1);
    });
  }

  /** Whether the clocks that scripts read follow the rate too. */
  get hasScripts(): boolean {
    return !!this.scripts;
  }

  setScripts(isOn: boolean): void {
    if (isOn === this.hasScripts) return;
    this.scripts?.life.abort();
    const life = new AbortController();
    this.scripts = isOn ? { clock: new ScriptClock(life.signal), life } : undefined;
    this.setRate(this.rate);
  }

  setRate(rate: number): void {
    [this.rate, this.offset] = [rate, 0];
    this.directly(() => {
      for (const animation of this.slowed.keys()) this.slow(animation, true);
    });
    this.scripts?.clock.setRate(rate);
    // At full speed, scripts stay as far behind as they are, so that nothing jumps.
    if (rate !== 1 || this.scripts) return void (this.running ??= this.start());
    this.running?.abort();
    this.running = undefined;
    this.slowed.clear();
    this.outgoing.clear();
    this.roots.clear();
  }

  /** How far the scrubber reaches each way: to the earliest start, and the latest end. */
  get span(): [back: number, forward: number] {
    let [back, forward] = [0, 0];
    for (const [{ effect }, { pausedAt = 0 }] of this.slowed) {
      const { endTime = 0, duration = 0 } = effect?.getComputedTiming() ?? {};
      const isEndless = endTime === Infinity;
      back = Math.max(back, isEndless ? Math.min(pausedAt, Number(duration)) : pausedAt);
      forward = Math.max(forward, isEndless ? Number(duration) : Number(endTime) - pausedAt);
    }
    return [-Math.ceil(back), Math.ceil(forward)];
  }

  scrub(offset: number): void {
    this.offset = offset;
    this.directly(() => {
      for (const [animation, { own, pausedAt }] of this.slowed) {
        if (pausedAt !== undefined) animation.currentTime = Math.max(0, pausedAt + offset * own);
      }
    });
  }

  private directly(work: () => void): void {
    const before = this.isOurCall;
    this.isOurCall = true;
    try {
      work();
    } finally {
      this.isOurCall = before;
    }
  }

  /** The app's call is made at the animation's own rate, so that it seeks, ends and throws as without us. */
  private readonly control: Control = (animation, call, nextRate) => {
    const root = (animation.effect as KeyframeEffect | null)?.target?.getRootNode();
    if (!this.slowed.has(animation) && !this.roots.has(root as Document)) return void call();
    this.directly(() => {
      let own = this.slowed.get(animation)?.own ?? animation.playbackRate;
      const [shown, wasPending] = [this.ownRate(animation) ?? own, animation.pending];
      giveRate(animation, own);
      // One that was stopped while pending has a start time that no longer fits, and would run again after `finish()`.
      const wasStopped = !this.rate && wasPending && animation.playState === 'running';
      if (own && wasStopped && animation.startTime !== null)
        animation.startTime = startTimeAt(animation, own);
      try {
        call();
        if (nextRate === 'now') {
          this.outgoing.delete(animation);
          own = animation.playbackRate;
        } else if (nextRate) {
          if (wasPending || animation.pending) this.showUntilReady(animation, shown);
          own = nextRate(own);
          // Setting it drops the rate that is pending, which would otherwise replace ours.
          if (hasSpeed(animation)) animation.playbackRate = own;
        }
      } finally {
        this.slowed.delete(animation);
        if (hasSpeed(animation) && !isOver(animation)) this.slow(animation);
      }
    });
  };

  private showUntilReady(animation: Animation, rate: number): void {
    const end = (): unknown => this.outgoing.delete(animation);
    this.outgoing.set(animation, rate);
    animation.ready.then(end, end);
  }

  private ownRate(animation: Animation): number | undefined {
    const outgoing = animation.playState === 'idle' ? undefined : this.outgoing.get(animation);
    return outgoing ?? this.slowed.get(animation)?.own;
  }

  private slow(animation: Animation, isNewRate = false): void {
    const known = this.slowed.get(animation);
    // A rate that is not ours is the app's new wish.
    const own = known && animation.playbackRate === known.given ? known.own : animation.playbackRate;
    const given = own * this.rate;
    // Time does not move one that the app has paused.
    const pausedAt =
      this.rate || animation.playState === 'paused'
        ? undefined
        : ((isNewRate ? undefined : known?.pausedAt) ?? Number(animation.currentTime) - this.offset * own);
    this.slowed.set(animation, { own, given, pausedAt });
    // A rate of 0, and not `pause()`, which would cut a CSS animation off from `animation-play-state` for good.
    giveRate(animation, given);
  }

  private slowAll(): void {
    // Chrome leaves `ready` unsettled when `play()` ends the wait early.
    for (const animation of this.outgoing.keys()) if (!animation.pending) this.outgoing.delete(animation);
    for (const root of this.roots) {
      if (!root.isConnected) this.roots.delete(root);
      for (const animation of root.getAnimations())
        if (hasSpeed(animation) && !isOver(animation)) this.slow(animation);
    }
    for (const [animation, { own }] of this.slowed) {
      if (!isOver(animation)) continue;
      giveRate(animation, own);
      this.slowed.delete(animation);
    }
  }

  private start(): AbortController {
    const running = abortedWith(this.life);
    const { signal } = running;
    const { roots } = this;
    const classes = new WeakSet<object>();
    const ownRateOf = (animation: Animation) => this.ownRate(animation);
    const isApps = (): boolean => !this.isOurCall && !signal.aborted;
    const shownTime = (real: number): number => this.scripts?.clock.frameTime(real) ?? real;
    const observer = new MutationObserver((records) => {
      const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement);
      for (const element of added) if (!isOverlay(element)) atOnce(findRoots(element));
    });
    const watch = (root: Document | ShadowRoot): void => {
      if (!roots.has(root)) observer.observe(root, { childList: true, subtree: true });
      roots.add(root);
      const view = (root as Document).defaultView;
      if (!view || classes.has(view.Animation)) return;
      classes.add(view.Animation);
      keepControls(
        view.Animation.prototype,
        this.control,
        ownRateOf,
        isApps,
        view === window ? shownTime : undefined,
        signal,
      );
    };
    function* findRoots(from: TreeNode): Work<void> {
      for (const [node] of walk(from)) {
        const inner = innerRootOf(node);
        if (inner) watch(isElement(inner) ? inner.ownerDocument : inner);
        yield;
      }
    }

    // Before each paint, so that a new animation never shows a frame at full speed.
    let frame = 0;
    const catchUp = (): void => {
      frame = requestAnimationFrame(catchUp);
      this.directly(() => this.slowAll());
    };
    watch(document);
    atOnce(findRoots(document.documentElement));
    catchUp();
    const timer = setInterval(
      () => inSlices(findRoots(document.documentElement), { signal }).catch(() => undefined),
      RESCAN_MS,
    );
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(frame);
      clearInterval(timer);
      observer.disconnect();
    });
    return running;
  }
}

export const slowMotion = perOverlay(({ signal }) => new SlowMotion(signal));
