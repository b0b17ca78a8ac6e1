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

export const colorCss = (value: unknown): string =>
  typeof value === 'number' ? `#${value.toString(16).padStart(6, '0')}` : `${value}`;

/** Components, objects and `null` have no CSS. */
export const plainCss = (value: unknown): string =>
  /string|number|boolean/.test(typeof value) ? `${value}` : '';

export const imageCss = (url: unknown): string => (url ? `url(${JSON.stringify(url)})` : 'none');

// A kind that has a function of its name here is made by that, and any other by `withUnit`.
export const color = <Value>(value: Value): Tweak<Value, unknown> => constant(value, colorCss(value));

export const option = <Value>(value: Value): Tweak<Value, unknown> => constant(value, plainCss(value));

export const image = <Value>(value: Value): Tweak<Value, unknown> => constant(value, imageCss(value));

export function vector<Value>(value: Value, unit = ''): Tweak<Value, unknown> {
  const parts = [...'0123xyzw'].flatMap((key) => (value as Record<string, number>)[key] ?? []);
  return constant(value, parts.map((part) => part + unit).join(' '));
}

export const range = vector;

export const monitor = (): (() => void) => nothing;

export const action = (): Action => ({
  path: '',
  run: async () => undefined,
  onRun: () => nothing,
  dispose: nothing,
});
