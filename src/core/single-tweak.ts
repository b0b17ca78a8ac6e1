import { sameData } from '../base/same-data.js';
import { assertDeclaration, Cell, type Declaration, demand, editedValue } from './cell.js';
import { Handle } from './handle.js';
import type { Pinned } from './holders.js';
import type { Store } from './store.js';
import type { NumberOptions, TweakValue } from './types.js';

declare module './store.js' {
  interface Shapes {
    single: SingleTweak;
  }
}

/** What single tweaks and flags share: their value is one cell. */
export abstract class OneCell extends Handle<TweakValue> {
  abstract readonly cell: Cell;

  toCss(value: TweakValue): string {
    return `${value}${(this.options as NumberOptions).unit ?? ''}`;
  }

  protected edit(value: unknown): void {
    this.store.writeCell(this.cell, demand(this.path, this.cell.declaration, value));
  }
}

/** A tweak that holds one value. */
export class SingleTweak extends OneCell {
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
    this.renew(this.cell, declaration);
    this.options = declaration.options;
    this.store.redeclared(this);
  }

  pin(): Pinned<TweakValue> {
    const { cell, path, store } = this;
    const { declaration } = cell;
    const { kind, default: fallback, options } = declaration;
    return {
      key: [kind.name, fallback, options],
      default: fallback,
      read: () =>
        declaration === cell.declaration
          ? cell.value
          : (editedValue(declaration, store.editAt(path)) ?? fallback),
      css: (value) => `${value}${(options as NumberOptions).unit ?? ''}`,
    };
  }

  protected refresh(): void {
    this.current = this.cell.value;
  }
}
