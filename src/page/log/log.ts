import { realDate } from '../../base/real-time.js';
import { pageWide } from '../../base/page-wide.js';
import type { LEVELS } from './levels.js';
import { snapshot } from './snapshot.js';

export type Level = (typeof LEVELS)[number];

/** Text, or an object that can be opened and its preview. */
export interface Piece {
  text: string;
  object?: object;
  /** In place of `object`, for one in another page: what it is asked for by. */
  root?: string;
  /** From `%c` or a terminal's codes, as the page gave it. */
  css?: string;
  /** The cells of `console.table`, the headings first. */
  table?: string[][];
}

export interface Line {
  readonly key: number;
  /** The log's version when it last changed. */
  version: number;
  readonly level: Level;
  readonly category: string;
  /** As for `console.log`: the first may be a format string. */
  args: unknown[];
  /** `args` as they were when it was logged. */
  were: unknown[];
  /** The method of `console` that made it, if one did. */
  readonly method?: string;
  /** How many groups it is in. */
  readonly depth: number;
  /** Made in the function that the app called, so its second frame is the caller. */
  readonly site?: Error;
  time: number;
  /** How many times in a row it came. */
  count: number;
  /** For a line of the prompt: what was entered. `args` is then its result. */
  code?: string;
  /** For a line of another page, in place of `args` and `site`. */
  sent?: { pieces: Piece[]; frames: string[] };
}

export const CAPACITY = 2000;

export const log = () =>
  pageWide('log.v1', () => ({
    lines: [] as Line[],
    dropped: 0,
    /** Grows with each change. A view compares it, so that a burst costs it nothing per line. */
    version: 0,
    /** Set while we call the browser's console, so that the line is not captured again. */
    forwarding: false,
    depth: 0,
    capture: undefined as AbortController | undefined,
  }));

export function clearLog(): void {
  Object.assign(log(), { lines: [], dropped: 0 }).version++;
}

/** Adds a line, or counts it as a repeat of the last. */
export function addLine(
  level: Level,
  category: string,
  args: unknown[],
  site?: Error,
  method?: string,
): Line {
  const state = log();
  const { lines, depth } = state;
  const last = lines[lines.length - 1];
  state.version++;
  if (
    last?.level === level &&
    last.category === category &&
    last.code === undefined &&
    last.depth === depth &&
    last.method === method &&
    !method?.startsWith('group') &&
    last.args.length === args.length &&
    // An object may have changed since.
    args.every((value, at) => Object(value) !== value && Object.is(value, last.args[at]))
  ) {
    last.count++;
    last.version = state.version;
    last.time = realDate();
    return last;
  }
  // A tenth at a time, since shifting for each line would dominate a burst.
  if (lines.length >= CAPACITY) state.dropped += lines.splice(0, CAPACITY / 10).length;
  return (lines[lines.length] = {
    key: state.version,
    version: state.version,
    level,
    category,
    args,
    were: snapshot(args, method === 'table' ? 2000 : 200),
    method,
    depth,
    site,
    time: realDate(),
    count: 1,
  });
}
