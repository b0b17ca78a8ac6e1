// A controller's row. The app's object holds the value, and the row is kept in step with it both ways.
import { isRecord, sameData } from '../../base/same-data.js';
import { ActionTweak } from '../../core/action-tweak.js';
import { type Declaration, judge } from '../../core/cell.js';
import { SingleTweak } from '../../core/single-tweak.js';
import { getStore } from '../../core/store.js';
import type { TweakValue } from '../../core/types.js';
import type { Controller } from './controller.js';
import { type Face, faceOf } from './faces.js';
import type { Origin } from './origin.js';

/** Where a row stands, and the options that say whether it is hidden, disabled or folded. */
export interface Seat {
  path: string;
  state: object;
}

export class ButtonRow {
  entry: ActionTweak | undefined;

  constructor(private readonly run: () => void) {}

  seat({ path, state }: Seat): void {
    const declaration = { run: this.run, options: state };
    if (this.entry?.path === path) return this.entry.redeclare(declaration);
    this.leave();
    getStore().add((this.entry = new ActionTweak(path, getStore(), declaration)));
  }

  leave(): void {
    this.entry?.dispose();
  }
}

class BoundTweak extends SingleTweak {
  edited: (() => void) | undefined;

  override update(): void {
    super.update(true);
  }

  override notify(): void {
    super.notify();
    this.edited?.();
  }
}

/** The defaults of the rows that have left with an edit, by path. */
const left = new Map<string, { object: WeakRef<object>; base: unknown; first: unknown }>();

const isSame = (a: unknown, b: unknown, isCopy: boolean): boolean =>
  Object.is(a, b) || (isCopy && sameData(a, b));

export class ValueRow {
  entry: BoundTweak | undefined;
  /** Whether the app made it while it was being told of an edit. */
  isRebuilt = false;
  /** Its stack leads to the call of `add`. Only a dev server needs it. */
  made: Error | undefined;
  private readonly face: Face;
  private state = {};
  /** What the app first had, and what it last assigned itself, which is the row's default. */
  private first: unknown;
  private base: unknown;
  /** What the app had, and what the row showed, when the two were last in step. */
  private held: unknown;
  private shown: TweakValue | undefined;

  /** @param edited Called when the row's value may have changed. */
  constructor(
    readonly controller: Controller,
    private readonly edited: () => void,
  ) {
    this.face = faceOf(controller);
  }

  /** Whether the row has a value that the app has yet to get. */
  get isAhead(): boolean {
    return !!this.entry && this.entry.cell.value !== this.shown;
  }

  /** Whether the app has changed the property since the two were in step. */
  get isBehind(): boolean {
    return !!this.entry && !this.holds(this.held);
  }

  seat({ path, state }: Seat): void {
    const { entry } = this;
    this.state = state;
    if (entry?.path === path) return this.renew(entry);
    const store = getStore();
    const edit = entry && store.edits.values.get(entry.path);
    this.leave();
    if (!entry) this.begin(path);
    else if (edit !== undefined) {
      store.edits.set(entry.path, undefined);
      store.edits.set(path, edit);
    }
    this.entry = new BoundTweak(path, store, this.declaration());
    this.entry.edited = this.edited;
    store.add(this.entry);
  }

  leave(): void {
    const { entry, base, first } = this;
    if (!entry) return;
    const object = new WeakRef(Object(this.controller.object) as object);
    if (entry.cell.edited) left.set(entry.path, { object, base, first });
    entry.dispose();
    this.entry = undefined;
  }

  /** Gives the app the row's value. */
  give(): void {
    if (!this.entry) return;
    const { value, declaration } = this.entry.cell;
    this.shown = value;
    try {
      if (value === declaration.default) this.face.giveBack(this.base);
      else this.face.give(value);
    } finally {
      this.held = this.face.read();
    }
  }

  /** Makes an edit of the app's value. */
  takeAsEdit(): void {
    if (!this.entry) return;
    const { cell, path } = this.entry;
    const verdict = judge(cell.declaration, this.face.show((this.held = this.face.read())));
    if ('reason' in verdict || (this.holds(this.first) && !this.holds(this.base)))
      return this.takeAsDefault();
    this.shown = verdict.value;
    if (verdict.value !== cell.value) getStore().write([[path, verdict.value]]);
  }

  /** Shows the app's value, which is no edit, and ends the one that it has replaced. */
  takeAsDefault(): void {
    const { entry } = this;
    if (!entry) return;
    const store = getStore();
    this.base = this.held = this.face.read();
    if (!store.triedOn && entry.cell.edited) store.edits.set(entry.path, undefined);
    this.redeclare(entry);
    this.shown = entry.cell.value;
    store.reread(entry);
  }

  private holds(value: unknown): boolean {
    const now = this.face.read();
    return isSame(now, value, isRecord(now) && now !== this.face.read());
  }

  private begin(path: string): void {
    this.first = this.base = this.held = this.face.read();
    this.shown = this.face.show(this.held);
    const earlier = left.get(path);
    if (!earlier) return;
    left.delete(path);
    // A GUI that is built again finds the edit in the object, and that must not pass for a new default.
    const isOurs = this.isRebuilt || earlier.object.deref() === this.controller.object;
    if (isOurs && getStore().editAt(path) === this.shown)
      [this.first, this.base] = [earlier.first, earlier.base];
  }

  /** New limits or choices never change the app's value, but they may let a saved edit through. */
  private renew(entry: BoundTweak): void {
    const { cell, path } = entry;
    const store = getStore();
    const wasAhead = this.isAhead;
    this.redeclare(entry);
    if (!wasAhead && this.isAhead && cell.value !== store.editAt(path)) this.takeAsDefault();
    else store.redeclared(entry);
  }

  /** Not `entry.redeclare`, which takes a default that keeps changing for two components at odds. */
  private redeclare(entry: BoundTweak): void {
    entry.cell.declaration = this.declaration();
    entry.options = entry.cell.declaration.options;
    entry.cell.resolve(getStore().editAt(entry.path));
  }

  private declaration(): Declaration {
    const { kind, options } = this.face.describe(this.base);
    Object.assign(options, this.state);
    // Writing out a stack is slow, so that waits until someone asks.
    if (this.made)
      Object.defineProperty(options, 'origin', {
        enumerable: true,
        get: () => JSON.stringify(this.origin()),
      });
    return { kind, default: this.face.show(this.base), options };
  }

  private origin(): Origin {
    const { object, property, _name } = this.controller;
    const { name = 'Object' } = (Object.getPrototypeOf(object)?.constructor ?? {}) as { name?: string };
    return {
      stack: this.made?.stack?.slice(0, 3000) ?? '',
      property: String(property),
      name: _name === property ? undefined : String(_name),
      keys: Object.keys(object as object).slice(0, 500),
      madeBy: /^(Object|Array)$/.test(name) ? undefined : name,
      ...this.face.origin(this.first),
    };
  }
}
