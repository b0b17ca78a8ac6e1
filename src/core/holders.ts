import { quote } from '../base/errors.js';
import type { Listeners } from '../base/listeners.js';
import { isRecord, sameData } from '../base/same-data.js';
import { ownedByApp } from '../base/setup.js';
import { deliverTo } from './deliver.js';
import type { StopOptions, Tweak } from './types.js';

/** One declaration of a path, which gives its own value whatever is declared later. */
export interface Pinned<Value> {
  /** Data that is equal for equal declarations. */
  readonly key: unknown;
  readonly default: Value;
  /** The value under the edits of the moment. */
  read(): Value;
  css(value: Value): string;
}

/** What holders need of their handle. */
interface Source<Value> extends Tweak<Value, unknown> {
  pin(): Pinned<Value>;
  /** Says that a component made the newest declaration. */
  claimed(): void;
  /** Has `settle` called once the running code has ended. */
  defer(): void;
}

/** Shared by the component that made a declaration and those that it gave the handle to. */
interface Slot<Value> {
  pinned: Pinned<Value>;
}

/** A handle that keeps to one declaration. Edits are the path's, and so are shared. */
export interface View<Value> extends Tweak<Value, unknown> {
  readonly slot: Slot<Value>;
  /** Whether its holder made the declaration. */
  readonly isOwn: boolean;
}

/**
 * The components that show one path. In production each has the default that it declared, so here each gets a
 * view of its own declaration. One component's render then never changes what another shows.
 */
export class Holders<Value> {
  /** Whether two that were mounted together have had different defaults. */
  disagree = false;
  /** Whether the declaration has changed, and no component has taken it as its own. */
  isBehind = false;
  /** Svelte reads a store again only when it is given another object. */
  hasSvelte = false;
  /** False from when a component lets go until the next read. */
  declare isRead?: boolean;
  readonly #mounted = new Set<{ slot: Slot<Value> }>();
  #newest: Slot<Value> | undefined;
  #offered: View<Value> | undefined;

  constructor(
    private readonly handle: Source<Value>,
    private readonly changes: Listeners,
  ) {}

  /** The view for a component that has just declared the path. */
  claim(kept?: View<Value>): View<Value> {
    const pinned = this.handle.pin();
    const isSame = kept?.isOwn && sameData(kept.slot.pinned.key, pinned.key);
    const view = isSame ? kept : this.#view({ pinned }, true);
    view.slot.pinned = pinned;
    this.#take(view.slot);
    return view;
  }

  /** The view for one that has not. It keeps a declaration of its own, or else shares the newest. */
  share(kept?: View<Value>): View<Value> {
    const slot = (this.#newest ??= { pinned: this.handle.pin() });
    return kept && (kept.isOwn || kept.slot === slot) ? kept : this.#view(slot, false);
  }

  /** What a declaration has to return in place of the handle, for Svelte to notice its default. */
  offer(): View<Value> | undefined {
    if (!this.hasSvelte) return undefined;
    const pinned = this.handle.pin();
    const isSame = ({ slot }: { slot: Slot<Value> }): boolean => sameData(slot.pinned.key, pinned.key);
    if ([...this.#mounted].every(isSame)) return undefined;
    if (!this.#offered || !isSame(this.#offered)) this.#offered = this.#view({ pinned }, true);
    return this.#offered;
  }

  /** Runs after a render. A declaration that no component took, such as a hot reload's, is for all of them. */
  settle(mayFollow: boolean): void {
    const slots = [...this.#mounted].map(({ slot }) => slot);
    const first = slots[0]?.pinned.default;
    const other = slots.find(({ pinned }) => !sameData(pinned.default, first));
    if (other) this.warn(first, other.pinned.default);
    else if (this.isBehind && mayFollow) {
      const pinned = this.handle.pin();
      for (const slot of this.#newest ? [...slots, this.#newest] : slots) slot.pinned = pinned;
    }
    this.isBehind = false;
  }

  warn(one: unknown, another: unknown): void {
    if (this.disagree) return;
    this.disagree = true;
    const which = isRecord(one) ? '' : `, ${quote(one)} and ${quote(another)}`;
    console.warn(
      `Tweaklens: ${this.handle.path} is declared with two defaults${which}. They share one row and one edit; give each its own path to tune them apart.`,
    );
  }

  #take(slot: Slot<Value>): void {
    this.#newest = slot;
    this.isBehind = false;
    this.handle.claimed();
  }

  #view(slot: Slot<Value>, isOwn: boolean): View<Value> {
    const { handle } = this;
    const { path, set, reset, dispose, bind } = handle;
    let last: Value | undefined;
    const view: View<Value> = {
      ...{ slot, isOwn, path, set, reset, dispose, bind },
      get default() {
        return slot.pinned.default;
      },
      get value() {
        // The panel learns from this that the app has seen the value.
        void handle.value;
        const value = slot.pinned.read();
        return sameData(last, value) ? (last as Value) : (last = value);
      },
      get css() {
        return slot.pinned.css(view.value);
      },
      subscribe: (listener, options) => {
        if (view === this.#offered) this.#take(slot);
        const unmount = this.#mount(slot, options);
        const stop = deliverTo(listener, view, this.changes, options?.signal);
        return ownedByApp(() => (unmount(), stop()), path);
      },
    };
    return view;
  }

  #mount(slot: Slot<Value>, options?: StopOptions): () => void {
    const mount = { slot };
    const unmount = (): void => {
      this.#mounted.delete(mount);
      this.isRead = false;
    };
    if (!options?.signal?.aborted) this.#mounted.add(mount);
    options?.signal?.addEventListener('abort', unmount);
    this.handle.defer();
    return unmount;
  }
}
