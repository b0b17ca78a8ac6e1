import { Listeners } from '../../base/listeners.js';
import { pageWide } from '../../base/page-wide.js';

const listeners = (): Listeners => pageWide('replay.activity.v1', () => new Listeners('a recording'));

/** Calls back at each change of any recording or run. Returns a function that stops it. */
export const onActivity = (listener: () => void, signal?: AbortSignal): (() => void) =>
  listeners().add(listener, signal);

export const announce = (): void => listeners().emit();
