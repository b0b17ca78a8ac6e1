import type { Entry } from './area.js';

/** An entry in a list. Its text is cut short. */
export interface Row extends Entry {
  /** Its text was left out, as a likely credential. */
  isHidden?: boolean;
}

export interface Listing {
  areas: { id: string; title: string }[];
  /** The area that is listed: the first, if the one asked for is gone. */
  area: string;
  rows: Row[];
  /** How many entries the area has, matching or not. */
  total: number;
  hasMore: boolean;
  canAdd: boolean;
  /** The change that can be taken back, such as "Delete cart". */
  undo?: string;
  /** Why the area cannot be read. */
  problem?: string;
}

export type Change =
  | { verb: 'write'; area: string; id: string; text: string }
  | { verb: 'add'; area: string; name: string; text: string }
  | { verb: 'remove'; area: string; id: string }
  | { verb: 'undo' };

/** The stored data of this page, or of a device. Each method rejects with the reason. */
export interface StorageSource {
  list(asked: { area: string; query: string; most: number }): Promise<Listing>;
  /** An entry with all its text, laid out for editing. */
  read(asked: { area: string; id: string }): Promise<Entry>;
  change(change: Change): Promise<unknown>;
}
