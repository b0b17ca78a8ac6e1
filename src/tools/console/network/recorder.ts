// The lazy side of hook.ts. The entry points hold the `import()` of it.
import { attempt } from '../../../base/errors.js';
import { realNow } from '../../../base/real-time.js';
import { recordBeacon, recordFetches } from './fetches.js';
import { type Backlog, type Call, type Recorder } from './hook.js';
import { isRecording } from './is-recording.js';
import { LiveRules } from './live-rules.js';
import { requestLog } from './request-log.js';
import { recordResources } from './resources.js';
import { Sockets } from './sockets.js';
import { recordXhrs } from './xhrs.js';

/** By its shape, since libraries put their own in the place of the global. */
const isXhr = (self: unknown): boolean => 'responseType' in Object(self);

/** Takes up what has happened so far, and returns what the hooks pass each later call to. */
export function record(backlog: Backlog, signal: AbortSignal): Recorder {
  if (signal.aborted) return (call) => call.run();
  const [rules, sockets] = [new LiveRules(signal), new Sockets(signal)];
  const [fetches, xhrs] = [recordFetches(rules, signal), recordXhrs(rules)];
  recordResources((backlog[0] as Call | undefined)?.at ?? realNow(), signal);
  // The one-file build hands over from one set of hooks to the next.
  signal.addEventListener('abort', () => queueMicrotask(() => isRecording() || requestLog().clear()));

  let isInFetch = false;
  const recorder: Recorder = (call) => {
    if (call.name === 'sendBeacon') return recordBeacon(call);
    if (call.name !== 'fetch')
      return isXhr(call.self) ? (isInFetch ? call.run() : xhrs(call)) : sockets.record(call);
    // A polyfill below us may make an XHR of it.
    isInFetch = true;
    try {
      return fetches(call);
    } finally {
      isInFetch = false;
    }
  };

  for (const item of backlog.splice(0)) {
    if (!('run' in item)) sockets.heard(item);
    else
      attempt(() => {
        const result = recorder(item.past ? { ...item, run: () => item.past?.[1] } : { ...item });
        item.run = () => result;
      });
  }
  return recorder;
}
