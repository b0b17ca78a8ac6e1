// Carries values between the rows and the app, for all the GUIs of a page.
import { callListener } from '../../base/listeners.js';
import { isInGesture } from '../../core/hands.js';
import { getStore } from '../../core/store.js';
import type { ValueRow } from './rows.js';

const asApp = (row: ValueRow, call: () => void): void =>
  callListener(row.entry?.path ?? String(row.controller._name), call);

export class Traffic {
  readonly rows = new Set<ValueRow>();
  /** The rows whose values the app is being given. */
  private batch: Set<ValueRow> | undefined;
  private isInButton = false;
  private readonly listening = new Set<ValueRow>();
  private frame: number | undefined;
  private readonly unfinished = new Set<ValueRow>();
  private stopWaiting: (() => void) | undefined;

  get isCallingApp(): boolean {
    return !!this.batch || this.isInButton;
  }

  /** Gives the app each value that a row has and it has not. */
  readonly deliver = (): void => {
    if (this.batch) return;
    // A callback may set further tweaks. The store ends a loop of those.
    for (let round = 0; round < 100; round++) {
      const ahead = [...this.rows].filter((row) => row.isAhead);
      if (!ahead.length) return;
      this.give(ahead, !getStore().triedOn);
    }
  };

  /** @param mayCorrect Whether an edit follows what the app makes of it, as when `onChange` rounds it. */
  give(rows: ValueRow[], mayCorrect: boolean): void {
    this.batch = new Set(rows);
    for (const row of rows) asApp(row, () => row.give());
    // One row's `onChange` may set another, as a list of presets does. That other row's own edit wins.
    for (const row of rows) asApp(row, () => row.isBehind && row.give());
    if (mayCorrect) for (const row of rows) asApp(row, () => row.isAhead || row.takeAsEdit());
    this.batch = undefined;
    for (const row of rows) this.unfinished.add(row);
    this.finish();
  }

  /** What the app sets in answer to a button, such as a preset, is an edit. What it sets by itself is none. */
  refresh(row: ValueRow): void {
    if (this.batch?.has(row) || row.isAhead || !row.isBehind) return;
    if (this.isInButton) row.takeAsEdit();
    else row.takeAsDefault();
  }

  press(run: () => void): void {
    this.isInButton = true;
    try {
      run();
      for (const row of this.listening) this.refresh(row);
    } finally {
      this.isInButton = false;
    }
  }

  listen(row: ValueRow, isOn: boolean): void {
    if (!isOn) return void this.listening.delete(row);
    this.listening.add(row);
    this.frame ??= globalThis.requestAnimationFrame?.(this.poll);
  }

  private readonly poll = (): void => {
    this.frame = this.listening.size ? requestAnimationFrame(this.poll) : undefined;
    for (const row of this.listening) {
      // A row that is being dragged stays under the pointer, and a getter that throws is not asked again.
      if (this.unfinished.has(row)) continue;
      let hasThrown = true;
      asApp(row, () => (this.refresh(row), (hasThrown = false)));
      if (hasThrown) this.listening.delete(row);
    }
  };

  private readonly finish = (): void => {
    if (isInGesture()) return void (this.stopWaiting ??= getStore().watchers.add(this.finish));
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    const rows = [...this.unfinished];
    this.unfinished.clear();
    this.batch = new Set();
    for (const row of rows) asApp(row, () => row.controller._callOnFinishChange());
    this.batch = undefined;
  };
}
