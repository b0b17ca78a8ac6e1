// The tweak of one value that the app holds. It is kept in step with that both ways.
import { Listeners } from '../../base/listeners.js';
import { sameData } from '../../base/same-data.js';
import { SingleTweak } from '../../core/single-tweak.js';
import { getStore } from '../../core/store.js';
import { TemplateTweak } from '../../core/template-tweak.js';
import type { Face } from './faces.js';

export interface Seat {
  path: string;
  face: Face;
  options: object;
}

type Entry = SingleTweak | TemplateTweak;

function entryFor({ path, face, options }: Seat, base: unknown): Entry {
  const declaration = face.declare(path, base, options);
  return 'definition' in declaration
    ? new TemplateTweak(path, getStore(), declaration)
    : new SingleTweak(path, getStore(), declaration);
}

const isEdited = ({ cells }: Entry): boolean => cells.some((cell) => cell.edited);

export class ValueRow {
  entry: Entry;
  /** What the tweak was worth when it and the app were last in step. */
  private shown: unknown;

  /** It is not in the panel until `enter`. @param base The app's own value, which is the row's default. */
  constructor(
    private seat: Seat,
    private base: unknown,
  ) {
    this.entry = entryFor(seat, base);
    this.shown = this.entry.default;
  }

  /** Whether the row has a value that the app has yet to get. */
  get isAhead(): boolean {
    return !sameData(this.entry.value, this.shown);
  }

  enter(edited: () => void): Entry {
    (this.entry.listeners = new Listeners(this.seat.path)).add(edited);
    getStore().add(this.entry);
    return this.entry;
  }

  /** The value for the app. With no edit it is the very one that the app had. */
  take(): unknown {
    const { entry, seat } = this;
    this.shown = entry.value;
    if (!isEdited(entry)) return this.base;
    return seat.face.give ? seat.face.give(this.shown) : this.shown;
  }

  /** Makes an edit of the app's value, or else its default, if the row cannot hold it. */
  showAsEdit(value: unknown): void {
    const { entry, seat } = this;
    const { listeners } = entry;
    // The row may snap it to a step, and the app keeps what it has set.
    entry.listeners = undefined;
    try {
      entry.set(seat.face.show ? seat.face.show(value) : value);
      this.shown = entry.value;
    } catch {
      this.showAsDefault(value);
    }
    entry.listeners = listeners;
  }

  /** Shows the app's value, which is no edit, and ends the one that it has replaced. */
  showAsDefault(value: unknown): void {
    const store = getStore();
    if (!store.triedOn)
      for (const { path, edited } of this.entry.cells) if (edited) store.edits.set(path, undefined);
    this.declare(value);
    for (const cell of this.entry.cells) cell.resolve(store.editAt(cell.path));
    this.entry.update(true);
    this.shown = this.entry.value;
    store.touch(this.entry);
  }

  /** New limits or choices never change the app's value, but they may let a saved edit through. */
  renew(seat: Seat, value: unknown): void {
    this.seat = seat;
    this.declare(this.base);
    const { cells } = this.entry;
    const fits =
      isEdited(this.entry) &&
      cells.every(({ path, edited, value }) => !edited || value === getStore().editAt(path));
    if (this.isAhead && !fits) this.showAsDefault(value);
  }

  /** Takes up a new default from the code, which the app has already. */
  recode(seat: Seat, base: unknown): void {
    this.seat = seat;
    this.declare(base);
    this.shown = this.entry.default;
  }

  private declare(base: unknown): void {
    const { entry, seat } = this;
    this.base = base;
    // As after a hot reload, a default that has become the edited value ends the edit.
    for (const cell of entry.cells) cell.isRecoded = true;
    entry.redeclare(seat.face.declare(seat.path, base, seat.options) as never);
    for (const cell of entry.cells) cell.isRecoded = false;
  }
}
