import { realDate } from '../../base/real-time.js';
import { readPreference } from './read-preferences.js';

export const REOPEN = 'reopen';
const REOPEN_WITHIN_MS = 30_000;

/** Whether this page load came from `reloadAndReopen`. */
export function wasReloadedByUs(): boolean {
  const when = readPreference(REOPEN);
  return typeof when === 'number' && realDate() - when < REOPEN_WITHIN_MS;
}
