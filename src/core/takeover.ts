// An edit ends when the code takes it over: when the default becomes the edited value. A default that comes
// from props or state may only be passing through that value, so the cell remembers an edit that has ended,
// and gets it back as soon as the default proves to be of that sort.
import { getSetup } from '../base/setup.js';
import { type Cell, judge } from './cell.js';
import type { SavedEdits } from './saved-edits.js';
import type { TweakValue } from './types.js';

/**
 * Ends a cell's edit if its default is now that value.
 * @param from The default before, unless this is its first.
 */
export function endIfTakenOver(cell: Cell, edits: SavedEdits, turn: number, from?: TweakValue): void {
  const { path, declaration } = cell;
  const edit = edits.values.get(path);
  // A forced flag stays forced, and the remote page's edits are the device's to end.
  if (edit === undefined || cell.varies || declaration.follow || getSetup()?.remote) return;
  const verdict = judge(declaration, edit);
  if ('reason' in verdict || verdict.adjusted || verdict.value !== declaration.default) return;
  edits.set(path, undefined);
  cell.ended = { value: verdict.value, from, turn };
}

/** Notes that a cell's default changes while the app runs, and brings back the edit that seemed taken over. */
export function markVarying(cell: Cell, edits: SavedEdits): void {
  cell.varies = true;
  if (cell.ended) edits.set(cell.path, cell.ended.value);
  cell.ended = undefined;
}

/** Decides whether the code or the running app has changed a cell's default, and acts on that. */
export function defaultChanged(cell: Cell, edits: SavedEdits, turn: number, from: TweakValue): void {
  const { ended, declaration, isRecoded } = cell;
  cell.isRecoded = false;
  // A dev server tells of each hot reload. With none, only what no hot reload would do gives the app away:
  // a second default at once, or a return to one of a moment ago.
  const alternates =
    ended?.value === declaration.default ||
    (ended?.turn === turn && (ended.from ?? declaration.default) === declaration.default);
  if (isRecoded) cell.varies = false;
  else if (getSetup()?.dev || alternates) markVarying(cell, edits);
  endIfTakenOver(cell, edits, turn, from);
}
