// What a recording or a run leaves for the next page of this tab. It is written as a page goes, and taken once.
import { keepForTab, readForTab } from '../../base/storage/tab-shelf.js';
import type { Flow, Step, StepResult } from './flow.js';

export interface UnfinishedRecording {
  title: string;
  tag?: unknown;
  steps: Step[];
  /** The index of the step that made the page go, if one did. */
  cause?: number | undefined;
  /** The names of the secret fields seen so far, which a form may put into an address. */
  secretNames: string[];
}

export interface RunSettings {
  tag?: unknown;
  paused?: boolean | undefined;
  delay?: number | undefined;
  byPaths?: boolean | undefined;
}

export interface UnfinishedRun {
  flow: Flow;
  settings: RunSettings;
  results: StepResult[];
  /** When the page went, as a date in milliseconds. */
  leftAt: number;
}

interface Unfinished {
  recording?: UnfinishedRecording;
  run?: UnfinishedRun;
}

const NAME = 'replay';

export const unfinishedRunTag = (): unknown => readForTab<Unfinished>(NAME)?.run?.settings?.tag;

/** Returns whether it was stored. */
export function leaveUnfinished<Part extends keyof Unfinished>(part: Part, value: Unfinished[Part]): boolean {
  const all: Unfinished = { ...readForTab<Unfinished>(NAME), [part]: value };
  keepForTab(NAME, all.recording || all.run ? all : null);
  return !!readForTab<Unfinished>(NAME)?.[part] === !!value;
}

export function takeUnfinished<Part extends keyof Unfinished>(part: Part): Unfinished[Part] {
  const value = readForTab<Unfinished>(NAME)?.[part];
  if (value) leaveUnfinished(part, undefined);
  return value;
}
