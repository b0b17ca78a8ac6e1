import { realNow } from '../../base/real-time.js';
import { quote, report } from '../../base/errors.js';
import { pageWide } from '../../base/page-wide.js';
import { isObject, prototypesOf } from '../objects/reflect.js';
import { descriptorOf, intercept, type Interceptor } from './intercept.js';
import { addLine, log } from './log.js';
import { say } from './logger.js';

/** A call of a method, or a write to a property, whose one argument is then the new value. */
export interface TracedCall {
  readonly name: string;
  readonly self: unknown;
  readonly args: unknown[];
}

type Outcome = { result: unknown } | { error: unknown };

export interface TraceOptions {
  /** A call for which this is false passes untouched and unlogged. */
  when?(call: TracedCall): unknown;
  before?(call: TracedCall): void;
  /** For a promise, it is called once that has settled. */
  after?(call: TracedCall, outcome: Outcome): void;
  /** Runs in place of the call. `proceed` makes the real one, with other arguments if it is given a list. */
  instead?(call: TracedCall, proceed: (args?: unknown[]) => unknown): unknown;
  /** Stops in the browser's debugger before the call. */
  debugger?: boolean;
  /** For an async method: each call waits until Continue is pressed in the Console, or the trace stops. */
  hold?: boolean;
}

export interface RunningTrace {
  readonly label: string;
  /** Each lets one held call go on. */
  readonly held: (() => void)[];
  stop(): void;
}

/** `busy` is set while our code or a hook runs, which may itself call what is traced. */
export const traces = () => pageWide('traces.v1', () => ({ running: new Set<RunningTrace>(), busy: false }));

/**
 * Logs each call of a method, or each write to a property. Returns the function that restores the object.
 * @param names One name, or a pattern for the names of methods and setters.
 * @example const stop = trace(api, /^fetch/, { when: ({ args }) => args[0] === 7 });
 */
export function trace(object: object, names: string | RegExp, options: TraceOptions = {}): () => void {
  if (!isObject(object)) throw new TypeError(`trace: needs an object; got ${quote(object)}`);
  const keys = typeof names === 'string' ? [names] : matching(object, names);
  if (!keys.length) throw new TypeError(`trace: no method or setter matches ${names}`);
  const stops: (() => void)[] = [];
  const running: RunningTrace = {
    label: String(names),
    held: [],
    stop() {
      for (const undo of [...stops.splice(0), ...running.held.splice(0)]) undo();
      traces().running.delete(running);
      log().version++;
    },
  };
  try {
    for (const key of keys) {
      const isMethod = typeof descriptorOf(object, key)?.value === 'function';
      if (options.hold && !isMethod) throw new TypeError(`trace: ${key} is no method, so it cannot be held`);
      stops.push(intercept(object, key, tracer(key, isMethod, options, running)));
    }
  } catch (error) {
    running.stop();
    throw error;
  }
  traces().running.add(running);
  log().version++;
  return running.stop;
}

function matching(object: object, pattern: RegExp): string[] {
  const holders = [object, ...prototypesOf(object)].filter(
    (holder) => holder === object || (holder !== Object.prototype && holder !== Function.prototype),
  );
  return [...new Set(holders.flatMap((holder) => Object.getOwnPropertyNames(holder)))].filter((key) => {
    const { value, set } = descriptorOf(object, key) ?? {};
    return key !== 'constructor' && key.search(pattern) >= 0 && (typeof value === 'function' || !!set);
  });
}

/** Runs what must neither be traced nor throw into the app. */
function aside<Result>(name: string, work: () => Result): Result | undefined {
  const state = traces();
  state.busy = true;
  try {
    return work();
  } catch (error) {
    return void report(`a hook of the trace of ${name} threw`, error);
  } finally {
    state.busy = false;
  }
}

/** Drawing a line calls the DOM, which must not make another line. */
function isOurNode(self: unknown): boolean {
  const root = typeof Node === 'function' && self instanceof Node && self.getRootNode();
  return !!root && root instanceof ShadowRoot && root.host.localName.startsWith('tl-');
}

function tracer(name: string, isMethod: boolean, options: TraceOptions, running: RunningTrace): Interceptor {
  const { when, before, after, instead } = options;
  return (self, args, proceed, site) => {
    const call = { name, self, args };
    if (traces().busy || !aside(name, () => !isOurNode(self) && (!when || when(call)))) return proceed(args);

    const run = (): unknown => {
      const start = realNow();
      const finish = (outcome: Outcome, write = addLine as typeof say): void =>
        aside(name, () => {
          const [arrow, value] = 'error' in outcome ? ['threw', outcome.error] : ['→', outcome.result];
          const head = isMethod ? `%s(${args.map(() => '%o').join(', ')})` : '%s = %o';
          const tail = isMethod || 'error' in outcome ? [arrow, value, (realNow() - start).toFixed(1)] : [];
          const format = tail.length ? `${head} %s %o (%s ms)` : head;
          write('error' in outcome ? 'error' : 'info', 'trace', [format, name, ...args, ...tail], site);
          after?.(call, outcome);
        });
      aside(name, () => before?.(call));
      // eslint-disable-next-line no-debugger -- It is what the option is for.
      if (options.debugger) debugger;
      let result: unknown;
      try {
        result = instead ? instead(call, (other = args) => proceed(other)) : proceed(args);
      } catch (error) {
        finish({ error });
        throw error;
      }
      if (!(result instanceof Promise)) finish({ result });
      // Listening marks a rejection as handled, so the browser's console is told of it here.
      else
        aside(name, () =>
          result.then(
            (value) => finish({ result: value }),
            (error) => finish({ error }, say),
          ),
        );
      return result;
    };

    if (!options.hold) return run();
    log().version++;
    return new Promise<void>((resume) => running.held.push(resume)).then(run);
  };
}
