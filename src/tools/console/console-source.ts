import { clearLog, type Line } from '../../page/log/log.js';
import type { Member } from '../../page/objects/members.js';
import type { Explore } from '../../page/objects/object-outline.js';
import { runCode } from './prompt.js';
import { readWatch, watches } from './watch.js';

/** The page that a Console works on: this one, or a device that is driven from here. */
export interface ConsoleSource {
  /** With `line`, the code is a new version of that one. */
  run(code: string, line?: Line): Promise<void>;
  clear(): void;
  readWatches(): Member[];
  /** Set where the objects are in another page. */
  explore?: Explore;
}

export const thisPage: ConsoleSource = {
  run: runCode,
  clear: clearLog,
  readWatches: () => [...watches().keys()].map(readWatch),
};
