import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { isRecord, sameData } from '../../base/same-data.js';
import { asDeclared, type ControlStore, type Held } from './control-store.js';
import { readSchema, type Spec } from './schema.js';

type Values = Record<string, unknown>;

const given = (held: Held | undefined): unknown => (held?.disabled ? undefined : held?.value);

/** The arguments after the schema are told apart by their shapes. */
function readArguments(all: unknown[]) {
  const name = typeof all[0] === 'string' ? all[0] : undefined;
  const [schema, ...rest] = all.slice(name === undefined ? 0 : 1) as [object | (() => object), ...unknown[]];
  const settings = rest.filter((one) => isRecord(one) && !Array.isArray(one)) as { store?: ControlStore }[];
  return {
    schema,
    folders: name ? [{ ...settings[0], name }] : [],
    deps: rest.find(Array.isArray) ?? [],
    store: settings.find(({ store }) => store)?.store,
  };
}

/** What one reading of a schema gives its component. */
function viewOf(store: ControlStore, specs: Spec[]) {
  const controls = specs.filter(({ input, special }) => input ?? special);
  const returned = controls.filter(({ onChange, transient = true }) => !onChange || !transient);
  const valuesBy = (read: (spec: Spec) => Held): Values =>
    Object.fromEntries(returned.map((spec) => [spec.key, given(read(spec))]));
  const paths = new Map(controls.map(({ key, path }) => [key, path]));
  const pathOf = (key: string): string => {
    const path = paths.get(key);
    if (path === undefined) throw new TypeError(`useControls: the schema has no control "${key}"`);
    return path;
  };
  return {
    declared: valuesBy(asDeclared),
    read: () =>
      valuesBy((spec) => store.controls.get(spec.path) ?? store.panel?.peek(spec) ?? asDeclared(spec)),
    set: (values: Values) =>
      store.set(Object.fromEntries(Object.entries(values).map(([key, value]) => [pathOf(key), value]))),
    get: (key: string): unknown => store.get(pathOf(key)),
  };
}

/** Calls `onChange` now and after each change, and the two callbacks of a gesture. Returns the function that stops it. */
function callBack(store: ControlStore, specs: Spec[]): () => void {
  const stop = new AbortController();
  for (const spec of specs) {
    const { path, onChange, input } = spec;
    const context = () => ({ ...store.getInput(path), get: store.get });
    if (spec.onEditStart ?? spec.onEditEnd)
      store.gestures.add((control, name) => {
        if (control.spec.path === path) spec[name]?.(control.value, path, context());
      }, stop.signal);
    if (!onChange || !input) continue;
    onChange(store.get(path), path, { ...context(), initial: true });
    let last = given(store.controls.get(path));
    store.changes.add(() => {
      const value = given(store.controls.get(path));
      if (!Object.is(value, last)) onChange((last = value), path, { ...context(), initial: false });
    }, stop.signal);
  }
  return () => stop.abort();
}

/** leva's hook. It reads its schema once, and again whenever the dependencies differ in their data. */
export function useControlsOf(shared: ControlStore, all: unknown[]): unknown {
  const { schema, folders, deps: newest, store: own } = readArguments(all);
  const [store] = useState(own ?? shared);
  const kept = useRef<{ deps: unknown; values?: Values; added?: { specs: Spec[]; deps: unknown } }>({
    deps: newest,
  }).current;
  const deps = (kept.deps = sameData(kept.deps, newest) ? kept.deps : newest);
  const specs = useMemo(() => readSchema(typeof schema === 'function' ? schema() : schema, folders), [deps]);
  const view = useMemo(() => viewOf(store, specs), [store, specs]);
  const [subscribe] = useState(() => (listener: () => void) => store.changes.add(listener));
  const stable = (values: Values): Values => {
    const { values: last = {} } = kept;
    const keys = Object.keys({ ...last, ...values });
    const isSame = keys.every(
      (key) =>
        key in last &&
        key in values &&
        (Object.is(last[key], values[key]) || sameData(last[key], values[key])),
    );
    return isSame && kept.values ? last : (kept.values = values);
  };
  const values = useSyncExternalStore(
    subscribe,
    () => stable(view.read()),
    () => view.declared,
  );

  useEffect(() => {
    const { added } = kept;
    kept.added = { specs, deps };
    // Only Fast Refresh has a schema read again with the same dependencies.
    const isNew = !!added && added.specs !== specs;
    return store.add(specs, { overrides: isNew, isReloaded: isNew && added.deps === deps });
  }, [specs]);
  useEffect(() => callBack(store, specs), [specs]);
  return typeof schema === 'function' ? [values, view.set, view.get] : values;
}
