// Runs in the page: one program on leva, on the drop-in and on its production twin.
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** A schema from its description. `turn` is the dependency, which moves the limits and the defaults. */
function schemaOf(leva, inputs, log, turn) {
  const entries = inputs.map(({ key, inner, input, hears, follows, showsIf }) => {
    if (inner) return [key, leva.folder(schemaOf(leva, inner, log, turn))];
    const own = structuredClone(input);
    if (follows) Object.assign(own, { value: own.value + turn, max: 20 + turn });
    if (showsIf) own.render = (get) => get(showsIf) !== false;
    if (hears) {
      own.onChange = (value, path, { initial, fromPanel, get }) =>
        log.push(['onChange', path, value, get(path), initial, fromPanel]);
      if (hears === 'and returns') own.transient = false;
    }
    return [key, own];
  });
  return Object.fromEntries(entries);
}

/** @param edit Does what a person would do in the library's panel. */
export function run(leva, edit, { name, inputs, isStrict, steps }) {
  const log = [];
  const now = [];
  function Reader({ at, turn }) {
    now[at] = leva.useControls(name, () => schemaOf(leva, inputs, log, turn), [{ turn }]);
    return null;
  }
  const root = createRoot(document.createElement('div'));
  const state = { count: 1, turn: 0 };
  const render = () => {
    const readers = Array.from({ length: (now.length = state.count) }, (_, at) =>
      createElement(Reader, { key: at, at, turn: state.turn }),
    );
    root.render(isStrict ? createElement(StrictMode, null, readers) : readers);
  };
  const STEPS = {
    render: (next) => render(Object.assign(state, next)),
    set: (values) => now[0]?.[1](values),
    get: (key) => log.push(['get', now[0]?.[2](key)]),
    edit: (path, value) => state.count && edit(`${name}.${path}`, value),
  };
  for (const [step, ...given] of [['render'], ...steps]) {
    flushSync(() => STEPS[step](...given));
    const visible = leva.levaStore.getVisiblePaths().filter((path) => path.startsWith(`${name}.`));
    log.push([step, now.map(([values]) => values), visible]);
  }
  flushSync(() => root.unmount());
  return log;
}
