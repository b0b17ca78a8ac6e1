// Looks at a value without running any of its code: no getter, no `toString` and no `get` trap. It uses
// descriptors, and built-in methods that check what they are given.

import { attempt } from '../../base/errors.js';

/** A proxy can make up a chain of prototypes with no end. */
const LONGEST_CHAIN = 32;

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

export function prototypesOf(value: object): object[] {
  const chain: object[] = [];
  let at: object | null = value;
  while (chain.length < LONGEST_CHAIN && (at = Reflect.getPrototypeOf(at))) chain.push(at);
  return chain;
}

export function ownValue(object: unknown, key: PropertyKey): unknown {
  return isObject(object) ? Reflect.getOwnPropertyDescriptor(object, key)?.value : undefined;
}

/** The names of a value's classes, its own first. */
export function classesOf(value: object): string[] {
  return prototypesOf(value)
    .map((prototype) => ownValue(ownValue(prototype, 'constructor'), 'name'))
    .filter((name): name is string => typeof name === 'string' && name !== '');
}

export interface Collection {
  kind: 'list' | 'map' | 'set';
  size: number;
}

const TYPED_ARRAY = Reflect.getPrototypeOf(Uint8Array.prototype) as object;

export function asCollection(value: object, classes = classesOf(value)): Collection | undefined {
  // The built-in getter throws if the value only pretends to be of its class.
  const sized = (kind: Collection['kind'], prototype: object, key: string): Collection | undefined =>
    attempt(() => ({ kind, size: Reflect.get(prototype, key, value) as number }));
  if (Array.isArray(value)) return { kind: 'list', size: Number(ownValue(value, 'length')) };
  if (ArrayBuffer.isView(value)) return sized('list', TYPED_ARRAY, 'length');
  if (classes.includes('Map')) return sized('map', Map.prototype, 'size');
  if (classes.includes('Set')) return sized('set', Set.prototype, 'size');
  if (classes.includes('NodeList')) return sized('list', NodeList.prototype, 'length');
  return undefined;
}
