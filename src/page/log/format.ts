import { attempt } from '../../base/errors.js';
import { membersOf } from '../objects/members.js';
import { asCollection, isObject, ownValue } from '../objects/reflect.js';
import { summarize } from '../objects/summary.js';
import type { Line, Piece } from './log.js';
import { isSecret, MASK, unmasked } from './secret.js';

/** In characters, for one piece. */
export const LONGEST_SHOWN = 2000;
const PREVIEWED = 5;
const MOST_COPIED = 100;

/** An object and its first members, in one line. Like `summarize`, it runs none of the object's code. */
function preview(value: unknown, depth: number, most: number): string {
  if (isSecret(value)) return MASK;
  const summary = summarize(value);
  if (!depth || !isObject(value)) return summary;
  const contents = (): string | undefined => {
    const isList = asCollection(value)?.kind === 'list';
    if (!isList && summary !== '{…}') return undefined;
    const members = membersOf(value).filter(({ minor }) => !minor);
    if (members.some(({ page }) => page)) return undefined;
    const shown = members
      .slice(0, most)
      .map(
        ({ name, held }) =>
          (isList ? '' : `${name}: `) + (held ? preview(held.value, depth - 1, most) : '(…)'),
      );
    const text = [...shown, ...(members.length > most ? ['…'] : [])].join(', ');
    return isList ? `[${text}]` : `{${text}}`;
  };
  return attempt(contents) ?? summary;
}

/** What `console.log` would show for these arguments. `%c` styles are left out, since they come from the page. */
export function format(
  args: readonly unknown[],
  { toCopy = false, masked = toCopy }: { toCopy?: boolean; masked?: boolean } = {},
): Piece[] {
  const pieceOf = (given: unknown, specifier = '%s'): Piece => {
    if (masked && isSecret(given)) return { text: MASK };
    const value = unmasked(given);
    if (isObject(value))
      return { text: toCopy ? preview(value, 2, MOST_COPIED) : preview(value, 1, PREVIEWED), object: value };
    if (/[di]/.test(specifier)) return { text: String(parseInt(String(value))) };
    if (specifier === '%f') return { text: String(parseFloat(String(value))) };
    return { text: typeof value === 'string' && specifier === '%s' ? value : summarize(value) };
  };
  const [first, ...rest] = args;
  if (!args.length) return [];
  const head =
    typeof first === 'string' && rest.length
      ? first.split(/(%[sdifoOc%])/).map((part, at): Piece => {
          if (part === '%%') return { text: '%' };
          if (at % 2 === 0 || !rest.length) return { text: part };
          const value = rest.shift();
          return part === '%c' ? { text: '' } : pieceOf(value, part);
        })
      : [pieceOf(first)];
  return [...head, ...rest.flatMap((value) => [{ text: ' ' }, pieceOf(value)])];
}

export const piecesOf = (line: Line, { toCopy = false } = {}): Piece[] =>
  line.sent?.pieces ?? format(line.args, { toCopy });

export const textOf = (pieces: Piece[]): string => pieces.map(({ text }) => text).join('');

export function clockTime(time: number): string {
  const date = new Date(time);
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`;
}

/** The frames that led to a line, the caller first. For an uncaught error they are the error's own. */
export function framesOf({ site, category, args, sent }: Line): string[] {
  if (sent) return sent.frames;
  const error = category === 'uncaught' && args[1];
  // Reading `stack` is safe on a real error, where it is the engine's own getter.
  const stack =
    site?.stack ?? attempt(() => (error instanceof Error ? error.stack : ownValue(error, 'stack')));
  const frames = String(stack)
    .split('\n')
    .filter((frame) => /:\d+:\d+\)?$/.test(frame));
  return frames.slice(site ? 1 : 0).map((frame) => frame.trim().replace(/^at /, ''));
}

/** `main.js:12`, in the code as it is served. */
export function callerOf(line: Line): string {
  const [, file, row] = /([^/?(@ ]+)(?:\?[^/]*)?:(\d+):\d+\)?$/.exec(framesOf(line)[0] ?? '') ?? [];
  return file ? `${file}:${row}` : '';
}

/** Lines as text for the clipboard, with private values masked. */
export function transcript(lines: readonly Line[]): string {
  const write = (line: Line): string => {
    const { time, level, category, code, count } = line;
    const said = (code === undefined ? '' : `${code} → `) + textOf(piecesOf(line, { toCopy: true }));
    return `${clockTime(time)} ${level} [${category}] ${said}${count > 1 ? ` (×${count})` : ''}`;
  };
  return lines.map(write).join('\n');
}
