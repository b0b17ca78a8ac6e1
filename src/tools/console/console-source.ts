import { clearLog, type Line } from '../../page/log/log.js';
import type { Member } from '../../page/objects/members.js';
import type { Explore } from '../../page/objects/object-outline.js';
import type { NetworkSource } from './network/network-source.js';
import { runCode } from './prompt.js';
import type { StorageSource } from './storage/storage-source.js';
import { readWatch, watches } from './watch.js';

/** The page that a Console works on: this one, or a device that is driven from here. */
export interface ConsoleSource {
  /** With `line`, the code is a new version of that one. */
  run(code: string, line?: Line): Promise<void>;
  clear(): void;
  readWatches(): Member[];
  /** Set where the objects are in another page. */
  explore?: Explore;
  /** Set where the stored data is another page's. */
  storage?: StorageSource;
  /** Set where the requests are another page's. */
  network?: NetworkSource;
}

export const thisPage: ConsoleSource = {
  run: runCode,
  clear: clearLog,
  readWatches: () => [...watches().keys()].map(readWatch),
};
