// A group is not in the store. Each of its parts is, as a tweak of its own, and the group puts their values together.
import { quote } from '../../base/errors.js';
import { Listeners } from '../../base/listeners.js';
import { isRecord } from '../../base/same-data.js';
import { assign } from '../assign.js';
import { demand } from '../cell.js';
import { valueCss } from '../constant.js';
import { deliverTo } from '../deliver.js';
import { hold } from '../hold.js';
import { encode } from '../kinds/encoded.js';
import { partPath } from '../paths.js';
import { type Edit, getStore } from '../store.js';
import type { Action, StopOptions, Tweak } from '../types.js';
import type { LongPart } from './types.js';

type Fields = Readonly<Record<string, unknown>>;
type Part = Tweak<unknown, unknown>;

export interface Member {
  part: LongPart;
  handle: Part;
}

/** A group's tweaks and subgroups, by key. */
export type Members = Map<string, Member | Members>;

const handlesIn = (members: Members): Part[] =>
  [...members.values()].flatMap((member) => (member instanceof Map ? handlesIn(member) : member.handle));

const areSame = (some: readonly unknown[], others: readonly unknown[]): boolean =>
  some.length === others.length && some.every((one, at) => one === others[at]);

/** The object of what `read` gives for each part. It is `last`, and so is each subgroup's, if no part differs. */
function gather(members: Members, read: (member: Member) => unknown, last?: Fields): Fields {
  const fields = [...members].map(([key, member]): [string, unknown] => [
    key,
    member instanceof Map ? gather(member, read, last?.[key] as Fields | undefined) : read(member),
  ]);
  return last && fields.every(([key, value]) => value === last[key]) ? last : Object.fromEntries(fields);
}

function withHandles(members: Members, next: () => Part | undefined): Members {
  return new Map(
    [...members].map(([key, member]) => [
      key,
      member instanceof Map ? withHandles(member, next) : { ...member, handle: next() ?? member.handle },
    ]),
  );
}

/** What `set` comes to. Nothing is written until all of it has proved right. */
function editsFor(path: string, members: Members, given: unknown): Edit[] {
  return fieldsOf(path, [...members.keys()], given).flatMap(([key, value]) => {
    const member = members.get(key);
    if (member instanceof Map) return editsFor(partPath(path, key), member, value);
    const entry = member && getStore().entries.get(member.handle.path);
    const cells =
      entry?.shape === 'template'
        ? fieldsOf(entry.path, [...entry.parts.keys()], entry.split(value)).map(
            ([name, part]) => [entry.parts.get(name), part] as const,
          )
        : [[entry?.cells[0], value] as const];
    return cells.flatMap(([cell, part]): Edit[] =>
      cell
        ? [[cell.path, demand(cell.path, cell.declaration, encode(cell.path, cell.declaration, part))]]
        : [],
    );
  });
}

function fieldsOf(path: string, known: string[], given: unknown): [string, unknown][] {
  const stray = isRecord(given) ? Object.keys(given).find((key) => !known.includes(key)) : given;
  if (isRecord(given) && stray === undefined)
    return Object.entries(given).filter(([, value]) => value !== undefined);
  throw new TypeError(`${path}: expected an object with any of ${known.join(', ')}; got ${quote(stray)}`);
}

class GroupHandle implements Tweak<Fields, unknown> {
  readonly css = '';
  readonly handles: Part[];
  private lastValue: Fields | undefined;
  private lastDefault: Fields | undefined;

  constructor(
    readonly path: string,
    public members: Members,
    public actions: Action[],
  ) {
    this.handles = handlesIn(members);
  }

  /** Keeps Vue from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'Tweak';
  }

  get default(): Fields {
    return (this.lastDefault = gather(this.members, ({ handle }) => handle.default, this.lastDefault));
  }

  get value(): Fields {
    return (this.lastValue = gather(this.members, ({ handle }) => handle.value, this.lastValue));
  }

  readonly set = (value: unknown): void => getStore().write(editsFor(this.path, this.members, value));

  readonly reset = (): void => {
    const store = getStore();
    const cells = this.handles.flatMap(({ path }) => store.entries.get(path)?.cells ?? []);
    store.write(cells.map(({ path }) => [path, undefined]));
  };

  readonly dispose = (): void => [...this.handles, ...this.actions].forEach((one) => one.dispose());

  readonly subscribe = (
    listener: (value: Fields, previous: Fields | undefined) => void,
    ...rest: [options?: StopOptions]
  ): (() => void) => {
    // The parts tell Svelte by its second argument, as this does, so that is passed on as it came.
    const isSvelte = rest.length > 0 && typeof rest[0] !== 'object';
    const source = isSvelte ? this.hold() : this;
    const changes = new Listeners(this.path);
    const stops = this.handles.map((handle) => handle.subscribe(() => changes.emit(), ...rest));
    stops.push(deliverTo(listener, source, changes, rest[0]?.signal));
    return () => stops.forEach((stop) => stop());
  };

  readonly bind = (target: object, key?: string | StopOptions, options?: StopOptions): (() => void) => {
    if (Object(target) !== target) throw new TypeError(`${this.path}: cannot bind to ${target}`);
    if (typeof key === 'string')
      return this.subscribe((value) => assign(target, key, value, ''), options ?? {});
    return this.subscribe((value, previous) => {
      for (const [name, member] of this.members) {
        if (previous && previous[name] === value[name]) continue;
        assign(
          target,
          name,
          value[name],
          valueCss(value[name], member instanceof Map ? '' : member.part.unit),
        );
      }
    }, key ?? {});
  };

  /** The group as one component sees it. See hold.ts. */
  hold(kept?: Partial<GroupHandle>): GroupHandle {
    const before = new Map(kept?.handles?.map((handle) => [handle.path, handle]));
    const held = this.handles.map((handle) => hold(handle, before.get(handle.path)));
    const known = kept instanceof GroupHandle && kept.path === this.path ? kept : undefined;
    if (known && areSame(held, known.handles)) return known;
    const view = new GroupHandle(
      this.path,
      withHandles(this.members, () => held.shift()),
      this.actions,
    );
    // A part with a new default leaves the other subgroups as they were.
    if (
      known &&
      areSame(
        [...before.keys()],
        view.handles.map(({ path }) => path),
      )
    )
      view.lastValue = known.lastValue;
    return view;
  }
}

/** By its first part, so that a group goes when its tweaks do. */
const groups = new WeakMap<object, GroupHandle>();

/** Declaring the same parts again gives the same group. */
export function groupOf(path: string, members: Members, actions: Action[]): GroupHandle {
  const made = new GroupHandle(path, members, actions);
  const first = made.handles[0] ?? actions[0] ?? made;
  const known = groups.get(first);
  if (known?.path === path && areSame(known.handles, made.handles))
    return Object.assign(known, { members, actions });
  groups.set(first, made);
  return made;
}
