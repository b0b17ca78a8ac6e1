import { callListener } from '../../base/listeners.js';
import { sameData } from '../../base/same-data.js';
import { isInGesture } from '../../core/hands.js';
import type { RowState } from '../../core/row-state.js';
import { type Entry, getStore } from '../../core/store.js';
import { freePath } from '../drop-in/free-path.js';
import { asDeclared, type Control, type ControlStore, type Held, type Panel } from './control-store.js';
import { partKeys } from './inputs.js';
import type { Spec } from './schema.js';
import { type Field, optionsOf, seatsOf, wantedPath } from './seats.js';
import { specialRows } from './special-rows.js';
import type { Special } from './types.js';
import { ValueRow } from './value-row.js';
import { unsupported, warnOf } from './warnings.js';

/** How one control is shown. */
interface Shown {
  /** The spec that the default in the code was read from. */
  first: Spec;
  path: string;
  /** If this changes, the rows are made anew. */
  layout: unknown[];
  rows: Map<Field, ValueRow>;
  entries: Entry[];
}

const isTaken = (path: string): boolean => getStore().entries.has(path) || getStore().cells.has(path);

/** Counts the calls of the app that the panel has caused and that are going on. What the app sets in one is an edit. */
let calls = 0;

function asPanel<Result>(call: () => Result): Result {
  calls++;
  try {
    return call();
  } finally {
    calls--;
  }
}

/** Shows the controls of a store as tweaks. */
export class TweakPanel implements Panel {
  readonly unsupported = unsupported;
  private readonly shown = new Map<Control, Shown>();
  /** The controls whose gesture has begun and not ended. */
  private readonly editing = new Set<Control>();
  private stopWaiting: (() => void) | undefined;

  /** @param keepsRows Whether the rows of an unmounted component stay, since its store does. */
  constructor(
    private readonly store: ControlStore,
    private readonly keepsRows: boolean,
    private readonly opened: () => void,
  ) {}

  peek(spec: Spec): Held {
    const [held, path] = [asDeclared(spec), wantedPath(spec)];
    try {
      for (const [field, seat] of isTaken(path) ? [] : seatsOf(spec, path, held.disabled))
        Object.assign(held, { [field]: new ValueRow(seat, held[field]).take() });
    } catch {
      // It is reported once the row is really made.
    }
    return held;
  }

  used(specs: Spec[], isReloaded: boolean): void {
    this.opened();
    for (const spec of specs.toSorted((one, other) => (one.order ?? 0) - (other.order ?? 0))) {
      warnOf(spec);
      const control = spec.isRepeated ? undefined : this.store.controls.get(spec.path);
      if (control) callListener(spec.path, () => this.show(control, spec, isReloaded));
    }
  }

  left(control: Control): void {
    for (const entry of this.shown.get(control)?.entries ?? []) Object.assign(entry, { isAway: true });
    // React may use it again at once, and its row then keeps its place.
    if (!this.keepsRows || control.spec.special) queueMicrotask(() => control.users || this.remove(control));
  }

  changed(control: Control): void {
    const shown = this.shown.get(control);
    for (const [field, seat] of shown ? seatsOf(control.spec, shown.path, control.disabled) : []) {
      const row = shown?.rows.get(field);
      if (!row) continue;
      row.renew(seat, control[field]);
      if (sameData(row.take(), control[field])) continue;
      if (calls) row.showAsEdit(control[field]);
      else row.showAsDefault(control[field]);
    }
  }

  private show(control: Control, newest: Spec, isReloaded: boolean): void {
    const known = this.shown.get(control);
    const wasReloaded = isReloaded || (control.users === 1 && known?.entries[0]?.cells[0]?.isRecoded);
    // leva keeps the first value until the page is loaded again. Here new code wins, so that a save to source shows.
    const isRecoded = known && wasReloaded && !sameData(known.first.input?.value, newest.input?.value);
    if (isRecoded) Object.assign(control, asDeclared(newest), { spec: newest });
    const { spec } = control;
    const wanted = wantedPath(spec);
    const layout = [
      wanted,
      spec.input?.type,
      spec.input?.type.startsWith('VECTOR') && partKeys(spec.input.value),
      !spec.optional,
    ];
    if (!sameData(known?.layout, layout)) this.remove(control);
    const shown: Shown = this.shown.get(control) ?? {
      first: spec,
      path: freePath(wanted, isTaken),
      layout,
      rows: new Map(),
      entries: [],
    };
    if (isRecoded) shown.first = spec;
    this.shown.set(control, shown);
    if (spec.special) this.showSpecial(shown, spec.special, optionsOf(spec, control.disabled));
    for (const [field, seat] of seatsOf(spec, shown.path, control.disabled)) {
      let row = shown.rows.get(field);
      if (row && isRecoded) row.recode(seat, control[field]);
      else if (row) row.renew(seat, control[field]);
      else {
        shown.rows.set(field, (row = new ValueRow(seat, control[field])));
        shown.entries.push(row.enter(this.deliver));
      }
      if (row.isAhead || field === 'disabled') Object.assign(control, { [field]: row.take() });
    }
    const isConditional = [...spec.folders, spec].some(({ render }) => render);
    const when = isConditional ? () => this.store.isRendered(spec) : undefined;
    for (const entry of shown.entries) Object.assign(entry, { when, isAway: false });
    getStore().revision++;
    getStore().announce();
  }

  private showSpecial(shown: Shown, special: Special, options: RowState): void {
    const before = shown.entries;
    shown.entries = specialRows(shown.path, special, options, (onClick) =>
      asPanel(() => onClick(this.store.get)),
    );
    // Each takes the place of the one at its path, and whatever is left of the others goes.
    for (const entry of shown.entries) getStore().add(entry);
    for (const entry of before) entry.dispose();
  }

  private remove(control: Control): void {
    for (const entry of this.shown.get(control)?.entries ?? []) entry.dispose();
    this.shown.delete(control);
  }

  /** A batch has changed all its tweaks before the first tells of it, so the app gets them together. */
  private readonly deliver = (): void =>
    asPanel(() => {
      const { store, editing } = this;
      const ahead = [...this.shown].flatMap(([control, { rows }]) =>
        [...rows]
          .filter(([, row]) => row.isAhead)
          .map(([field, row]) => ({ control, field, value: row.take() })),
      );
      if (!ahead.length) return;
      for (const { control } of ahead)
        if (!editing.has(control) && editing.add(control)) store.gestures.emit(control, 'onEditStart');
      for (const { control, field, value } of ahead)
        Object.assign(control, { [field]: value, fromPanel: true });
      store.changes.emit();
      this.stopWaiting ??= getStore().watchers.add(this.endGestures);
      this.endGestures();
    });

  private readonly endGestures = (): void => {
    if (isInGesture()) return;
    this.stopWaiting = void this.stopWaiting?.();
    for (const control of this.editing)
      if (this.editing.delete(control)) asPanel(() => this.store.gestures.emit(control, 'onEditEnd'));
  };
}
