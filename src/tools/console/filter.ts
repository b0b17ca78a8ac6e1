import { piecesOf, textOf } from '../../page/log/format.js';
import { LEVELS } from '../../page/log/levels.js';
import type { Level, Line } from '../../page/log/log.js';

const texts = new WeakMap<unknown[], string>();

function searchText(line: Line): string {
  const { args, code = '' } = line;
  if (!texts.has(args)) texts.set(args, `${code} ${textOf(piecesOf(line))}`.toLowerCase());
  return texts.get(args) ?? '';
}

/** An empty category or query keeps all. No filter hides the answer to what was entered at the prompt. */
export function filterLines(lines: readonly Line[], lowest: Level, category: string, query: string): Line[] {
  const wanted = query.trim().toLowerCase();
  const passes = (line: Line): boolean =>
    LEVELS.indexOf(line.level) >= LEVELS.indexOf(lowest) &&
    (!category || line.category === category) &&
    (!wanted || searchText(line).includes(wanted));
  return lines.filter((line) => line.code !== undefined || passes(line));
}
