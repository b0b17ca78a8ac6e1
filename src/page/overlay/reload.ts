import { realDate } from '../../base/real-time.js';
import { getSetup } from '../../base/setup.js';
import { readPreference, writePreference } from './preferences.js';
import { REOPEN } from './reopening.js';

/** Leaves word that the window should come back after the next page load. */
export function reopenAfterReload(): void {
  writePreference(REOPEN, realDate());
}

export function forgetReload(): void {
  if (readPreference(REOPEN) !== undefined) writePreference(REOPEN, undefined);
}

export function reloadAndReopen(): void {
  const { remote } = getSetup() ?? {};
  if (remote) return remote.reload();
  reopenAfterReload();
  location.reload();
}
