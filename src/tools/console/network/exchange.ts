// A request and its reply as plain data, which is what the view, the copies and Remote work on.

export const KINDS = [
  'fetch',
  'xhr',
  'beacon',
  'websocket',
  'eventsource',
  'script',
  'style',
  'image',
  'font',
  'other',
] as const;
export type Kind = (typeof KINDS)[number];

export type Pair = [name: string, value: string];

export interface Field {
  name: string;
  /** For a file, its name. */
  value: string;
  isFile?: boolean;
}

export interface Body {
  text?: string;
  /** In place of `text`, for `FormData`. */
  fields?: Field[];
  /** Why `text` is missing or is not all of it, as a sentence. */
  note?: string;
}

export interface Message {
  isSent: boolean;
  /** In milliseconds since 1970. */
  time: number;
  /** The name of an event of an event stream, unless that is `message`. */
  event?: string;
  text: string;
}

/** What a row of the list shows. */
export interface Summary {
  key: number;
  kind: Kind;
  method: string;
  url: string;
  /** In milliseconds since 1970. */
  start: number;
  /** Milliseconds until the reply began, and until it ended. */
  wait?: number;
  duration?: number;
  /** Missing until the reply, and where the browser does not tell. */
  status?: number;
  /** Why there is no reply, or no whole one. */
  error?: string;
  /** The bytes of the reply's body. */
  size?: number;
  /** What a rule did to it, such as "Delayed". */
  rule?: string;
  /** How many messages a socket has carried. */
  count?: number;
}

export interface Exchange extends Summary {
  statusText?: string;
  redirectedTo?: string;
  requestHeaders: Pair[];
  replyHeaders: Pair[];
  request?: Body;
  reply?: Body;
  messages?: Message[];
  /** The stack that made it, the caller first. */
  frames: string[];
}

export const hasFailed = ({ error, status = 0 }: Summary): boolean => !!error || status >= 400;

export const headerOf = (headers: Pair[], name: string): string =>
  headers.find(([known]) => known.toLowerCase() === name)?.[1] ?? '';

export function queryOf(url: string): Pair[] {
  return [...new URLSearchParams(/\?[^#]*/.exec(url)?.[0])];
}
