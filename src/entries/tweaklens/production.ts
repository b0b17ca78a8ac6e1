// `tweaklens` in a production build: each tweak is its default, and nothing is kept.
import { action, constant, nothing, startNothing, valueCss } from '../../core/constant.js';
import * as makers from '../../core/constant.js';
import { animationValues, insetsValues, shadowValues, springValues } from '../../core/templates/values.js';
import type { NumberOptions, Template } from '../../core/types.js';
import type * as live from './index.js';

/** What is declared has the types of the live function, by which the app is checked. */
const by = (css: typeof valueCss) => (_path: string, value: unknown, options?: object) =>
  constant(value, css(value, (options as NumberOptions | undefined)?.unit)) as never;

const single = /* @__PURE__ */ by(valueCss);

export const defineKind: typeof live.defineKind = (definition) => (_path, value, options) =>
  constant(value, definition.css?.(value, (options ?? {}) as never) ?? valueCss(value));

interface Values<Parts, Derived> {
  defaults: Parts;
  derive?(parts: Parts): Derived;
  css?(value: Parts & Derived): string;
}

const template =
  <Parts extends object, Derived extends object>(values: Values<Parts, Derived>): Template<Parts, Derived> =>
  (_path, given) => {
    const parts = { ...values.defaults };
    for (const key in parts) parts[key] = given?.[key] ?? parts[key];
    const value = { ...parts, ...values.derive?.(parts) } as Parts & Derived;
    return constant(value, values.css?.(value) ?? '');
  };

export const defineTemplate: typeof live.defineTemplate = (definition) => {
  const defaults: Record<string, unknown> = {};
  for (const key in definition.parts) defaults[key] = definition.parts[key]?.default;
  return template({ ...definition, defaults: defaults as never });
};

export const tweakStore: typeof live.tweakStore = {
  list: () => [],
  get: nothing,
  changes: () => ({}),
  apply: () => ({ applied: [], adjusted: [], pending: [], rejected: [] }),
  reset: nothing,
  subscribe: startNothing,
};

export const subscribeAll: typeof live.subscribeAll = (handles, listener, options) =>
  constant(0, '').subscribe(
    () => (listener as (...values: unknown[]) => void)(...handles.map((handle) => handle.value)),
    options,
  );

export const tweak: typeof live.tweak = {
  action,
  monitor: startNothing,
  group: (_path, parts) => makers.group(parts) as never,
  animation: /* @__PURE__ */ template(animationValues),
  spring: /* @__PURE__ */ template(springValues),
  shadow: /* @__PURE__ */ template(shadowValues),
  insets: /* @__PURE__ */ template(insetsValues),
  // From here on, `npm run derive` writes this file from scripts/lists.js.
  int: single,
  float: single,
  bool: single,
  color: /* @__PURE__ */ by(makers.colorCss),
  string: single,
  option: single,
  date: single,
  image: /* @__PURE__ */ by(makers.imageCss),
  vector: single,
  range: single,
};
