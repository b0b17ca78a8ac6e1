import { hands } from './hands.js';
import { type Edit, getStore } from './store.js';

const MOST_STEPS = 200;

/** Undo and redo for what the user does in a panel. What the app's own code sets is no step. */
class History {
  private past: Edit[][] = [];
  private future: Edit[][] = [];
  /** What the last step is a gesture on, while that goes on. */
  private gesture: string | undefined;

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** @param gesture Edits that name the same one, with no `endGesture` between, are one step. */
  edit(edits: readonly Edit[], gesture?: string): void {
    Object.assign(hands(), { isBusy: gesture !== undefined, hasEdited: true });
    const undo = getStore().edit(edits);
    // A person's own input waits for no frame.
    getStore().followUp.soon();
    const goesOn = gesture !== undefined && gesture === this.gesture;
    if (goesOn || isSaved(undo)) return;
    this.gesture = gesture;
    this.future = [];
    if (this.past.push(undo) > MOST_STEPS) this.past.shift();
  }

  /** A gesture that ends where it began is no step. */
  endGesture(): void {
    if (this.gesture !== undefined && isSaved(this.past.at(-1) ?? [])) this.past.pop();
    this.gesture = undefined;
    Object.assign(hands(), { isBusy: false, hasEdited: true });
    getStore().announce();
  }

  clear(): void {
    [this.past, this.future, this.gesture] = [[], [], undefined];
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  private step(from: Edit[][], to: Edit[][]): void {
    this.endGesture();
    const edits = from.pop();
    if (edits) to.push(getStore().edit(edits));
  }
}

function isSaved(edits: readonly Edit[]): boolean {
  return edits.every(([path, value]) => getStore().edits.values.get(path) === value);
}

export const history = new History();
