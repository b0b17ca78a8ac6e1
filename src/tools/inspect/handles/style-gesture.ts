import { history } from '../../../core/history.js';
import { hands } from '../../../core/hands.js';
import { type Edit, getStore } from '../../../core/store.js';
import { styleEdits } from '../../styles/edits/style-edits.js';

/** One drag of a handle. Its properties may change on the way, and it is still one step to undo. */
export class StyleGesture {
  isOver = false;
  private readonly store = getStore();
  /** What each path that it has touched held before. */
  private readonly before = new Map<string, unknown>();
  private edits: Edit[] = [];
  private last = '';

  constructor(private readonly element: Element) {}

  /** Gives these properties this value, and any others that it had set their own again. */
  set(properties: readonly string[], value: string): void {
    const wanted = `${properties.join()}:${value}`;
    if (wanted === this.last) return;
    this.last = wanted;
    const edits = properties.flatMap((property) => styleEdits().editsFor(this.element, property, value));
    for (const [path] of edits)
      if (!this.before.has(path)) this.before.set(path, this.store.edits.values.get(path));
    this.edits = [...new Map([...this.before, ...edits])];
    hands().isBusy = true;
    this.store.edit(this.edits);
    this.store.announce();
  }

  end(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.store.edit([...this.before]);
    history.edit(this.edits);
    history.endGesture();
  }
}
