// What a handle is in production. The build plugin imports this file alone, so it has to stay tiny.
import { assign } from './assign.js';
import type { Action, Tweak } from './types.js';

export const nothing = (): undefined => undefined;

export function constant<Value>(value: Value, css = `${value}`): Tweak<Value, unknown> {
  const subscribe: Tweak<Value>['subscribe'] = (listener, options) => {
    // As in development, a listener that throws does not take the caller down.
    try {
      if (!options?.signal?.aborted) listener(value, undefined);
    } catch (error) {
      console.error(error);
    }
    return nothing;
  };
  return {
    path: '',
    default: value,
    value,
    css,
    set: nothing,
    reset: nothing,
    dispose: nothing,
    subscribe,
    bind: (target, key, options) => subscribe(() => assign(target, key, value, css), options),
  };
}

export const withUnit = <Value>(value: Value, unit = ''): Tweak<Value, unknown> =>
  constant(value, `${value}${unit}`);

export const action = (): Action => ({
  path: '',
  run: async () => undefined,
  onRun: () => nothing,
  dispose: nothing,
});
