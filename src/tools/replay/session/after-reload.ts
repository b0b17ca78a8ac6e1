// The one flow that runs after every reload of this tab, and the guard against a loop of reloads.
import { realDate } from '../../../base/real-time.js';
import { keepForTab, readForTab } from '../../../base/storage/tab-shelf.js';
import { listenFirst } from '../../../page/listen.js';

/** `start.ts` reads it too. */
const KEY = 'autoplay';
/** A script's reload within this long of a run, with no input between, is taken for the run's doing. */
const SOON_MS = 5000;
const MOST_IN_A_ROW = 3;

interface Choice {
  id: string;
  /** How many reloads in a row the flow seems to have caused. */
  caused: number;
}

const read = (): Choice | undefined => readForTab<Choice>(KEY);

export const flowAfterReload = (): string | undefined => read()?.id;

export function setFlowAfterReload(id: string | undefined): void {
  keepForTab(KEY, id ? { id, caused: 0 } : null);
}

export function wasReloaded(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload';
}

export const isLoopOfReloads = (): boolean => (read()?.caused ?? 0) >= MOST_IN_A_ROW;

/** Notes, as the page goes, whether a run made it reload. */
export function watchForReload(finished: Promise<unknown>, signal: AbortSignal): void {
  const navigation = Reflect.get(window, 'navigation') as EventTarget | undefined;
  let [endedAt, wasTouched] = [Infinity, false];
  // The browser's own reload button fires no `navigate`. Without that API, any reload may be a script's.
  let isByScript = !navigation;
  void finished.then(() => (endedAt = realDate()));
  navigation?.addEventListener(
    'navigate',
    (event) => (isByScript = Reflect.get(event, 'navigationType') === 'reload'),
    { signal },
  );
  listenFirst('pointerdown keydown', ({ isTrusted }) => (wasTouched ||= isTrusted), { signal });
  const note = (): void => {
    const choice = read();
    const isCaused = isByScript && !wasTouched && realDate() - endedAt < SOON_MS;
    // A load in the middle of the run is one of its steps, and does not end the row.
    const caused = isCaused ? (choice?.caused ?? 0) + 1 : 0;
    if (choice && (isCaused || endedAt < Infinity || wasTouched)) keepForTab(KEY, { ...choice, caused });
  };
  listenFirst('pagehide', note, { signal });
}
