import { realDate } from '../../base/real-time.js';
import { getSetup } from '../../base/setup.js';
import { readPreference, writePreference } from './preferences.js';

const REOPEN = 'reopen';
const REOPEN_WITHIN_MS = 30_000;

/** Leaves word that the window should come back after the next page load. */
export function reopenAfterReload(): void {
  writePreference(REOPEN, realDate());
}

export function reloadAndReopen(): void {
  const { remote } = getSetup() ?? {};
  if (remote) return remote.reload();
  reopenAfterReload();
  location.reload();
}

/** Whether this page load came from `reloadAndReopen`. */
export function wasReloadedByUs(): boolean {
  const when = readPreference(REOPEN);
  return typeof when === 'number' && realDate() - when < REOPEN_WITHIN_MS;
}

export function forgetReload(): void {
  if (readPreference(REOPEN) !== undefined) writePreference(REOPEN, undefined);
}
