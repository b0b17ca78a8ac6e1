import { quote, report } from '../errors.js';
import { assertDeclaration, Cell, type Declaration, demand } from './cell.js';
import { Handle } from './handle.js';
import { kinds } from './kinds/index.js';
import { partPath } from './paths.js';
import { isRecord, sameData } from './same-data.js';
import type { Store } from './store.js';
import type { TemplateParts, TweakOptions, TweakValue } from './types.js';

type Fields = Readonly<Record<string, unknown>>;

export interface TemplateDeclaration {
  readonly definition: {
    parts: TemplateParts;
    callee?: string;
    derive?(parts: Fields): object;
    css?(value: Fields): string;
  };
  readonly defaults: Fields;
  readonly options: TweakOptions;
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

  redeclare(declaration: TemplateDeclaration): void {
    if (sameData(this.declaration, declaration)) return;
    this.adopt(declaration);
    this.store.redeclared(this);
  }

  protected refresh(): void {
    const parts = this.gather((cell) => cell.value);
    let next: Fields;
    try {
      next = this.cells.some((cell) => cell.edited) ? this.withDerived(parts) : this.defaultValue;
    } catch (error) {
      // The parts may have come from a link or from storage, which must never throw into the app.
      report(`derive of ${this.path} threw`, error);
      next = { ...this.defaultValue, ...parts };
    }
    if (!sameData(this.current, next)) this.current = next;
  }

  toCss(value: Fields): string {
    return this.declaration.definition.css?.(value) ?? '';
  }

  protected edit(value: unknown): void {
    // Derived fields are let through, so that `set(other.value)` works.
    this.assertKeys(value, Object.keys(this.defaultValue));
    this.store.edit(
      [...this.parts]
        .filter(([key]) => value[key] !== undefined)
        .map(([key, cell]) => [cell.path, demand(cell.path, cell.declaration, value[key])]),
    );
  }

  private adopt(declaration: TemplateDeclaration): void {
    const { definition, defaults, options } = declaration;
    this.assertKeys(defaults, Object.keys(definition.parts));
    const checked = Object.entries(definition.parts).map(([key, { kind, default: fallback, ...rest }]) => {
      const path = partPath(this.path, key);
      const part: Declaration = {
        kind: kinds[kind],
        default: (defaults[key] ?? fallback) as TweakValue,
        options: { reload: options.reload, ...rest },
      };
      assertDeclaration(path, part);
      this.store.assertFree(path, this.path);
      return { key, path, part };
    });

    // Nothing above has changed anything, so a declaration that throws leaves the last one in force.
    const known = this.parts;
    this.parts = new Map();
    for (const { key, path, part } of checked) {
      const cell = known.get(key) ?? new Cell(path, this, part, this.store.editAt(path));
      cell.declaration = part;
      this.parts.set(key, cell);
    }
    this.declaration = declaration;
    this.options = options;
    this.cells = [...this.parts.values()];
    this.defaultValue = this.withDerived(this.gather((cell) => cell.declaration.default));
  }

  private gather(read: (cell: Cell) => TweakValue): Fields {
    return Object.fromEntries([...this.parts].map(([key, cell]) => [key, read(cell)]));
  }

  private withDerived(parts: Fields): Fields {
    return { ...parts, ...this.declaration.definition.derive?.(parts) };
  }

  private assertKeys(value: unknown, known: string[]): asserts value is Fields {
    const stray = isRecord(value) ? Object.keys(value).find((key) => !known.includes(key)) : value;
    if (isRecord(value) && stray === undefined) return;
    throw new TypeError(
      `${this.path}: expected an object with any of ${known.join(', ')}; got ${quote(stray)}`,
    );
  }
}
