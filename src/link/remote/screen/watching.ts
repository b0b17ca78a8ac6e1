import { messageOf } from '../../../base/errors.js';
import { randomId } from '../../../base/random-id.js';
import type { Ask } from '../connection.js';
import type { Input, Piece } from '../screen-messages.js';
import { type Change, MOST_WAITING, TOO_LARGE } from './changes.js';

const ASK_MS = 50;
const RETRY_MS = 1000;
const MOST_INPUTS = 200;

export interface Viewer {
  /** With `isNew`, the changes begin with a whole page. */
  show(changes: Change[], isNew: boolean): void;
  fail(problem: string): void;
}

/** The remote page's end of a device's screen: it asks for changes and sends input, until `signal` aborts. */
export class Watching {
  private readonly watcher = randomId();
  private load = '';
  private isNew = true;
  /** Pieces that do not end a line yet. */
  private begun = '';
  private readonly inputs: Input[] = [];
  private isActing = false;

  constructor(
    private readonly ask: Ask,
    private readonly viewer: Viewer,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener(
      'abort',
      () => void ask('unwatch', { watcher: this.watcher }).catch(() => undefined),
    );
    void this.watch();
  }

  /** One message is under way at a time, and movements that wait for it are merged. */
  act(input: Input): void {
    const last = this.inputs.at(-1);
    if (last?.verb === 'wheel' && input.verb === 'wheel')
      Object.assign(last, { dx: last.dx + input.dx, dy: last.dy + input.dy });
    else if (last?.verb === input.verb && /move|hover/.test(input.verb)) Object.assign(last, input);
    else this.inputs.push(input);
    if (!this.isActing) void this.sendInputs();
  }

  private async sendInputs(): Promise<void> {
    this.isActing = true;
    try {
      while (this.inputs.length)
        await this.ask('act', { load: this.load, inputs: this.inputs.splice(0, MOST_INPUTS) });
    } catch (error) {
      this.inputs.length = 0;
      if (!this.signal.aborted) this.viewer.fail(messageOf(error));
    }
    this.isActing = false;
  }

  private async watch(): Promise<void> {
    while (!this.signal.aborted) {
      let wait = ASK_MS;
      try {
        const piece = await this.ask('watch', { watcher: this.watcher });
        if (this.signal.aborted) return;
        this.take(piece);
        if (piece.hasMore) continue;
      } catch (error) {
        if (this.signal.aborted) return;
        this.viewer.fail(messageOf(error));
        // Each try costs the device a copy of its whole page.
        if (messageOf(error) === TOO_LARGE) return;
        wait = RETRY_MS;
      }
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }

  private take({ load, isNew, piece, hasMore }: Piece): void {
    if (isNew) [this.begun, this.isNew] = ['', true];
    const text = this.begun + piece;
    if (text.length > 2 * MOST_WAITING) throw new Error(TOO_LARGE);
    const lines = text.split('\n');
    this.begun = lines.pop() ?? '';
    if (!lines.length && (hasMore || this.isNew)) return;
    const changes = lines.map((line) => JSON.parse(line) as Change);
    const wasNew = this.isNew;
    [this.load, this.isNew] = [load, false];
    this.viewer.show(changes, wasNew);
  }
}
