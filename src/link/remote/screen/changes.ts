// What a device tells of its screen. Elements are named by rrweb's ids.
import type { eventWithoutTime } from '@rrweb/types';

export interface View {
  width: number;
  height: number;
  scrollX: number;
  scrollY: number;
  isDark: boolean;
  isTouch: boolean;
  focused: number;
  popovers: number[];
}

export interface Picture {
  id: number;
  /** A `data:` URL. */
  url: string;
  /** The size of its content box. */
  width: number;
  height: number;
}

export type Change =
  /** The page's nodes, and what rrweb sees of their changes. */
  | { kind: 'tree'; event: eventWithoutTime }
  | { kind: 'view'; view: View }
  | { kind: 'field'; id: number; value: string; isChecked: boolean }
  | { kind: 'sheet'; id: number; rules: string[] }
  | { kind: 'picture'; picture: Picture };

export type Tell = (change: Change) => void;

/** rrweb's `EventType` and `IncrementalSource`. They are enums, which would be imports at run time. */
export const EVENT = { snapshot: 2, change: 3 } as const;
export const SOURCE = { mutation: 0, scroll: 3, rule: 8, declaration: 13, adopted: 15 } as const;

/** The most characters that may wait for a watcher. A whole page has to fit. */
export const MOST_WAITING = 16 * 1024 * 1024;
export const TOO_LARGE =
  'The page is too large to show: its markup, styles and inline images are over 16 MB.';
