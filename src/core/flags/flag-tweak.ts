import { sameData } from '../../base/same-data.js';
import { assertDeclaration, Cell, type Declaration, editedValue } from '../cell.js';
import type { Pinned } from '../holders.js';
import { kinds } from '../kinds/index.js';
import { OneCell } from '../single-tweak.js';
import type { Store } from '../store.js';
import type { NumberOptions, TweakValue } from '../types.js';
import { LastAnswers } from './last-answers.js';
import { defaultOf, type FlagDeclaration, noteKey, type Pick, pick } from './layers.js';
import { registry } from './registry.js';
import type { Provider } from './types.js';

declare module '../store.js' {
  interface Shapes {
    flag: FlagTweak;
  }
}

/** A flag in development: a tweak whose cell falls back to the providers, and whose edit forces it. */
export class FlagTweak extends OneCell {
  readonly shape = 'flag';
  readonly cell: Cell;
  /** With `reload`, what it is until the page reloads. */
  private fixed: Pick | undefined;
  private readonly answers = new LastAnswers(() => {
    // The app has seen this value, so it is no news to it.
    this.refresh();
    if (this.store.entries.get(this.path) === this) this.store.reread(this);
  });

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
    const stop = registry().changes.add(() => {
      if (store.entries.get(path) !== this) return stop();
      // The store's listeners follow every flag that the app has read.
      if (store.subscribers.size && registry().providers.some((provider) => this.answers.has(provider)))
        this.winner(true);
      store.reread(this);
    });
  }

  get default(): TweakValue {
    return defaultOf(this.declaration);
  }

  /** Asked afresh, since a default may be a function. */
  override get value(): TweakValue {
    void super.value;
    return this.winner(true).value;
  }

  get source(): string {
    return this.winner(true).source;
  }

  /** The winning layer, for our own use: reading this asks no `onDemand` provider. */
  get shown(): Pick {
    return this.winner(false);
  }

  /** Whether it shows its default only because the app has not read it. */
  get isUnread(): boolean {
    const isUnasked = (provider: Provider): unknown => provider.onDemand && !this.answers.has(provider);
    return !this.fixed && this.shown.source === 'default' && registry().providers.some(isUnasked);
  }

  /** Whether a reload would give it another value. */
  get awaitsReload(): boolean {
    return !!this.fixed && this.fixed.value !== this.unfixed(false).value;
  }

  /** What each layer holds, in the order in which they win. */
  get layers(): { source: string; value: unknown }[] {
    const { path, store, declaration, default: fallback } = this;
    return [
      { source: 'test', value: store.testValue(path) },
      { source: 'edit', value: (store.triedOn ?? store.edits).values.get(path) },
      ...registry().providers.map((provider) => ({
        source: provider.name,
        value: this.answers.recall(provider, declaration, fallback),
      })),
      { source: 'default', value: fallback },
    ];
  }

  private unfixed(isForApp: boolean): Pick {
    const { cell, store, path, answers } = this;
    return cell.edited
      ? { source: store.testValue(path) === undefined ? 'edit' : 'test', value: cell.value }
      : pick(this.declaration, isForApp ? answers.ask : answers.recall);
  }

  private winner(isForApp: boolean): Pick {
    const now = this.unfixed(isForApp && !this.fixed);
    if (now.source === 'test') return now;
    const { settled, providers } = registry();
    if (this.options.reload && settled && (isForApp || !providers.some(({ onDemand }) => onDemand)))
      this.fixed ??= now;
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

  protected refresh(): void {
    this.current = this.shown.value;
  }

  private checked(flag: FlagDeclaration): Declaration {
    const declaration = {
      kind: kinds[flag.kind],
      default: defaultOf(flag),
      options: flag.options,
      follow: () => pick(this.declaration, this.answers.recall).value,
    };
    assertDeclaration(this.path, declaration);
    noteKey(flag);
    return declaration;
  }
}
