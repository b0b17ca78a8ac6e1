import { abortedWith } from '../page/listen.js';
import { innerRootOf, isElement, isOverlay, type TreeNode, walk } from '../page/page-tree.js';
import { atOnce, inSlices, type Work } from '../page/slices.js';
import { perOverlay } from '../page/stage.js';

/** An element can get its shadow root long after it was added, and nothing tells. */
const RESCAN_MS = 1000;

interface Slowed {
  /** Its own rate, and the one that we gave it. */
  own: number;
  given: number;
  /** Its time when the page was paused. */
  pausedAt?: number;
}

/** Slows or pauses every CSS animation, transition and Web Animation of the page. Our own are in no tree that it reads. */
export class SlowMotion {
  /** 1 is off, and 0 is paused. */
  rate = 1;
  /** How far from the paused moment the page is shown, in milliseconds. */
  offset = 0;
  private readonly slowed = new Map<Animation, Slowed>();
  private running: AbortController | undefined;

  constructor(private readonly life: AbortSignal) {
    life.addEventListener('abort', () => this.setRate(1));
  }

  setRate(rate: number): void {
    [this.rate, this.offset] = [rate, 0];
    for (const animation of this.slowed.keys()) this.slow(animation, true);
    if (rate !== 1) return void (this.running ??= this.start());
    this.running?.abort();
    this.running = undefined;
    this.slowed.clear();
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
    for (const [animation, { own, pausedAt }] of this.slowed) {
      if (pausedAt !== undefined) animation.currentTime = Math.max(0, pausedAt + offset * own);
    }
  }

  private slow(animation: Animation, isNewRate = false): void {
    const known = this.slowed.get(animation);
    // A rate that is not ours is the app's new wish.
    const own = known && animation.playbackRate === known.given ? known.own : animation.playbackRate;
    const given = own * this.rate;
    const pausedAt = this.rate
      ? undefined
      : ((isNewRate ? undefined : known?.pausedAt) ?? Number(animation.currentTime));
    this.slowed.set(animation, { own, given, pausedAt });
    // A rate of 0, and not `pause()`, which would cut a CSS animation off from `animation-play-state` for good.
    if (animation.playbackRate !== given) animation.playbackRate = given;
  }

  private start(): AbortController {
    const running = abortedWith(this.life);
    const { signal } = running;
    const roots = new Set<Document | ShadowRoot>();
    const observer = new MutationObserver((records) => {
      const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement);
      for (const element of added) if (!isOverlay(element)) atOnce(findRoots(element));
    });
    const watch = (root: Document | ShadowRoot): void => {
      if (!roots.has(root)) observer.observe(root, { childList: true, subtree: true });
      roots.add(root);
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
      for (const root of roots) {
        if (!root.isConnected) roots.delete(root);
        // One that follows the scroll has no speed.
        for (const animation of root.getAnimations())
          if (typeof animation.currentTime === 'number') this.slow(animation);
      }
      for (const [animation, { own }] of this.slowed) {
        if (!/idle|finished/.test(animation.playState)) continue;
        animation.playbackRate = own;
        this.slowed.delete(animation);
      }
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
