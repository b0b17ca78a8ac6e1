import { sameData } from '../base/same-data.js';
import { assertDeclaration, Cell, type Declaration, demand, editedValue } from './cell.js';
import { declare } from './declare.js';
import { Handle } from './handle.js';
import type { Pinned } from './holders.js';
import { cssOf, declarationFor, decode, encode } from './kinds/encoded.js';
import type { Kind } from './kinds/kind.js';
import type { Store } from './store.js';
import type { TweakOptions, TweakValue } from './types.js';

declare module './store.js' {
  interface Shapes {
    single: SingleTweak;
  }
}

/** What single tweaks and flags share: their value is one cell. */
export abstract class OneCell<Value = TweakValue> extends Handle<Value> {
  abstract readonly cell: Cell;

  toCss(value: Value): string {
    return cssOf(this.cell.declaration, value);
  }

  protected edit(value: unknown): void {
    const { path, declaration } = this.cell;
    this.store.writeCell(this.cell, demand(path, declaration, encode(path, declaration, value)));
  }
}

/** A tweak that holds one value. */
export class SingleTweak extends OneCell<unknown> {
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

  get default(): unknown {
    return decode(this.cell.declaration);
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

  pin(): Pinned<unknown> {
    const { cell, path, store } = this;
    const { declaration } = cell;
    const { kind, default: fallback, options } = declaration;
    return {
      key: [kind.name, fallback, options],
      default: decode(declaration),
      read: () =>
        declaration === cell.declaration
          ? this.current
          : decode(declaration, editedValue(declaration, store.editAt(path))),
      css: (value) => cssOf(declaration, value),
    };
  }

  protected refresh(): void {
    this.current = decode(this.cell.declaration, this.cell.value);
  }
}

/** The function that declares tweaks of a kind. `defineKind` is this, behind checks of an app's definition. */
export function single<Declare>(kind: Kind): Declare {
  return ((path: string, value: unknown, options?: TweakOptions) =>
    declare('single', SingleTweak, path, declarationFor(path, kind, value, options ?? {}))) as Declare;
}
