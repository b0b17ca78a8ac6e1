import { bound } from '../bound.js';
import { callListener, Listeners } from '../listeners.js';
import { ownedByApp } from '../setup.js';
import { assign, isStyle } from './assign.js';
import type { Cell } from './cell.js';
import { sameData } from './same-data.js';
import type { Store } from './store.js';
import type { StopOptions, Tweak, TweakOptions } from './types.js';

/**
 * What single tweaks and templates share. The public methods are bound, as they are in production,
 * so that `onClick={radius.reset}` works in both.
 */
export abstract class Handle<Value> implements Tweak<Value, unknown> {
  cells!: Cell[];
  options!: TweakOptions;
  /** Set while the value has changed and the app has neither read it nor been told: since when, and from what. */
  unseen: { since: number; value: Value } | undefined;
  /** The value, for our own use: reading this does not count as the app seeing it. */
  current!: Value;
  private listeners: Listeners | undefined;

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

  get value(): Value {
    if (this.unseen) {
      this.unseen = undefined;
      this.store.announce();
    }
    return this.current;
  }

  get css(): string {
    return this.toCss(this.value);
  }

  @bound set(value: unknown): void {
    this.edit(value);
  }

  @bound reset(): void {
    this.store.edit(this.cells.map(({ path }) => [path, undefined]));
  }

  @bound dispose(): void {
    this.store.remove(this);
  }

  @bound subscribe(
    listener: (value: Value, previous: Value | undefined) => void,
    options?: StopOptions,
  ): () => void {
    // Each subscriber keeps its own last value, so one that sets the tweak leaves no other with a stale one.
    let last: Value | undefined;
    const deliver = (): void => {
      const previous = last;
      last = this.value;
      if (last !== previous) listener(last, previous);
    };
    const stop = (this.listeners ??= new Listeners(this.path)).add(deliver, options?.signal);
    if (!options?.signal?.aborted) callListener(this.path, deliver);
    return ownedByApp(stop);
  }

  @bound bind(target: object, key: string, options?: StopOptions): () => void {
    if (Object(target) !== target) throw new TypeError(`${this.path}: cannot bind "${key}" of ${target}`);
    let warned = false;
    return this.subscribe((value) => {
      const { css } = this;
      assign(target, key, value, css);
      if (warned || !isStyle(target) || browserAccepts(key, css)) return;
      warned = true;
      const advice = Number.isFinite(Number(css)) ? " Does it need a unit, such as { unit: 'px' }?" : '';
      console.warn(`Tweaklens: ${this.path}: the browser refused "${key}: ${css}".${advice}`);
    }, options);
  }

  /** Takes up the cells' new values. `heard` says that the app will learn of it by another way. */
  update(heard: boolean): void {
    const unseen = this.unseen ?? { since: Date.now(), value: this.current };
    this.refresh();
    this.unseen = heard || sameData(unseen.value, this.current) ? undefined : unseen;
  }

  /** Tells the subscribers. */
  notify(): void {
    this.listeners?.emit();
  }
}

function browserAccepts(key: string, css: string): boolean {
  if (!css || key.startsWith('--') || typeof CSS === 'undefined') return true;
  const property = key.replace(/[A-Z]|^webkit/g, (start) => `-${start.toLowerCase()}`);
  return CSS.supports?.(property, css) ?? true;
}
