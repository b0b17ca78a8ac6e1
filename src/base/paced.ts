/** A frame never comes to an iframe that is out of view. */
const LONGEST_REST_MS = 100;

/** Work that many changes call for, and that is done once for all of them. */
export class Paced {
  #isDue = false;
  #isQueued = false;
  #isResting = false;

  constructor(private readonly work: () => void) {}

  /** Has it done in a microtask. */
  soon(): void {
    this.#isDue = true;
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(this.flush);
  }

  /** The same, but once a frame: after the first call in a frame, the rest wait until just before the next paint. */
  oncePerFrame(): void {
    if (this.#isResting && this.#isDue) return;
    // A hidden page gets no frame, and may be ended without another word.
    if (typeof requestAnimationFrame === 'undefined' || globalThis.document?.hidden !== false)
      return this.soon();
    if (this.#isResting) this.#isDue = true;
    else {
      this.soon();
      this.#rest();
    }
  }

  /** Does it now, if it is due. */
  readonly flush = (): void => {
    this.#isQueued = false;
    if (!this.#isDue) return;
    this.#isDue = false;
    this.work();
  };

  #rest(): void {
    this.#isResting = true;
    void new Promise((end) => (requestAnimationFrame(end), setTimeout(end, LONGEST_REST_MS))).then(() => {
      this.#isResting = false;
      if (this.#isDue) this.oncePerFrame();
    });
  }
}
