import { attempt } from '../../base/errors.js';
import { isObject, ownValue } from '../objects/reflect.js';
import { summarize } from '../objects/summary.js';
import { ansiReader } from './ansi.js';
import type { Line, Piece } from './log.js';
import { causesOf, preview } from './preview.js';
import { isSecret, MASK, unmasked } from './secret.js';
import { tableOf } from './table.js';

/** In characters, for one piece. */
export const LONGEST_SHOWN = 2000;
/** Groups that lie deeper are indented no further. */
export const DEEPEST = 8;
const PREVIEWED = 5;
const MOST_COPIED = 100;

type Said = Pick<Line, 'args'> & Partial<Pick<Line, 'were' | 'method'>>;

/** What the browser's console would show for a line. An object's text is of the moment when it was logged. */
export function format(
  { args, were = args, method }: Said,
  { toCopy = false, masked = toCopy }: { toCopy?: boolean; masked?: boolean } = {},
): Piece[] {
  const pieceOf = (given: unknown, was = given, specifier = '%s'): Piece => {
    if (masked && isSecret(given)) return { text: MASK };
    const [value, shown] = [unmasked(given), unmasked(was)];
    if (isObject(value))
      return { text: toCopy ? preview(shown, 2, MOST_COPIED) : preview(shown, 1, PREVIEWED), object: value };
    if (/[di]/.test(specifier)) return { text: String(parseInt(String(value))) };
    if (specifier === '%f') return { text: String(parseFloat(String(value))) };
    return { text: typeof value === 'string' && specifier === '%s' ? value : summarize(value) };
  };
  const [first] = args;
  if (!args.length) return method?.startsWith('group') ? [{ text: 'console.group' }] : [];
  const table = method === 'table' ? tableOf(were[0], were[1]) : undefined;
  if (table) return [{ text: table.map((row) => `\n${row.join('\t')}`).join(''), table }];

  let next = 1;
  let css = '';
  const fill = (part: string, at: number): Piece => {
    if (part === '%%') return { text: '%', css };
    if (at % 2 === 0 || next >= args.length) return { text: part, css };
    const [value, was] = [args[next], were[next++]];
    if (part !== '%c') return { ...pieceOf(value, was, part), css };
    css = typeof value === 'string' ? value : '';
    return { text: '' };
  };
  const head =
    typeof first === 'string' && args.length > 1
      ? first.split(/(%[sdifoOc%])/).map(fill)
      : [pieceOf(first, were[0])];
  const rest = args.slice(next).flatMap((value, at) => [{ text: ' ' }, pieceOf(value, were[next + at])]);
  const causes = args.flatMap(causesOf).flatMap((cause) => [{ text: '\nCaused by: ' }, pieceOf(cause)]);
  const readAnsi = ansiReader();
  return [...head, ...rest, ...causes].flatMap((piece): Piece | Piece[] =>
    piece.object
      ? piece
      : readAnsi(piece.text).map((part) => ({
          ...part,
          css: [piece.css, part.css].filter(Boolean).join(';'),
        })),
  );
}

export const piecesOf = (line: Line, { toCopy = false } = {}): Piece[] =>
  line.sent?.pieces ?? format(line, { toCopy });

export const textOf = (pieces: Piece[]): string => pieces.map(({ text }) => text).join('');

export function clockTime(time: number): string {
  const date = new Date(time);
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`;
}

/** The frames that led to a line, the caller first. For an uncaught error they are the error's own. */
export function framesOf({
  site,
  category,
  args,
  sent,
}: Pick<Line, 'site' | 'category' | 'args' | 'sent'>): string[] {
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
    const { time, level, category, code, count, depth } = line;
    const said = (code === undefined ? '' : `${code} → `) + textOf(piecesOf(line, { toCopy: true }));
    return `${clockTime(time)} ${level} [${category}] ${'  '.repeat(Math.min(depth, DEEPEST))}${said}${count > 1 ? ` (×${count})` : ''}`;
  };
  return lines.map(write).join('\n');
}
