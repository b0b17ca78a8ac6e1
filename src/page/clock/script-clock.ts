import { hookDateNow, realDate } from '../../base/real-time.js';

/** So many reads, with no pause of so many ms between them, are a loop that waits for the time to pass. */
const [MOST_READS, PAUSE_MS] = [200_000, 4];

/** Puts `ours` on an object until `signal` aborts. A library that has wrapped it keeps it. */
function replace(owner: object, name: string, ours: unknown, signal: AbortSignal): void {
  const before = Object.getOwnPropertyDescriptor(owner, name);
  Reflect.set(owner, name, ours);
  signal.addEventListener('abort', () => {
    if (Reflect.get(owner, name) !== ours) return;
    if (before) Reflect.defineProperty(owner, name, before);
    else Reflect.deleteProperty(owner, name);
  });
}

/**
 * Slows the time that scripts read: `performance.now`, `Date.now` and the timestamp of a frame. It only ever falls
 * behind the real time, so when `signal` aborts and the clocks are exact again, they jump forward.
 */
export class ScriptClock {
  private readonly realNow = performance.now.bind(performance);
  /** The real time and the page's when the rate last changed, and that rate. */
  private since = { real: 0, shown: 0, rate: 1 };
  private wanted = 1;
  private hasBegun = false;
  private lastFrame = 0;
  private reads = { count: 0, at: 0 };

  constructor(private readonly signal: AbortSignal) {
    const hook = hookDateNow();
    const request = requestAnimationFrame.bind(window);
    const epoch = realDate() - this.realNow();
    let lastDate = realDate();
    hook.realNow = this.realNow;
    hook.date = (real) => (lastDate = Math.max(lastDate, Math.min(real, Math.floor(epoch + this.now()))));
    signal.addEventListener('abort', () => (hook.date = hook.realNow = undefined));
    replace(performance, 'now', () => this.now(), signal);
    const slowed = (callback: FrameRequestCallback): FrameRequestCallback =>
      typeof callback === 'function' ? (time) => callback(this.beginFrame(time)) : callback;
    replace(
      window,
      'requestAnimationFrame',
      (callback: FrameRequestCallback) => request(slowed(callback)),
      signal,
    );
    // Frames that were asked for before now get the real time once more, and the next must not be earlier.
    request(() => {
      this.hasBegun = true;
      this.setRate(this.wanted);
    });
  }

  setRate(rate: number): void {
    this.wanted = rate;
    if (!this.hasBegun) return;
    const real = this.realNow();
    this.since = { real, shown: this.shownAt(real), rate };
  }

  /** The page's time for a frame, which may have begun before the rate changed. */
  frameTime(real: number): number {
    return this.signal.aborted ? real : Math.max(this.lastFrame, Math.min(real, this.shownAt(real)));
  }

  private beginFrame(real: number): number {
    this.reads.count = 0;
    return (this.lastFrame = this.frameTime(real));
  }

  private shownAt(real: number): number {
    const { since } = this;
    return since.shown + (real - since.real) * since.rate;
  }

  private now(): number {
    const real = this.realNow();
    if (this.signal.aborted) return real;
    const { reads, since } = this;
    if (real - reads.at > PAUSE_MS) reads.count = 0;
    // While paused, such a loop would hang the page.
    else if (++reads.count > MOST_READS && !since.rate) since.shown += real - reads.at;
    reads.at = real;
    return Math.min(real, this.shownAt(real));
  }
}
