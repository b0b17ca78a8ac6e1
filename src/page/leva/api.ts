// The exports that need a store, made once with a panel and once without.
import { createContext, createElement, type ReactElement, type ReactNode, useContext, useState } from 'react';
import type { ControlStore } from './control-store.js';
import type { Untyped, UseControls } from './types.js';
import { useControlsOf } from './use-controls.js';

export type LevaStore = Pick<
  ControlStore,
  | 'get'
  | 'set'
  | 'setValueAtPath'
  | 'disableInputAtPath'
  | 'getInput'
  | 'getData'
  | 'getVisiblePaths'
  | 'setSettingsAtPath'
  | 'dispose'
  | 'useStore'
>;

export interface Api {
  /** leva's hook, whose controls are tweaks. @example const { speed } = useControls({ speed: { value: 1, max: 9 } }); */
  useControls: UseControls;
  /** Draws nothing, since the overlay has the rows. */
  Leva(props: Record<string, Untyped>): null;
  levaStore: LevaStore;
  useCreateStore(): LevaStore;
}

/** The props that change nothing about what a developer can do. */
const HARMLESS = /^(store|collapsed)$/;

export function apiFor(makeStore: (isShared: boolean) => ControlStore): Api {
  const shared = makeStore(true);
  return {
    useControls: ((...all: unknown[]) => useControlsOf(shared, all)) as UseControls,
    Leva(props) {
      for (const [name, value] of Object.entries(props))
        if (value && !HARMLESS.test(name)) shared.panel?.unsupported(`The panel’s prop ${name}`);
      return null;
    },
    levaStore: shared,
    useCreateStore: () => useState(() => makeStore(false))[0],
  };
}

const StoreContext = /* @__PURE__ */ createContext<LevaStore | undefined>(undefined);

export const LevaStoreProvider = ({
  store,
  children,
}: {
  store: LevaStore;
  children?: ReactNode;
}): ReactElement => createElement(StoreContext.Provider, { value: store }, children);

/** The store of the nearest `LevaStoreProvider`. */
export const useStoreContext = (): LevaStore => useContext(StoreContext) as LevaStore;
