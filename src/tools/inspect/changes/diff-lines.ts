/** A line of a diff, around the words that differ. */
export interface DiffLine {
  sign: '-' | '+';
  lead: string;
  changed: string;
  tail: string;
}

/** How many characters stand before the change, so that it is in view on a long line. */
const MOST_LEAD = 24;
const MOST_TAIL = 12;

const wordsOf = (line: string): string[] => line.match(/[\p{L}\p{N}#.%_-]+|[^]/gu) ?? [];

/** How many items two lists have alike at their start, and then at their end. */
function alike(before: string[], after: string[]): [start: number, end: number] {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return [start, end];
}

const middleOf = (items: string[], [start, end]: [number, number]): string[] =>
  items.slice(start, items.length - end);

/** The lines that differ between two texts, without their indentation. */
export function diffLines(before: string, after: string): DiffLine[] {
  const [old, now] = [before, after].map((text) =>
    text ? text.split(/\r?\n/).map((line) => line.trim()) : [],
  ) as [string[], string[]];
  const same = alike(old, now);
  const [removed, added] = [middleOf(old, same), middleOf(now, same)];
  const isOneLine = removed.length === 1 && added.length === 1;
  const [start, end] = isOneLine ? alike(wordsOf(removed.join()), wordsOf(added.join())) : [0, 0];
  const lineOf = (sign: DiffLine['sign'], line: string): DiffLine => {
    const words = wordsOf(line);
    const [lead, tail] = [words.slice(0, start).join(''), words.slice(words.length - end).join('')];
    return {
      sign,
      lead: lead.length > MOST_LEAD ? `…${lead.slice(1 - MOST_LEAD)}` : lead,
      changed: middleOf(words, [start, end]).join(''),
      tail: tail.length > MOST_TAIL ? `${tail.slice(0, MOST_TAIL - 1)}…` : tail,
    };
  };
  return [...removed.map((line) => lineOf('-', line)), ...added.map((line) => lineOf('+', line))];
}
