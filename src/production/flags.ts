// `tweaklens/flags` in a production build: providers work, and nothing else can set a flag.
import { flagDeclarations } from '../flags/declarations.js';
import { defaultOf, type FlagDeclaration, noteKey, type Pick, pick } from '../flags/layers.js';
import { registry } from '../flags/registry.js';
import type { Flag } from '../flags/types.js';
import { callListener } from '../listeners.js';
import { assign } from '../tweaks/assign.js';
import type { NumberOptions, TweakValue } from '../tweaks/types.js';
import { nothing } from './constant.js';

export * from '../flags/providers.js';

/** For each path, the function that takes its newest declaration and returns its one handle. */
const declared = new Map<string, (declaration: FlagDeclaration) => Flag<TweakValue>>();

function declarerFor(declaration: FlagDeclaration): (newest: FlagDeclaration) => Flag<TweakValue> {
  const state = registry();
  let fixed: Pick | undefined;
  const winner = (): Pick =>
    declaration.options.reload && state.settled ? (fixed ??= pick(declaration)) : pick(declaration);
  // A `reload` flag is fixed unread, unless that would count as an exposure.
  const fix = (): unknown => state.providers.some((provider) => provider.onDemand) || winner();
  if (declaration.options.reload) {
    state.changes.add(fix);
    fix();
  }

  const handle: Flag<TweakValue> = {
    path: declaration.path,
    get default() {
      return defaultOf(declaration);
    },
    get value() {
      return winner().value;
    },
    get source() {
      return winner().source;
    },
    get css() {
      return `${handle.value}${(declaration.options as NumberOptions).unit ?? ''}`;
    },
    set: nothing,
    reset: nothing,
    dispose: nothing,
    subscribe(listener, options) {
      let last: TweakValue | undefined;
      const deliver = (): void => {
        const previous = last;
        last = handle.value;
        if (last !== previous) listener(last, previous);
      };
      if (!options?.signal?.aborted) callListener(declaration.path, deliver);
      return state.changes.add(deliver, options?.signal);
    },
    bind: (target, key, options) =>
      handle.subscribe((value) => assign(target, key, value, handle.css), options),
  };
  return (newest) => {
    declaration = newest;
    return handle;
  };
}

export const flag = /* @__PURE__ */ flagDeclarations((declaration) => {
  if (!declared.has(declaration.path)) declared.set(declaration.path, declarerFor(declaration));
  noteKey(declaration);
  return declared.get(declaration.path)?.(declaration);
});
