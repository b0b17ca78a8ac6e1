// This is loaded while the overlay is closed, so it only notes calls until the recorder is here.
import { attempt } from '../../../base/errors.js';
import { realNow } from '../../../base/real-time.js';
import { log } from '../../../page/log/log.js';
import { RULES_GROUP } from '../../../page/network/group.js';
import { whileEdited } from '../../styles/while-edited.js';

/** A call of one of the hooked functions. */
export interface Call {
  name: string;
  /** Its `this`. For a constructor these two hold the arguments and `new.target`, as a proxy is given them. */
  self: unknown;
  args: unknown[];
  /** Made in the hook, so its second frame is the caller. */
  site: Error;
  at: number;
  /** Makes the real call. */
  run(): unknown;
  /** Set if it was made before the recorder was here: what it gave, and clones of what the app would have used up. */
  past?: [request: Request | undefined, result: unknown, reply?: Response];
}

export type Recorder = (call: Call) => unknown;

/** What has happened so far: calls, and the messages of sockets. */
export type Backlog = (Call | MessageEvent)[];

export type LoadRecorder = () => Promise<{ record(backlog: Backlog, signal: AbortSignal): Recorder }>;

/** The log's page-wide state also holds how to get the recorder's code, and the function that starts it. */
export const hooks = log as () => ReturnType<typeof log> & {
  load: LoadRecorder;
  want?: (() => Promise<void>) | undefined;
};

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Hooks `fetch`, XHR, beacons and sockets until `signal` aborts. */
export function hookNetwork(signal: AbortSignal): void {
  const backlog: Backlog = [];
  let recorder: Recorder | undefined, loading: Promise<void> | undefined, hasRules: unknown;
  const keep = (item: Backlog[number]): unknown => recorder || backlog.push(item);
  const want = (hooks().want = () =>
    (loading ??= hooks()
      .load()
      .then(
        ({ record }) => void (recorder = record(backlog, signal)),
        () => void (recorder = (call) => call.run()),
      )));
  /** The last XHR that was opened as one that cannot wait for the rules. */
  let synchronous: unknown;
  /** Once an XHR waits for them, so does what follows on it, such as `abort`. */
  const waiting = new Set();
  const wrap = (owner: object, names: string, trap = 'apply'): void => {
    const methods = owner as Methods;
    for (const name of names.split(' ')) {
      const original = methods[name];
      if (!original) continue;
      // A proxy keeps the name, the constants and the native look of what it stands for.
      const wrapper = new Proxy(original, {
        [trap](_: unknown, self: never, args: unknown[]) {
          const run = (): unknown => Reflect[trap as 'apply'](original, self, args);
          const call: Call = { name, self, args, run, site: new Error(), at: realNow() };
          if (signal.aborted) return run();
          if (recorder) return recorder(call);
          keep(call);
          void want();
          if (args[2] === false) synchronous = self;
          // The recorder puts what the rules make of it in the place of `run`.
          if (
            hasRules &&
            (waiting.has(self) || name === 'fetch' || (name === 'send' && self !== synchronous))
          )
            return (waiting.add(self), want().then(() => call.run()));
          const past: Call['past'] = (call.past = [attempt(() => (args[0] as Request).clone()), run()]);
          const result = past[1] as (Promise<Response> & WebSocket) | undefined;
          if (name === 'addEventListener') original.call(self, args[0], keep);
          result?.addEventListener?.('message', keep);
          return (
            result?.then?.((reply) => (recorder || attempt(() => past.push(reply.clone())), reply)) ?? result
          );
        },
      });
      methods[name] = wrapper;
      // If another has wrapped it since, ours stays in that chain and only passes calls on.
      signal.addEventListener('abort', () => methods[name] === wrapper && (methods[name] = original));
    }
  };
  wrap(window, 'fetch');
  wrap(XMLHttpRequest.prototype, 'open setRequestHeader send abort');
  wrap(WebSocket.prototype, 'send');
  wrap(EventSource.prototype, 'addEventListener');
  wrap(Navigator.prototype, 'sendBeacon');
  wrap(window, 'WebSocket EventSource', 'construct');
  whileEdited(RULES_GROUP, () => (hasRules = want()), signal);
}
