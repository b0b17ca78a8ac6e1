import { realNow } from '../../base/real-time.js';
import { messageOf } from '../../base/errors.js';
import { abortedWith } from '../listen.js';
import { innerRootOf, isElement, isOverlay, walk } from '../page-tree.js';
import type { Raster } from './raster.js';
import { redrawPage } from './redraw.js';
import { TabCapture } from './tab-capture.js';

const SETTLE_MS = 120;
/** After each redraw the page gets this many times as long to itself. */
const REST = 3;

/** A raster that is made again after scrolling, resizing and changes, until `signal` aborts. */
export class LiveRaster {
  /** Unset while the first one is made, after a failure, and from a scroll or a resize until the next one. */
  raster: Raster | undefined;
  failure: string | undefined;
  capture: TabCapture | undefined;
  private watching: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private busy = false;
  private dirty = false;
  private moves = 0;
  private restUntil = 0;

  constructor(
    private readonly changed: () => void,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => {
      clearTimeout(this.timer);
      this.capture?.stop();
    });
    this.schedule(0);
  }

  /** Switches to the browser's capture of the tab, or back. Rejects with the cause. */
  async useCapture(on: boolean): Promise<void> {
    this.capture?.stop();
    this.capture = undefined;
    try {
      if (on) this.capture = await TabCapture.start(() => void this.useCapture(false));
      if (this.signal.aborted) this.capture?.stop();
    } finally {
      this.failure = undefined;
      this.moved();
    }
  }

  private readonly moved = (): void => {
    this.moves++;
    this.raster = undefined;
    this.changed();
    clearTimeout(this.timer);
    this.timer = undefined;
    this.restUntil = 0;
    this.touched();
  };

  private readonly touched = (): void => {
    this.dirty = true;
    if (!this.failure) this.schedule(Math.max(SETTLE_MS, this.restUntil - realNow()));
  };

  private schedule(delay: number): void {
    if (!this.busy && !this.signal.aborted) this.timer ??= setTimeout(() => void this.refresh(), delay);
  }

  private async refresh(): Promise<void> {
    const [start, moves] = [realNow(), this.moves];
    [this.timer, this.busy, this.dirty] = [undefined, true, false];
    this.watch();
    try {
      const raster = await (this.capture?.grab() ?? redrawPage());
      if (moves === this.moves) this.raster = raster;
    } catch (error) {
      this.raster = undefined;
      if (moves === this.moves) this.failure = messageOf(error);
    }
    this.busy = false;
    this.restUntil = realNow() + (realNow() - start) * REST;
    if (this.dirty) this.touched();
    this.changed();
  }

  /** Neither mutations nor scroll events leave a shadow root or a frame, so each is listened to. */
  private watch(): void {
    this.watching?.abort();
    const { signal } = (this.watching = abortedWith(this.signal));
    const options = { signal, capture: true, passive: true };
    const observer = new MutationObserver((records) => {
      const isOurs = ({ addedNodes, removedNodes, type }: MutationRecord): boolean =>
        type === 'childList' && [...addedNodes, ...removedNodes].every(isOverlay);
      if (!records.every(isOurs)) this.touched();
    });
    signal.addEventListener('abort', () => observer.disconnect());

    const roots: Node[] = [document];
    for (const [node] of walk(document.documentElement)) {
      const inner = innerRootOf(node);
      if (inner) roots.push(isElement(inner) ? inner.ownerDocument : inner);
    }
    for (const root of roots) {
      observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
      root.addEventListener('scroll', this.moved, options);
      for (const type of ['load', 'input', 'toggle', 'transitionend', 'animationend']) {
        root.addEventListener(type, this.touched, options);
      }
    }
    window.addEventListener('resize', this.moved, options);
    document.fonts.addEventListener('loadingdone', this.touched, options);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', this.touched, options);
  }
}
