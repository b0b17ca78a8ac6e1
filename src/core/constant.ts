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

/** A value with its unit, or the parts of a vector. Components, other objects and `null` have no CSS. */
export const valueCss = (value: unknown, unit = ''): string =>
  (Object(value) === value ? [...'0123xyzw'].map((key) => (value as Record<string, unknown>)[key]) : [value])
    .filter((part) => /string|number|boolean/.test(typeof part))
    .map((part) => part + unit)
    .join(' ');

export const withUnit = <Value>(value: Value, unit?: string): Tweak<Value, unknown> =>
  constant(value, valueCss(value, unit));

export const colorCss = (value: unknown): string =>
  typeof value === 'number' ? `#${value.toString(16).padStart(6, '0')}` : `${value}`;

export const imageCss = (url: unknown): string => (url ? `url(${JSON.stringify(url)})` : 'none');

// A kind that has a function of its name here is made by that, and any other by `withUnit`.
export const color = <Value>(value: Value): Tweak<Value, unknown> => constant(value, colorCss(value));

export const image = <Value>(value: Value): Tweak<Value, unknown> => constant(value, imageCss(value));

export const monitor = (): (() => void) => nothing;

export const action = (): Action => ({
  path: '',
  run: async () => undefined,
  onRun: () => nothing,
  dispose: nothing,
});
