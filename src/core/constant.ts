// What a handle is in production. The build plugin imports this file alone, so it has to stay tiny.
// Arrow functions minify to less than declarations do.
import { assign } from './assign.js';
import type { Action, NumberOptions, StopOptions, Tweak } from './types.js';

export const nothing = (): undefined => undefined;

export const resolved = async (): Promise<undefined> => undefined;

export const constant = <Value>(value: Value, css = `${value}`): Tweak<Value, unknown> => {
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
};

/** A value with its unit, or the parts of a vector. Components, other objects and `null` have no CSS. */
export const valueCss = (value: unknown, unit = ''): string =>
  (Object(value) === value ? [...'0123xyzw'].map((key) => (value as Record<string, unknown>)[key]) : [value])
    .filter((part) => Object(part) !== part && part != null)
    .map((part) => part + unit)
    .join(' ');

export const withUnit = <Value>(value: Value, unit?: string): Tweak<Value, unknown> =>
  constant(value, valueCss(value, unit));

export const colorCss = (value: unknown): string =>
  typeof value === 'number' ? `#${value.toString(16).padStart(6, '0')}` : `${value}`;

export const imageCss = (url: unknown): string => (url ? `url(${JSON.stringify(url)})` : 'none');

// A kind that has a function of its name here, and its `…Css`, is made by those, and any other by `withUnit`.
export const color = <Value>(value: Value): Tweak<Value, unknown> => constant(value, colorCss(value));

export const image = <Value>(value: Value): Tweak<Value, unknown> => constant(value, imageCss(value));

type Fields = Record<string, unknown>;

/** What a group's object, or any part of it, is worth. */
const valueOf = (part: Fields): unknown => {
  if (Object(part) !== part || Array.isArray(part)) return part;
  const values: Fields = {};
  for (const key in part) if (typeof part[key] !== 'function') values[key] = valueOf(part[key] as Fields);
  return 'value' in part ? part.value : values;
};

export const group = <Value>(parts: Value): Tweak<Value, unknown> => {
  const value = valueOf(parts as Fields) as Value;
  const handle = constant(value, '');
  return {
    ...handle,
    bind: (target, key: string | StopOptions, options) =>
      typeof key === 'string'
        ? handle.bind(target, key, options)
        : handle.subscribe(() => {
            for (const key in value)
              assign(target, key, value[key], valueCss(value[key], (parts[key] as NumberOptions).unit));
          }, key),
  };
};

/** Stands in for anything that returns the function that stops it. */
export const startNothing = (): (() => void) => nothing;

export const monitor = startNothing;

export const action = (): Action => ({
  path: '',
  run: resolved,
  onRun: startNothing,
  dispose: nothing,
});
