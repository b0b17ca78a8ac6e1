// leva's store with nothing drawn, which is all that production gets.
import { Listeners } from '../../base/listeners.js';
import { sameData } from '../../base/same-data.js';
import { REFUSED } from './inputs.js';
import type { Spec } from './schema.js';
import type { Get, Untyped } from './types.js';

export interface Held {
  value: unknown;
  disabled: boolean;
}

/** The state at one path. It outlasts the components that use it. */
export interface Control extends Held {
  spec: Spec;
  users: number;
  fromPanel: boolean;
}

/** What shows the controls of a store. */
export interface Panel {
  /** What a control that is not there yet will start with. It changes nothing, so a render may ask. */
  peek(spec: Spec): Held;
  /**
   * Says that a component uses these controls now, by these specs.
   * @param isReloaded Whether its code has changed since it last said so.
   */
  used(specs: Spec[], isReloaded: boolean): void;
  left(control: Control): void;
  /** Says that the app has changed a control. */
  changed(control: Control): void;
  unsupported(name: string, instead?: string): void;
}

export const asDeclared = ({ input, disabled }: Spec): Held => ({
  value: input?.value,
  disabled: !!disabled,
});

export class ControlStore {
  readonly controls = new Map<string, Control>();
  readonly changes = new Listeners('leva');
  readonly gestures = new Listeners<[Control, 'onEditStart' | 'onEditEnd']>('leva');
  panel: Panel | undefined;

  /** Returns the function that lets go of them. A control that is known keeps its value. */
  add(specs: Spec[], { overrides = false, isReloaded = false }): () => void {
    const used = specs.flatMap((spec) => {
      if (!spec.input && !spec.special) return [];
      const control = this.controls.get(spec.path) ?? {
        ...asDeclared(spec),
        spec,
        users: 0,
        fromPanel: true,
      };
      const isFree = !control.users++ || overrides;
      if (isFree && control.spec.special) control.value = spec.input?.value;
      if (isFree && (control.spec.special || spec.input?.type === control.spec.input?.type))
        Object.assign(control, { spec, disabled: !!spec.disabled, fromPanel: true });
      this.controls.set(spec.path, control);
      return control;
    });
    this.panel?.used(specs, isReloaded);
    this.changes.emit();
    return () => {
      for (const control of used) if (!--control.users) this.panel?.left(control);
    };
  }

  readonly get: Get = (path) => this.controls.get(path)?.value;

  /** A value that does not fit its control is skipped. */
  readonly set = (values: Record<string, unknown>, fromPanel = false): void => {
    const changed = Object.entries(values).flatMap(([path, given]) => {
      const control = this.controls.get(path);
      const input = control?.spec.input;
      const isUpdater = typeof given === 'function' && input?.type !== 'SELECT';
      const value =
        control && input ? input.fit(isUpdater ? given(control.value) : given, control.value) : REFUSED;
      if (value === REFUSED) this.panel?.unsupported(`This value for ${path} in set()`, 'It is skipped.');
      if (!control || value === REFUSED) return [];
      control.fromPanel = fromPanel;
      return sameData(value, control.value) ? [] : Object.assign(control, { value });
    });
    for (const control of changed) this.panel?.changed(control);
    this.changes.emit();
  };

  readonly setValueAtPath = (path: string, value: unknown, fromPanel?: boolean): void =>
    this.set({ [path]: value }, fromPanel);

  readonly disableInputAtPath = (path: string, disabled: boolean): void => {
    const control = this.controls.get(path);
    if (!control) return;
    control.disabled = disabled;
    this.panel?.changed(control);
    this.changes.emit();
  };

  readonly getInput = (path: string): Untyped => {
    const control = this.controls.get(path);
    if (!control) return undefined;
    const { spec, value, disabled, fromPanel } = control;
    const { key, label = key, hint, optional = false, input, special } = spec;
    return {
      type: input?.type,
      settings: input?.settings,
      ...special,
      key,
      label,
      hint,
      optional,
      value,
      disabled,
      fromPanel,
    };
  };

  readonly getData = (): Record<string, Untyped> =>
    Object.fromEntries([...this.controls.keys()].map((path) => [path, this.getInput(path)]));

  readonly getVisiblePaths = (): string[] =>
    [...this.controls].flatMap(([path, { users, spec }]) => (users && this.isRendered(spec) ? path : []));

  readonly setSettingsAtPath = (): void => this.panel?.unsupported('store.setSettingsAtPath()');

  readonly dispose = (): void => this.panel?.unsupported('store.dispose()');

  /** Stands in for leva's zustand store, and gives the data of the moment. */
  readonly useStore = Object.assign(
    (select = (state: Untyped) => state): Untyped => {
      this.panel?.unsupported('store.useStore', 'It gives the data, but tells of no change.');
      return select({ data: this.getData() });
    },
    {
      getState: (): Untyped => this.useStore(),
      subscribe: (() => (this.useStore(), () => undefined)) as (...how: Untyped[]) => () => void,
    },
  );

  isRendered(spec: Spec): boolean {
    return [...spec.folders, spec].every(({ render }) => !render || render(this.get));
  }
}
