import { isRecord } from '../../base/same-data.js';
import { getStore } from '../../core/store.js';
import { readPreference, writePreference } from '../../page/overlay/preferences.js';

/** A group that has left the window for a pane of its own. */
export interface PinnedGroup {
  path: string;
  x: number;
  y: number;
  /** The edge that it is tucked against. */
  tucked?: 'left' | 'right';
}

export function pinnedGroups(): PinnedGroup[] {
  const isUsable = (pin: unknown): pin is PinnedGroup =>
    isRecord(pin) && typeof pin.path === 'string' && Number.isFinite(pin.x) && Number.isFinite(pin.y);
  return [readPreference('pinned')].flat().filter(isUsable);
}

/** Pins or moves a group. With no place, it goes back into the window. */
export function setPinned(path: string, place?: Omit<PinnedGroup, 'path'>): void {
  const all = [...pinnedGroups().filter((pin) => pin.path !== path), ...(place ? [{ ...place, path }] : [])];
  writePreference('pinned', all.length ? all : undefined);
  getStore().revision++;
  getStore().announce();
}
