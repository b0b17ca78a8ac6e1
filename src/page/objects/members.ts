import { asCollection, type Collection, isObject, prototypesOf } from './reflect.js';
import { summarize } from './summary.js';

/** Something that a value holds. */
export interface Member {
  /** Tells it from its siblings, and stays the same from one look to the next. */
  id: string;
  name: string;
  /** Set unless it is a getter or a page. */
  held?: { value: unknown };
  /** Runs its getter. */
  get?(): unknown;
  /** Throws if the value is refused. */
  set?(value: unknown): void;
  /** For a page of a long list: what is on it. */
  page?(): Member[];
  /** For a method, or a property that can be set: where to trace it. */
  place?: [object: object, key: string];
  /** Inherited or not enumerable. */
  minor?: boolean;
}

const PAGE = 100;
/** Up to this many keys are listed as they are. `window` has about 1,300. */
const MOST_KEYS = 2000;

/** What is in a value. Nothing of it is run, and a long list comes as pages. */
export function membersOf(value: object): Member[] {
  const collection = asCollection(value);
  if (!collection) return [...properties(value, Reflect.ownKeys(value)), ...inherited(value)];
  const items = paged(0, collection.size, (from, to) => itemsOf(value, collection, from, to));
  const isList = collection.kind === 'list';
  // Listing the keys of a long array would name each index.
  const keys = isList && collection.size > MOST_KEYS ? ['length'] : Reflect.ownKeys(value);
  const named = keys.filter((key) => !isList || !/^\d+$/.test(String(key)));
  return [...items, ...properties(value, named)];
}

/** At most a page of members: the items themselves, or ranges of them. */
function paged(from: number, to: number, read: (from: number, to: number) => Member[]): Member[] {
  if (to - from <= PAGE) return read(from, to);
  let span = PAGE;
  while (span * PAGE < to - from) span *= PAGE;
  return Array.from({ length: Math.ceil((to - from) / span) }, (_, index) => {
    const start = from + index * span;
    const end = Math.min(to, start + span);
    return { id: `${start}+${span}`, name: `[${start} … ${end - 1}]`, page: () => paged(start, end, read) };
  });
}

function itemsOf(value: object, { kind }: Collection, from: number, to: number): Member[] {
  if (kind === 'list') {
    return Array.from(
      { length: to - from },
      (_, index) => property(value, value, String(from + index)) ?? [],
    ).flat();
  }
  const members: Member[] = [];
  const entries = kind === 'map' ? Map.prototype.entries.call(value) : Set.prototype.entries.call(value);
  let index = 0;
  for (const [key, item] of entries) {
    if (index >= to) break;
    if (index >= from)
      members.push(
        kind === 'map'
          ? mapEntry(value, index, key, item)
          : { id: `#${index}`, name: String(index), held: { value: item } },
      );
    index++;
  }
  return members;
}

function mapEntry(map: object, index: number, key: unknown, value: unknown): Member {
  const set = (next: unknown): unknown => Map.prototype.set.call(map, key, next);
  if (!isObject(key)) return { id: `#${index}`, name: summarize(key), held: { value }, set };
  const page = (): Member[] => [
    { id: 'key', name: 'key', held: { value: key } },
    { id: 'value', name: 'value', held: { value }, set },
  ];
  return { id: `#${index}`, name: `${summarize(key)} → ${summarize(value)}`, page };
}

function properties(value: object, keys: PropertyKey[]): Member[] {
  const read = (from: number, to: number): Member[] =>
    keys.slice(from, to).flatMap((key) => property(value, value, key) ?? []);
  if (keys.length > MOST_KEYS) return paged(0, keys.length, read);
  // Data first: on `window`, that is the app's own globals.
  const rank = ({ minor, held }: Member): number =>
    minor ? 2 : Number(!held || typeof held.value === 'function');
  return read(0, keys.length).sort((a, b) => rank(a) - rank(b));
}

/** A DOM node, or an instance of a class, keeps most of what it has behind getters on its prototypes. */
function inherited(value: object): Member[] {
  const chain = prototypesOf(value);
  const getters = new Map<PropertyKey, Member>();
  for (const prototype of chain) {
    for (const key of Reflect.ownKeys(prototype)) {
      if (key === '__proto__' || getters.has(key) || Reflect.getOwnPropertyDescriptor(value, key)) continue;
      const member = property(prototype, value, key);
      if (member?.get && typeof value !== 'function') getters.set(key, { ...member, minor: true });
    }
  }
  const sorted = [...getters.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  // That of a plain object says nothing.
  if (chain.length < 2) return sorted;
  return [...sorted, { id: 'prototype', name: '[[Prototype]]', held: { value: chain[0] }, minor: true }];
}

const symbols = new Map<symbol, number>();

function property(holder: object, receiver: object, key: PropertyKey): Member | undefined {
  const descriptor = Reflect.getOwnPropertyDescriptor(holder, key);
  if (!descriptor) return undefined;
  const name = String(key);
  // Two symbols can have one name.
  if (typeof key === 'symbol' && !symbols.has(key)) symbols.set(key, symbols.size);
  const { get, value, enumerable, writable } = descriptor;
  const set = (next: unknown): void => {
    if (!Reflect.set(receiver, key, next)) throw new TypeError(`${name} is read-only.`);
  };
  return {
    id: typeof key === 'symbol' ? `@${symbols.get(key)}` : JSON.stringify(name),
    name,
    minor: !enumerable,
    place: typeof key === 'string' && (writable || descriptor.set) ? [receiver, key] : undefined,
    set: writable || descriptor.set ? set : undefined,
    ...(get ? { get: () => Reflect.apply(get, receiver, []) } : { held: { value } }),
  };
}
