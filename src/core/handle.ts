import { realDate } from '../base/real-time.js';
import { bindOnFirstUse } from '../base/bound.js';
import { Listeners } from '../base/listeners.js';
import { sameData } from '../base/same-data.js';
import { ownedByApp } from '../base/setup.js';
import { assign, isStyle } from './assign.js';
import type { Cell, Declaration, Owner } from './cell.js';
import { deliverTo } from './deliver.js';
import { Holders, type Pinned, type View } from './holders.js';
import type { Store } from './store.js';
import { defaultChanged, markVarying } from './takeover.js';
import type { StopOptions, Tweak, TweakOptions } from './types.js';

/** So many new defaults in a row, each within so many ms, mean that telling of one brings the next. */
const [MOST_ECHOES, ECHO_MS] = [20, 250];

/**
 * What single tweaks and templates share. The public methods are bound, as they are in production,
 * so that `onClick={radius.reset}` works in both.
 */
export abstract class Handle<Value> implements Tweak<Value, unknown>, Owner {
  cells!: Cell[];
  options!: TweakOptions;
  /** Set while the value has changed and the app has neither read it nor been told: since when, and from what. */
  unseen: { since: number; value: Value } | undefined;
  /** The value, for our own use: reading this does not count as the app seeing it. */
  current!: Value;
  /** Whether the app read it before any component held it. */
  declare isRead?: boolean;
  listeners: Listeners | undefined;
  holders: Holders<Value> | undefined;
  /** The store's turn in which it was last declared, until a component takes that declaration. */
  #declaredIn = -1;
  /** The cells whose default the newest declaration changed. */
  #changed: Cell[] | undefined;
  #echoes: { count: number; at: number; values: Value[] } | undefined;

  constructor(
    readonly path: string,
    protected readonly store: Store,
  ) {}

  /** Keeps Vue from wrapping a handle in a proxy, which its methods would then be bound to. */
  get [Symbol.toStringTag](): string {
    return 'Tweak';
  }

  abstract get default(): Value;
  /** Brings `current` up to date with the cells. */
  protected abstract refresh(): void;
  abstract toCss(value: Value): string;
  /** Does `set(value)`. Throws on a programmer's mistake. */
  protected abstract edit(value: unknown): void;

  /** The declaration of the moment, to be kept. */
  abstract pin(): Pinned<Value>;

  get isShared(): boolean {
    return !!this.holders?.disagree;
  }

  get value(): Value {
    (this.holders ?? this).isRead = true;
    if (this.unseen) {
      this.unseen = undefined;
      this.store.touch(this);
    }
    return this.current;
  }

  get css(): string {
    return this.toCss(this.value);
  }

  set(value: unknown): void {
    this.edit(value);
  }

  reset(): void {
    this.store.write(this.cells.map(({ path }) => [path, undefined]));
  }

  dispose(): void {
    this.store.remove(this);
  }

  subscribe(
    listener: (value: Value, previous: Value | undefined) => void,
    ...rest: [options?: StopOptions]
  ): () => void {
    const [options] = rest;
    // Svelte's `$store` has no adapter. It shows itself by a second argument that is never an object.
    if (rest.length && typeof options !== 'object') {
      const view = this.hold();
      this.#getHolders().hasSvelte = true;
      return view.subscribe(listener);
    }
    const listeners = (this.listeners ??= new Listeners(this.path));
    return ownedByApp(deliverTo(listener, this, listeners, options?.signal), this.path);
  }

  bind(target: object, key: string, options?: StopOptions): () => void {
    if (Object(target) !== target) throw new TypeError(`${this.path}: cannot bind "${key}" of ${target}`);
    let warned = false;
    return this.subscribe((value) => {
      const { css } = this;
      assign(target, key, value, css);
      if (warned || !isStyle(target) || browserAccepts(key, css)) return;
      warned = true;
      const advice = Number.isFinite(Number(css)) ? " Does it need a unit, such as { unit: 'px' }?" : '';
      console.warn(`Tweaklens: ${this.path}: the browser refused "${key}: ${css}".${advice}`);
    }, options ?? {});
  }

  /** Notes a declaration, and returns what that gives the app. */
  declared(): this {
    this.#declaredIn = this.store.turn;
    this.store.defer();
    return (this.holders?.offer() as this | undefined) ?? this;
  }

  /** See hold.ts. */
  hold(kept?: Partial<View<Value>>): View<Value> {
    const holders = this.#getHolders();
    const view = kept?.slot && kept.set === this.set ? (kept as View<Value>) : undefined;
    return this.#declaredIn === this.store.turn ? holders.claim(view) : holders.share(view);
  }

  claimed(): void {
    this.#declaredIn = -1;
    const cells = this.#changed ?? [];
    this.#changed = undefined;
    const hasEnded = cells.some((cell) => cell.ended);
    for (const cell of cells) markVarying(cell, this.store.edits);
    if (hasEnded) this.store.redeclared(this);
  }

  defer(): void {
    this.store.defer(this);
  }

  settle(): boolean {
    this.#changed = undefined;
    const isEcho = this.cells.some(({ told, value }) => told !== value) && this.#countEcho();
    this.holders?.settle(!isEcho);
    return !isEcho;
  }

  update(heard: boolean): void {
    const unseen = this.unseen ?? { since: realDate(), value: this.current };
    this.refresh();
    this.unseen = heard || sameData(unseen.value, this.current) ? undefined : unseen;
  }

  notify(): void {
    this.listeners?.emit();
  }

  /** Gives a cell a new declaration. Call `store.redeclared` after the last. */
  protected renew(cell: Cell, declaration: Declaration): void {
    const from = cell.declaration.default;
    cell.declaration = declaration;
    if (this.holders) this.holders.isBehind = true;
    if (from === declaration.default) return;
    if (this.isShared) cell.isRecoded = false;
    if (!cell.isRecoded && !this.#changed?.includes(cell)) (this.#changed ??= []).push(cell);
    defaultChanged(cell, this.store.edits, this.store.turn, from);
  }

  #getHolders(): Holders<Value> {
    // From now on, the panel watches whether it is on screen.
    if (!this.holders) this.store.touch(this);
    return (this.holders ??= new Holders(this, (this.listeners ??= new Listeners(this.path))));
  }

  /** Whether subscribers seem to answer each new default by declaring another, which would never end. */
  #countEcho(): boolean {
    const at = realDate();
    const { count = 0, values = [] } = this.#echoes && at - this.#echoes.at < ECHO_MS ? this.#echoes : {};
    this.#echoes = { count: count + 1, at, values: [this.default, ...values.slice(0, 1)] };
    if (count < MOST_ECHOES) return false;
    if (sameData(values[1], this.default)) this.#getHolders().warn(values[0], values[1]);
    return true;
  }
}

bindOnFirstUse(Handle.prototype, 'set', 'reset', 'dispose', 'subscribe', 'bind');

function browserAccepts(key: string, css: string): boolean {
  if (!css || key.startsWith('--') || typeof CSS === 'undefined') return true;
  const property = key.replace(/[A-Z]|^webkit/g, (start) => `-${start.toLowerCase()}`);
  return CSS.supports?.(property, css) ?? true;
}
