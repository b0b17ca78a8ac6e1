// What the dev server tells a page of the requests that its browser has made.
import type { TweakValue } from '../../core/types.js';
import type { EntryData } from '../remote/messages.js';

/** What would have kept a value for other requests, so that the default was given. */
export type Keeper = 'module' | 'cache';

/** What one request did with one tweak or flag. */
export interface Use {
  entry: EntryData;
  /** For a template: what the source calls to declare it. */
  callee?: string;
  /** A component that subscribes does so again in the page, where it follows edits by itself. */
  how: 'declared' | 'subscribed' | 'read';
  keptBy?: Keeper;
}

/** A request that declared or read something. */
export interface Visit {
  /** Its path and query. */
  url: string;
  /** The path of the page that it loaded, or of the one that sent it. */
  page: string;
  isDocument: boolean;
  /** Whether it is a GET, which loading the page again may repeat. */
  isRepeatable: boolean;
  /** In milliseconds, by the server's clock. */
  began: number;
  edits: [string, TweakValue][];
  uses: Use[];
}

export interface Visits {
  /** What the names of this project's cookies start with. */
  name: string;
  /** How many bytes of values the server has room for, beside this browser's other headers. */
  room: number;
  /** The server's clock. Send it as `after`, to get only what is new. */
  now: number;
  visits: Visit[];
  /** If not, what providers hold for a flag is left out. */
  isPaired: boolean;
}
