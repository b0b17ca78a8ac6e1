import { readPreference, writePreference } from './preferences.js';

const REOPEN = 'reopen';
const REOPEN_WITHIN_MS = 30_000;

/** Reloads the page, and leaves word that the window should come back. */
export function reloadAndReopen(): void {
  writePreference(REOPEN, Date.now());
  location.reload();
}

/** Whether this page load came from `reloadAndReopen`. */
export function wasReloadedByUs(): boolean {
  const when = readPreference(REOPEN);
  return typeof when === 'number' && Date.now() - when < REOPEN_WITHIN_MS;
}

export function forgetReload(): void {
  if (readPreference(REOPEN) !== undefined) writePreference(REOPEN, undefined);
}
