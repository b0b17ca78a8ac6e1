// `tweaklens/flags` in a production build: providers work, and nothing else can set a flag.
import { callListener } from '../../base/listeners.js';
import { assign } from '../../core/assign.js';
import { nothing } from '../../core/constant.js';
import { flagDeclarations } from '../../core/flags/declarations.js';
import { defaultOf, type FlagDeclaration, noteKey, type Pick, pick } from '../../core/flags/layers.js';
import { registry } from '../../core/flags/registry.js';
import type { Flag } from '../../core/flags/types.js';
import type { NumberOptions, TweakValue } from '../../core/types.js';

export * from '../../core/flags/providers.js';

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
  const declare = declared.get(declaration.path) ?? declarerFor(declaration);
  declared.set(declaration.path, declare);
  noteKey(declaration);
  return declare(declaration);
});
