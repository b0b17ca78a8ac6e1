// The page's rows for what the server declares.
import { sameData } from '../../base/same-data.js';
import { partPath } from '../../core/paths.js';
import { getStore } from '../../core/store.js';
import * as builtIn from '../../core/templates/built-in.js';
import type { TweakValue } from '../../core/types.js';
import { declareDescribed } from '../remote/declare-described.js';
import type { CellData, EntryData } from '../remote/messages.js';
import { ServerFlag } from './server-flag.js';
import type { Use, Visit } from './visit.js';

/** The page's own declaration replaces these options, and with them the mark. */
const STAND_IN = { isStandIn: true, reload: false };

/** What these derive from their parts, such as a spring's curve, can be worked out here. */
const BUILT_IN: { callee: string }[] = Object.values(builtIn);

/** One tweak or flag of the server's, as the requests of this page have used it. */
export class ServerRow {
  /** The newest request that a refresh may repeat and that had the value. */
  reading: (Visit & { how: Use['how'] }) | undefined;
  /** Whether any request has had the value. */
  isRead = false;
  private began = 0;
  private shown: EntryData | undefined;

  constructor(public use: Use) {}

  take(use: Use, visit: Visit): void {
    // Responses end in any order.
    if (visit.began >= this.began) [this.use, this.began] = [use, visit.began];
    if (use.how === 'declared') return;
    this.isRead = true;
    if (visit.isRepeatable && visit.began >= (this.reading?.began ?? 0))
      this.reading = { ...visit, how: use.how };
  }

  get path(): string {
    return this.use.entry.path;
  }

  get cells(): Map<string, CellData> {
    const { entry } = this.use;
    if (entry.shape === 'template')
      return new Map(entry.parts.map(([key, cell]) => [partPath(entry.path, key), cell]));
    return new Map('cell' in entry ? [[entry.path, entry.cell]] : []);
  }

  /** Whether the page does not declare it itself. */
  get isServerOnly(): boolean {
    const known = getStore().entries.get(this.path);
    return !known || 'isStandIn' in known.options;
  }

  /** Whether the page declares it too, and has taken up its newest value. */
  get isSeenByPage(): boolean {
    return !this.isServerOnly && !getStore().entries.get(this.path)?.cells[0]?.owner.unseen;
  }

  /** Whether the page shows what the server made of other edits than these. */
  isStale(edits: ReadonlyMap<string, TweakValue>): boolean {
    if (!this.reading || (this.reading.how === 'subscribed' && !this.isServerOnly)) return false;
    const had = new Map(this.reading.edits);
    return [...this.cells].some(([path, cell]) => {
      // A saved edit has become the default. A flag's default is not what it has when unforced.
      const unedited = this.use.entry.shape === 'flag' ? undefined : cell.default;
      return (had.get(path) ?? unedited) !== (edits.get(path) ?? unedited);
    });
  }

  /** Gives it a row, unless the page has. */
  show(): void {
    const { entry, callee } = this.use;
    const known = getStore().entries.get(this.path);
    if (!this.isServerOnly || sameData(this.shown, entry)) return;
    this.shown = entry;
    // A new default comes from new code, which takes over an edit of that value.
    for (const cell of known?.cells ?? []) cell.isRecoded = true;
    if (entry.shape === 'flag') declareFlag(entry);
    else
      declareDescribed(entry, {
        options: STAND_IN,
        definition: BUILT_IN.find((own) => own.callee === callee),
      });
  }
}

function declareFlag(entry: EntryData & { shape: 'flag' }): void {
  const { cell, provided } = entry;
  const serverLayers = [...provided, ['default', cell.default]].map(([source, value]) => ({ source, value }));
  const unforced = provided[0]?.[1] ?? cell.default;
  // With `parse`, a provider of the page that has this key changes nothing.
  const options = { ...STAND_IN, serverLayers, parse: () => unforced };
  declareDescribed({ ...entry, cell: { ...cell, default: unforced } }, { options, Flag: ServerFlag });
}
