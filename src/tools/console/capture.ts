// This is loaded while the overlay is closed, so it only records. Formatting waits for the tab.
import { realNow } from '../../base/real-time.js';
import { abortedWith } from '../../page/listen.js';
import { addLine, type Level, log } from '../../page/log/log.js';
import { hookNetwork, hooks } from './network/hook.js';

type Method = (...args: unknown[]) => void;
/** What a call of the console says, if anything. */
type Reading = (args: unknown[]) => unknown[] | false;

/** Records what goes to `console`, uncaught errors, unhandled rejections and requests, until `until` is aborted or another capture starts. */
export function captureConsole(until: AbortSignal): void {
  log().capture?.abort();
  const { signal } = (log().capture = abortedWith(until));
  // The controller would keep its listeners, and through them the labels and the overlay.
  signal.addEventListener('abort', () => (log().capture = hooks().want = undefined));
  const methods = console as unknown as Record<string, Method>;
  const wrap = (names: string, level: Level, read: Reading = (args) => args): void => {
    for (const name of names.split(' ')) {
      const original = methods[name];
      if (!original) continue;
      const wrapper: Method = (...args) => {
        const said = !signal.aborted && !log().forwarding && read(args);
        if (said) addLine(level, 'console', said, new Error(), name);
        if (said && name.startsWith('group')) log().depth++;
        return original.apply(console, args);
      };
      methods[name] = wrapper;
      // If another has wrapped it since, ours stays in that chain and only passes calls on.
      signal.addEventListener('abort', () => methods[name] === wrapper && (methods[name] = original));
    }
  };

  const [counts, timers] = [new Map<unknown, number>(), new Map<unknown, number>()];
  const elapsed: Reading = ([label = 'default', ...rest]) => {
    const start = timers.get(label);
    return start !== undefined && ['%s: %s ms', label, (realNow() - start).toFixed(1), ...rest];
  };
  wrap('debug', 'debug');
  wrap('log info dir dirxml table trace group groupCollapsed', 'info');
  wrap('groupEnd', 'info', () => ((log().depth &&= log().depth - 1), false));
  wrap('warn', 'warn');
  wrap('error', 'error');
  wrap('assert', 'error', ([holds, ...rest]) => !holds && ['Assertion failed', ...rest]);
  wrap('count', 'info', ([label = 'default']) => {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    return ['%s: %d', label, counts.get(label)];
  });
  wrap('countReset', 'info', ([label = 'default']) => (counts.delete(label), false));
  wrap('time', 'info', ([label = 'default']) => (timers.has(label) || timers.set(label, realNow()), false));
  wrap('timeLog', 'info', elapsed);
  wrap('timeEnd', 'info', (args) => {
    const said = elapsed(args);
    timers.delete(args[0] ?? 'default');
    return said;
  });

  const uncaught = (what: string, cause: unknown): unknown => addLine('error', 'uncaught', [what, cause]);
  const failed = ({ target, error, message }: ErrorEvent): unknown => {
    const { currentSrc, src, href } = target as HTMLImageElement & HTMLLinkElement;
    if (target === window) return uncaught('Uncaught', error ?? message);
    return addLine('error', 'load', ['Failed to load', currentSrc || src || href || '', target]);
  };
  // The event of an image or a script does not bubble.
  addEventListener('error', failed, { signal, capture: true });
  addEventListener('unhandledrejection', (event) => uncaught('Unhandled rejection', event.reason), {
    signal,
  });
  hookNetwork(signal);
}
