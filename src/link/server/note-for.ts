import type { ServerNote } from './notes.js';
import type { ServerRow } from './rows.js';
import type { Keeper } from './visit.js';

const KEPT: Record<Keeper, string> = {
  module: 'The server reads this while a module loads, and gives that the default. Read it in the request.',
  cache: 'The server reads this inside a cache, and gives that the default. Read it outside, and pass it in.',
};

interface State {
  isStale: boolean;
  isPaired: boolean;
  /** The edits that the server does not get, with the reason. */
  refused: ReadonlyMap<string, string>;
}

/** There is none for a tweak that the page follows by itself, and that the server only renders first. */
export function noteFor(row: ServerRow, { isStale, isPaired, refused }: State): ServerNote | undefined {
  const { keptBy, entry } = row.use;
  const plain = (text: string): ServerNote => ({ text, tone: 'plain' });
  const refusal = [...row.cells.keys()].map((path) => refused.get(path)).find(Boolean);
  if (refusal) return { text: `The server does not get this edit: ${refusal}.`, tone: 'warning' };
  if (keptBy && (row.isServerOnly || keptBy === 'cache')) return { text: KEPT[keptBy], tone: 'warning' };
  if (isStale) return { text: 'The server has not used this change.', tone: 'stale' };
  if (!row.isServerOnly) return row.reading?.how === 'read' ? plain('Also on the server') : undefined;
  if (!row.isRead) return plain('On the server, which has not read its value');
  const isWithheld = entry.shape === 'flag' && !isPaired;
  return plain(isWithheld ? 'On the server. Pair this device to see its providers.' : 'On the server');
}
