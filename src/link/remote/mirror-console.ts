// The remote page's side: its own log is made a copy of the device's, and objects are explored over there.
import { messageOf } from '../../base/errors.js';
import { randomId } from '../../base/random-id.js';
import { sameData } from '../../base/same-data.js';
import { clearLog, type Line, log } from '../../page/log/log.js';
import { traces } from '../../page/log/trace.js';
import type { Member } from '../../page/objects/members.js';
import type { ObjectRow, Outline } from '../../page/objects/object-outline.js';
import type { ConsoleSource } from '../../tools/console/console-source.js';
import type { NetworkSource } from '../../tools/console/network/network-source.js';
import type { StorageSource } from '../../tools/console/storage/storage-source.js';
import { WATCH_ID } from '../../tools/console/watch.js';
import type { Ask } from './connection.js';
import type { Answer, Question, RowData } from './messages.js';

export class ConsoleMirror implements ConsoleSource {
  private watches: string[] = [];
  private running: Answer<'look'>['traces'] = [];

  /** @param tell Asks for what has no answer, and shows a failure. */
  constructor(
    private readonly ask: Ask,
    private readonly tell: (asked: Promise<unknown>) => Promise<void>,
  ) {}

  forget(): void {
    clearLog();
    this.show({ log: { lines: [], firstKey: 0, dropped: 0 }, watches: [], traces: [] });
  }

  show(look: Pick<Answer<'look'>, 'log' | 'watches' | 'traces'>): void {
    const state = log();
    const { lines, firstKey, dropped } = look.log;
    this.watches = look.watches;
    const isTrimmed = (state.lines[0]?.key ?? firstKey) < firstKey;
    if (!lines.length && !isTrimmed && sameData(this.running, look.traces)) return;

    const byKey = new Map(state.lines.map((line) => [line.key, line]));
    for (const { pieces, frames, ...line } of lines) {
      // The same object, since a number of the line may be being dragged.
      const known = byKey.get(line.key) ?? {};
      byKey.set(
        line.key,
        Object.assign(known, line, { version: 0, args: [], were: [], sent: { pieces, frames } }),
      );
    }
    state.lines = [...byKey.values()].filter(({ key }) => key >= firstKey).sort((a, b) => a.key - b.key);
    state.dropped = dropped;
    state.version++;

    this.running = look.traces;
    const order = (id: number, verb: Question<'trace'>['verb']) => () =>
      this.tell(this.ask('trace', { id, verb }));
    traces().running = new Set(
      look.traces.map(({ id, label, held }) => ({
        label,
        held: Array.from({ length: held }, () => order(id, 'continue')),
        stop: order(id, 'stop'),
      })),
    );
  }

  run(code: string, line?: Line): Promise<void> {
    return this.tell(this.ask('evaluate', { code, key: line?.key }));
  }

  clear(): void {
    void this.tell(this.ask('clear', {}));
  }

  readWatches(): Member[] {
    return this.watches.map((name) => ({ id: WATCH_ID + name, name }));
  }

  readonly storage: StorageSource = {
    list: (asked) => this.ask('listStored', asked),
    read: (asked) => this.ask('readStored', asked),
    change: (change) => this.ask('changeStored', change),
  };

  readonly network: NetworkSource = {
    list: (asked) => this.ask('listRequests', asked),
    read: (asked) => this.ask('readRequests', asked),
    clear: () => this.ask('clearRequests', {}),
  };

  readonly explore = (changed: (rows: ObjectRow[]) => void): Outline => new RemoteOutline(this.ask, changed);
}

/** An outline that the device keeps. What it gives at once is the last that was heard. */
class RemoteOutline implements Outline {
  private readonly id = randomId();
  private roots: readonly Member[] = [];
  private last: ObjectRow[] = [];
  private unanswered = 0;

  constructor(
    private readonly ask: Ask,
    private readonly changed: (rows: ObjectRow[]) => void,
  ) {}

  rows(roots: readonly Member[]): ObjectRow[] {
    this.roots = roots;
    if (!this.unanswered) void this.send();
    return this.last;
  }

  toggle({ key }: ObjectRow): void {
    void this.send({ verb: 'toggle', key });
  }

  runGetter({ key }: ObjectRow): void {
    void this.send({ verb: 'get', key });
  }

  edit({ key }: ObjectRow, text: string): boolean {
    void this.send({ verb: 'edit', key, text });
    return true;
  }

  trace({ key }: ObjectRow): void {
    void this.send({ verb: 'trace', key });
  }

  private async send(act?: Question<'explore'>['act']): Promise<void> {
    this.unanswered++;
    try {
      const roots = this.roots.map(({ id }) => id);
      this.last = (await this.ask('explore', { outline: this.id, roots, act })).rows.map(toRow);
    } catch (failure) {
      const key = act?.key ?? this.last[0]?.key;
      const rows = this.last.length
        ? this.last
        : this.roots.map((member) => ({ key: member.id, depth: 0, member }));
      this.last = rows.map((row) =>
        row.key === (key ?? row.key) ? { ...row, error: messageOf(failure) } : row,
      );
    }
    this.unanswered--;
    this.changed(this.last);
  }
}

/** The view only asks whether a member has these. Using one goes through the outline. */
const TRAITS = {
  minor: true,
  page: () => [],
  get: () => undefined,
  set: () => undefined,
  place: [{}, ''],
} satisfies Partial<Member>;

function toRow({ name, traits, ...row }: RowData): ObjectRow {
  return {
    ...row,
    member: { id: row.key, name, ...Object.fromEntries(traits.map((key) => [key, TRAITS[key]])) },
  };
}
