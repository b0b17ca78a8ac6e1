import { quote, report } from '../base/errors.js';
import { isRecord, sameData } from '../base/same-data.js';
import { assertDeclaration, Cell, demand, editedValue } from './cell.js';
import { Handle } from './handle.js';
import type { Pinned } from './holders.js';
import { declarationFor, decode, encode } from './kinds/encoded.js';
import { kinds } from './kinds/index.js';
import { partPath } from './paths.js';
import type { Store } from './store.js';
import type { TemplateParts } from './templates/types.js';
import type { TweakOptions } from './types.js';

type Fields = Readonly<Record<string, unknown>>;

export interface TemplateDeclaration {
  readonly definition: {
    parts: TemplateParts;
    callee?: string;
    derive?(parts: Fields): object;
    css?(value: Fields, options: TweakOptions): string;
    /** For a value that is not the object of its parts: the way there, and the way back. */
    join?(parts: Fields, declaration: TemplateDeclaration): Fields;
    split?(value: unknown): unknown;
  };
  readonly defaults: Fields;
  readonly options: TweakOptions;
}

declare module './store.js' {
  interface Shapes {
    template: TemplateTweak;
  }
}

function assemble(parts: Fields, declaration: TemplateDeclaration): Fields {
  const { definition } = declaration;
  return definition.join?.(parts, declaration) ?? { ...parts, ...definition.derive?.(parts) };
}

/** A tweak made of parts. Each part is a cell with its own path, edit and row. */
export class TemplateTweak extends Handle<Fields> {
  readonly shape = 'template';
  private declaration!: TemplateDeclaration;
  /** The cells by key. */
  parts = new Map<string, Cell>();
  private defaultValue!: Fields;

  constructor(path: string, store: Store, declaration: TemplateDeclaration) {
    super(path, store);
    this.adopt(declaration);
    this.refresh();
  }

  get default(): Fields {
    return this.defaultValue;
  }

  /** What the source calls to declare it, as far as that is known. */
  get callee(): string {
    return this.declaration.definition.callee ?? 'template';
  }

  /** A value by the keys of its parts. */
  split(value: unknown): unknown {
    return this.declaration.definition.split?.(value) ?? value;
  }

  redeclare(declaration: TemplateDeclaration): void {
    if (sameData(this.declaration, declaration)) return;
    const { cells } = this;
    this.adopt(declaration);
    this.store.redeclared(this, cells);
  }

  pin(): Pinned<Fields> {
    const { declaration, defaultValue, store } = this;
    const declared = [...this.parts].map(([key, { path, declaration: part }]) => ({ key, path, part }));
    let last = { parts: this.gather((cell) => decode(cell.declaration)), value: defaultValue };
    return {
      key: declared.map(({ key, part }) => [key, part.default, part.options]),
      default: defaultValue,
      read: () => {
        if (declaration === this.declaration) return this.current;
        const parts = Object.fromEntries(
          declared.map(({ key, path, part }) => [key, decode(part, editedValue(part, store.editAt(path)))]),
        );
        if (!sameData(parts, last.parts))
          last = { parts, value: this.derive(parts, declaration, defaultValue) };
        return last.value;
      },
      css: (value) => declaration.definition.css?.(value, declaration.options) ?? '',
    };
  }

  protected refresh(): void {
    const { cells, declaration, defaultValue } = this;
    const parts =
      cells.some((cell) => cell.edited) && this.gather((cell) => decode(cell.declaration, cell.value));
    const next = parts ? this.derive(parts, declaration, defaultValue) : defaultValue;
    if (!sameData(this.current, next)) this.current = next;
  }

  toCss(value: Fields): string {
    return this.declaration.definition.css?.(value, this.options) ?? '';
  }

  protected edit(given: unknown): void {
    const value = this.split(given);
    // Derived fields are let through, so that `set(other.value)` works.
    this.assertKeys(value, Object.keys(this.split(this.defaultValue) as Fields));
    this.store.write(
      [...this.parts]
        .filter(([key]) => value[key] !== undefined)
        .map(([key, { path, declaration }]) => [
          path,
          demand(path, declaration, encode(path, declaration, value[key])),
        ]),
    );
  }

  private adopt(declaration: TemplateDeclaration): void {
    const { definition, defaults, options } = declaration;
    this.assertKeys(defaults, Object.keys(definition.parts));
    const checked = Object.entries(definition.parts).map(([key, { kind, default: fallback, ...rest }]) => {
      const path = partPath(this.path, key);
      const part = declarationFor(path, kinds[kind], defaults[key] ?? fallback, {
        reload: options.reload,
        ...rest,
      });
      assertDeclaration(path, part);
      this.store.assertFree(path, this.path);
      return { key, path, part };
    });

    // Nothing above has changed anything, so a declaration that throws leaves the last one in force.
    const known = this.parts;
    this.parts = new Map();
    for (const { key, path, part } of checked) {
      const cell = known.get(key) ?? new Cell(path, this, part, this.store.editAt(path));
      this.renew(cell, part);
      this.parts.set(key, cell);
    }
    this.declaration = declaration;
    this.options = options;
    this.cells = [...this.parts.values()];
    const parts = this.gather((cell) => decode(cell.declaration));
    this.defaultValue = assemble(parts, declaration);
  }

  private gather(read: (cell: Cell) => unknown): Fields {
    return Object.fromEntries([...this.parts].map(([key, cell]) => [key, read(cell)]));
  }

  private derive(parts: Fields, declaration: TemplateDeclaration, fallback: Fields): Fields {
    try {
      return assemble(parts, declaration);
    } catch (error) {
      // The parts may have come from a link or from storage, which must never throw into the app.
      report(`derive of ${this.path} threw`, error);
      return { ...fallback, ...parts };
    }
  }

  private assertKeys(value: unknown, known: string[]): asserts value is Fields {
    const stray = isRecord(value) ? Object.keys(value).find((key) => !known.includes(key)) : value;
    if (isRecord(value) && stray === undefined) return;
    throw new TypeError(
      `${this.path}: expected an object with any of ${known.join(', ')}; got ${quote(stray)}`,
    );
  }
}
