import type { Exchange, Kind, Summary } from './exchange.js';

export interface Filter {
  query: string;
  /** Empty for all. */
  kinds: readonly Kind[];
  onlyFailed: boolean;
}

export interface Listing {
  /** Differs whenever a request has changed. */
  version: number;
  /** The newest that match, oldest first. Missing if `version` is the one that the asker has seen. */
  rows?: Summary[];
  /** How many match, and how many there are. */
  matching: number;
  total: number;
  dropped: { requests: number; bodies: number };
  isRecording: boolean;
  origin: string;
}

/** The requests of this page, or of a device. Each method rejects with the reason. */
export interface NetworkSource {
  list(asked: Filter & { most: number; seen?: number }): Promise<Listing>;
  /** Those of the first `taken` keys that are still held. It takes as many as fit in one answer. */
  read(asked: {
    keys: number[];
    withCredentials: boolean;
  }): Promise<{ exchanges: Exchange[]; taken: number }>;
  clear(): Promise<unknown>;
}

/** All the requests that match, for an export. */
export async function readAll(
  source: NetworkSource,
  filter: Filter,
  withCredentials: boolean,
): Promise<Exchange[]> {
  const { rows = [] } = await source.list({ ...filter, most: Number.MAX_SAFE_INTEGER });
  const all: Exchange[] = [];
  for (const keys = rows.map(({ key }) => key); keys.length;) {
    const { exchanges, taken } = await source.read({ keys: keys.slice(0, 500), withCredentials });
    all.push(...exchanges);
    keys.splice(0, Math.max(1, taken));
  }
  return all;
}
