import { quote } from '../../base/errors.js';
import { LEVELS } from './levels.js';
import { addLine, type Level, log } from './log.js';
import { unmasked } from './secret.js';

/** Each method takes what `console.log` takes. */
export type Logger = Readonly<Record<Level, (...args: unknown[]) => void>>;

/** Adds a line, and gives it to the browser's console too. */
export function say(level: Level, category: string, args: unknown[], site?: Error): void {
  addLine(level, category, args, site);
  const [first, ...rest] = args.map(unmasked);
  const label = `[${category.replaceAll('%', '%%')}]`;
  const state = log();
  state.forwarding = true;
  try {
    const method = level === 'notice' ? 'info' : level === 'fault' ? 'error' : level;
    console[method](...(typeof args[0] === 'string' ? [`${label} ${first}`] : [label, first]), ...rest);
  } finally {
    state.forwarding = false;
  }
}

/**
 * Logs under a category, which the Console can filter by. In production it does nothing.
 * @example logger('checkout').info('paid', order);
 */
export function logger(category: string): Logger {
  if (typeof category !== 'string' || !category)
    throw new TypeError(`logger: the category must be text that is not empty; got ${quote(category)}`);
  const methods = LEVELS.map((level) => [
    level,
    (...args: unknown[]) => say(level, category, args, new Error()),
  ]);
  return Object.fromEntries(methods) as Logger;
}
