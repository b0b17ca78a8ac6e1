import { assertDeclaration, Cell, type Declaration, demand } from './cell.js';
import { Handle } from './handle.js';
import { sameData } from './same-data.js';
import type { Store } from './store.js';
import type { NumberOptions, TweakValue } from './types.js';

/** A tweak that holds one value. */
export class SingleTweak extends Handle<TweakValue> {
  readonly shape = 'single';
  readonly cell: Cell;

  constructor(path: string, store: Store, declaration: Declaration) {
    super(path, store);
    assertDeclaration(path, declaration);
    this.cell = new Cell(path, this, declaration, store.editAt(path));
    this.cells = [this.cell];
    this.options = declaration.options;
    this.refresh();
  }

  get default(): TweakValue {
    return this.cell.declaration.default;
  }

  redeclare(declaration: Declaration): void {
    const known = this.cell.declaration;
    const sameValue = known.kind.name === declaration.kind.name && known.default === declaration.default;
    if (sameValue && sameData(known.options, declaration.options)) return;
    assertDeclaration(this.path, declaration);
    this.cell.declaration = declaration;
    this.options = declaration.options;
    this.store.redeclared(this);
  }

  protected refresh(): void {
    this.current = this.cell.value;
  }

  toCss(value: TweakValue): string {
    return `${value}${(this.options as NumberOptions).unit ?? ''}`;
  }

  protected edit(value: unknown): void {
    this.store.editCell(this.cell, demand(this.path, this.cell.declaration, value));
  }
}
