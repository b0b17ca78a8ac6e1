import { randomId } from '../../../base/random-id.js';
import type { Input, Piece } from '../screen-messages.js';
import { capture } from './capture.js';
import { type Change, MOST_WAITING, TOO_LARGE } from './changes.js';
import { loadRecorder, type Recorder } from './load-recorder.js';
import { RemoteHand } from './remote-hand.js';
import { toLine } from './to-line.js';

const PIECE = 1024 * 1024;
/** A remote page that has closed says nothing. It only stops asking. */
const WATCHED_FOR_MS = 5000;

interface Watcher {
  /** What it has yet to get. Unset once that has grown too large. */
  waiting: string | undefined;
  isNew: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

/** The device's screen, for the remote pages that watch it. With none, nothing is observed. */
export class Feed {
  private readonly watchers = new Map<string, Watcher>();
  private readonly hand: RemoteHand;
  private capturing: { life: AbortController; look: () => void; load: string } | undefined;
  /** Keeps lines in order, since some wait for a blob. */
  private lines = Promise.resolve();

  constructor(private readonly record: Recorder) {
    this.hand = new RemoteHand(record.mirror);
  }

  async watch(name: string): Promise<Piece> {
    const watcher = this.watchers.get(name) ?? this.add(name);
    clearTimeout(watcher.timer);
    try {
      this.capturing?.look();
      await this.lines;
    } finally {
      watcher.timer = setTimeout(() => this.unwatch(name), WATCHED_FOR_MS);
    }
    const { waiting, isNew } = watcher;
    if (waiting === undefined) {
      this.unwatch(name);
      throw new Error(TOO_LARGE);
    }
    Object.assign(watcher, { waiting: waiting.slice(PIECE), isNew: false });
    const load = this.capturing?.load ?? '';
    return { load, isNew, piece: waiting.slice(0, PIECE), hasMore: waiting.length > PIECE };
  }

  unwatch(name: string): void {
    clearTimeout(this.watchers.get(name)?.timer);
    this.watchers.delete(name);
    if (!this.watchers.size) this.stop();
  }

  /** Input that was aimed at an earlier page is dropped, since its ids name other elements now. */
  act(load: string, inputs: Input[]): void {
    if (load === this.capturing?.load) inputs.forEach((input) => this.hand.play(input));
  }

  /** There is one recorder, so all watchers start again with a newcomer. */
  private add(name: string): Watcher {
    this.stop();
    const life = new AbortController();
    const look = capture(this.record, (change) => this.tell(change, life.signal), life.signal);
    this.capturing = { life, look, load: randomId() };
    const watcher = { waiting: '', isNew: true };
    for (const other of this.watchers.values()) Object.assign(other, watcher);
    this.watchers.set(name, watcher);
    return watcher;
  }

  private stop(): void {
    this.hand.play({ verb: 'cancel' });
    this.capturing?.life.abort();
    this.capturing = undefined;
  }

  private tell(change: Change, signal: AbortSignal): void {
    const making = toLine(change);
    this.lines = this.lines.then(async () => {
      const line = await making;
      for (const watcher of signal.aborted ? [] : this.watchers.values()) {
        const { waiting } = watcher;
        const fits = waiting !== undefined && waiting.length + line.length <= MOST_WAITING;
        watcher.waiting = fits ? waiting + line : undefined;
      }
    });
  }
}

export const startFeed = async (): Promise<Feed> => new Feed((await loadRecorder()).record);
