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

const declared = new Map<string, { declaration: FlagDeclaration; handle?: Flag<TweakValue> }>();

function handleFor(entry: { declaration: FlagDeclaration }): Flag<TweakValue> {
  const { path } = entry.declaration;
  const state = registry();
  let fixed: Pick | undefined;
  const winner = (): Pick => fixed ?? pick(entry.declaration);
  const fix = (): unknown => state.settled && (fixed = winner());
  if (entry.declaration.options.reload && !fix()) state.changes.add(fix);

  const handle: Flag<TweakValue> = {
    path,
    get default() {
      return defaultOf(entry.declaration);
    },
    get value() {
      return winner().value;
    },
    get source() {
      return winner().source;
    },
    get css() {
      return `${handle.value}${(entry.declaration.options as NumberOptions).unit ?? ''}`;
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
      if (!options?.signal?.aborted) callListener(path, deliver);
      return state.changes.add(deliver, options?.signal);
    },
    bind: (target, key, options) =>
      handle.subscribe((value) => assign(target, key, value, handle.css), options),
  };
  return handle;
}

export const flag = /* @__PURE__ */ flagDeclarations((declaration) => {
  const entry = declared.get(declaration.path) ?? { declaration };
  declared.set(declaration.path, Object.assign(entry, { declaration }));
  noteKey(declaration);
  return (entry.handle ??= handleFor(entry));
});
