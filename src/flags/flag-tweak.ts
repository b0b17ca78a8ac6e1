import { assertDeclaration, Cell, type Declaration, editedValue } from '../tweaks/cell.js';
import { Handle } from '../tweaks/handle.js';
import type { Pinned } from '../tweaks/holders.js';
import { kinds } from '../tweaks/kinds/index.js';
import { sameData } from '../tweaks/same-data.js';
import type { Store } from '../tweaks/store.js';
import type { NumberOptions, TweakValue } from '../tweaks/types.js';
import { ask, defaultOf, type FlagDeclaration, noteKey, type Pick, pick } from './layers.js';
import { registry } from './registry.js';

declare module '../tweaks/store.js' {
  interface Shapes {
    flag: FlagTweak;
  }
}

/** A flag in development: a tweak whose cell falls back to the providers, and whose edit forces it. */
export class FlagTweak extends Handle<TweakValue> {
  readonly shape = 'flag';
  readonly cell: Cell;
  /** With `reload`, what it is until the page reloads. */
  private fixed: Pick | undefined;

  constructor(
    path: string,
    store: Store,
    private declaration: FlagDeclaration,
  ) {
    super(path, store);
    this.options = declaration.options;
    this.cell = new Cell(path, this, this.checked(declaration), store.editAt(path));
    this.cells = [this.cell];
    this.refresh();
    const stop = registry().changes.add(() =>
      store.entries.get(path) === this ? store.reread(this) : stop(),
    );
  }

  get default(): TweakValue {
    return defaultOf(this.declaration);
  }

  /** Asked afresh, since a default may be a function. */
  override get value(): TweakValue {
    void super.value;
    return this.winner.value;
  }

  get source(): string {
    return this.winner.source;
  }

  /** Whether a reload would give it another value. */
  get awaitsReload(): boolean {
    return !!this.fixed && this.fixed.value !== this.unfixed.value;
  }

  /** What each layer holds, in the order in which they win. */
  get layers(): { source: string; value: unknown }[] {
    const { path, store, declaration, default: fallback } = this;
    return [
      { source: 'test', value: store.testValue(path) },
      { source: 'edit', value: (store.triedOn ?? store.edits).values.get(path) },
      ...registry().providers.map((provider) => ({
        source: provider.name,
        value: ask(provider, declaration, fallback),
      })),
      { source: 'default', value: fallback },
    ];
  }

  private get unfixed(): Pick {
    const { cell, store, path } = this;
    return cell.edited
      ? { source: store.testValue(path) === undefined ? 'edit' : 'test', value: cell.value }
      : pick(this.declaration);
  }

  private get winner(): Pick {
    const now = this.unfixed;
    if (now.source === 'test') return now;
    if (this.options.reload && registry().settled) this.fixed ??= now;
    return this.fixed ?? now;
  }

  redeclare(declaration: FlagDeclaration): void {
    // Functions are new on each render, and the newest is used without more ado.
    const plain = ({ kind, fallback, options }: FlagDeclaration): unknown => [
      kind,
      typeof fallback === 'function' || fallback,
      { ...options, parse: 0 },
    ];
    const isSame = sameData(plain(this.declaration), plain(declaration));
    if (!isSame) this.renew(this.cell, this.checked(declaration));
    this.declaration = declaration;
    this.options = declaration.options;
    if (!isSame) this.store.redeclared(this);
  }

  pin(): Pinned<TweakValue> {
    const { declaration, cell, store, path } = this;
    const checked = cell.declaration;
    const fallback = defaultOf(declaration);
    return {
      key: [declaration.kind, fallback, { ...declaration.options, parse: 0 }],
      default: fallback,
      read: () =>
        declaration === this.declaration || this.fixed
          ? this.value
          : (editedValue(checked, store.editAt(path)) ?? pick(declaration).value),
      css: (value) => `${value}${(declaration.options as NumberOptions).unit ?? ''}`,
    };
  }

  toCss(value: TweakValue): string {
    return `${value}${(this.options as NumberOptions).unit ?? ''}`;
  }

  protected refresh(): void {
    this.current = this.winner.value;
  }

  protected edit(value: unknown): void {
    this.editCell(this.cell, value);
  }

  private checked(flag: FlagDeclaration): Declaration {
    const declaration = {
      kind: kinds[flag.kind],
      default: defaultOf(flag),
      options: flag.options,
      follow: () => pick(this.declaration).value,
    };
    assertDeclaration(this.path, declaration);
    noteKey(flag);
    return declaration;
  }
}
