// The device's side: its log and its objects, as data. Private values stay behind.
import { format, framesOf, LONGEST_SHOWN } from '../../page/log/format.js';
import { type Line, log, type Piece } from '../../page/log/log.js';
import type { Member } from '../../page/objects/members.js';
import { ObjectOutline, type ObjectRow, shownOf } from '../../page/objects/object-outline.js';
import { readWatch, WATCH_ID } from '../../tools/console/watch.js';
import type { Answer, LineData, Question, RowData } from './messages.js';

const CHARACTERS_AT_ONCE = 200_000;
const MOST_PIECES = 100;
const MOST_OUTLINES = 8;

const piecesToSend = (line: Line): Piece[] => format(line, { masked: true }).slice(0, MOST_PIECES);

function describeLine(line: Line): LineData {
  const { key, level, category, time, count, code, method, depth } = line;
  const pieces = piecesToSend(line).map(({ text, object, css, table }, at) => ({
    css: css?.slice(0, LONGEST_SHOWN),
    table,
    text: text.slice(0, LONGEST_SHOWN + 1),
    root: object && `line:${key}:${at}`,
  }));
  const frames = framesOf(line).map((frame) => frame.slice(0, LONGEST_SHOWN));
  return { key, level, category, time, count, code, method, depth, pieces, frames: frames.slice(0, 30) };
}

/** The lines that have changed since a version of the log, or the first of them, and the version that they reach. */
export function describeLog(since: number): { log: Answer<'look'>['log']; logged: number } {
  const { lines: all, dropped, version } = log();
  const lines: LineData[] = [];
  let [size, logged] = [0, version];
  for (const line of all.filter((line) => line.version > since).sort((a, b) => a.version - b.version)) {
    if (size > CHARACTERS_AT_ONCE) {
      logged = line.version - 1;
      break;
    }
    const described = describeLine(line);
    size += JSON.stringify(described).length;
    lines.push(described);
  }
  return { log: { lines, dropped, firstKey: all[0]?.key ?? version + 1 }, logged };
}

export const findLine = (key?: number): Line | undefined => log().lines.find((line) => line.key === key);

/** A root is `watch:<name>` or `line:<key>:<piece>`. */
function findRoot(id: string): Member {
  if (id.startsWith(WATCH_ID)) return readWatch(id.slice(WATCH_ID.length));
  const [, key, at] = id.split(':').map(Number);
  const line = findLine(key);
  if (!line) throw new Error('The device no longer holds this line.');
  return { id, name: 'value', held: { value: piecesToSend(line)[at ?? -1]?.object } };
}

function describeRow(row: ObjectRow): RowData {
  const { key, depth, member, expanded, error, cycle } = row;
  const traits = (['minor', 'page', 'get', 'set', 'place'] as const).filter((trait) => member[trait]);
  return { key, depth, name: member.name, expanded, error, cycle, shown: shownOf(row), traits };
}

const outlines = new Map<string, { outline: ObjectOutline; rows: ObjectRow[] }>();

/** Does what was done in an object view of the remote page, and gives that view's rows. */
export function explore({ outline: id, roots, act }: Question<'explore'>): Answer<'explore'> {
  const view = outlines.get(id) ?? { outline: new ObjectOutline(roots), rows: [] };
  outlines.delete(id);
  for (const old of [...outlines.set(id, view).keys()].slice(0, -MOST_OUTLINES)) outlines.delete(old);
  const { outline } = view;
  const row = view.rows.find(({ key }) => key === act?.key);
  if (row && act) {
    const verbs = {
      toggle: () => outline.toggle(row),
      get: () => outline.runGetter(row),
      edit: () => outline.edit(row, act.text ?? ''),
      trace: () => outline.trace(row),
    };
    verbs[act.verb]();
  }
  view.rows = outline.rows(roots.map(findRoot));
  return { rows: view.rows.map(describeRow) };
}
