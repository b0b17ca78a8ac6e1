import { getSetup } from '../base/setup.js';
import { hands } from './hands.js';
import { type Edit, getStore } from './store.js';

const MOST_STEPS = 200;

interface Step {
  edits: Edit[];
  /** The last save to source before it. The link keeps the saves, since they outlast a reload. */
  after: number;
}

const lastSave = (): number => getSetup()?.dev?.lastSave ?? 0;

/** Undo and redo for what the user does in a panel. What the app's own code sets is no step. */
class History {
  #past: Step[] = [];
  #future: (Step | 'save')[] = [];
  /** What the last step is a gesture on, while that goes on. */
  #gesture: string | undefined;

  get canUndo(): boolean {
    return this.#past.length + lastSave() > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** @param gesture Edits that name the same one, with no `endGesture` between, are one step. */
  edit(edits: readonly Edit[], gesture?: string): void {
    Object.assign(hands(), { isBusy: gesture !== undefined, hasEdited: true });
    const undo = getStore().edit(edits);
    // A person's own input waits for no frame.
    getStore().followUp.soon();
    const goesOn = gesture !== undefined && gesture === this.#gesture;
    const step = goesOn ? this.#past.at(-1)?.edits : undefined;
    step?.push(...undo.filter(([path]) => !step.some(([known]) => known === path)));
    if (goesOn || isSaved(undo)) return;
    this.#gesture = gesture;
    this.#future = [];
    if (this.#past.push({ edits: undo, after: lastSave() }) > MOST_STEPS) this.#past.shift();
  }

  /** A gesture that ends where it began is no step. */
  endGesture(): void {
    if (this.#gesture !== undefined && isSaved(this.#past.at(-1)?.edits ?? [])) this.#past.pop();
    this.#gesture = undefined;
    Object.assign(hands(), { isBusy: false, hasEdited: true });
    getStore().announce();
  }

  clear(): void {
    [this.#past, this.#future, this.#gesture] = [[], [], undefined];
  }

  undo(): void {
    this.endGesture();
    if (lastSave() > (this.#past.at(-1)?.after ?? 0)) {
      this.#future.push('save');
      void getSetup()?.dev?.undoSave();
    } else take(this.#past.pop(), this.#future);
  }

  redo(): void {
    this.endGesture();
    const step = this.#future.pop();
    if (step === 'save') void getSetup()?.dev?.redoSave();
    else take(step, this.#past);
  }
}

function take(step: Step | undefined, back: (Step | 'save')[]): void {
  if (step) back.push({ edits: getStore().edit(step.edits), after: lastSave() });
}

function isSaved(edits: readonly Edit[]): boolean {
  return edits.every(([path, value]) => getStore().edits.values.get(path) === value);
}

export const history = new History();
