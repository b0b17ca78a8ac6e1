// This is loaded while the overlay is closed, and runs for each line that the app logs.
import { attempt } from '../../base/errors.js';

/** How many members of one object a snapshot has. One more is copied, to tell that there were more. */
export const MOST_KEPT = 100;

/**
 * Copies of values as they are now, two levels deep, made without running a getter. What cannot be copied, such as an
 * element or an error, stands for itself.
 * @param room About how many members to copy in all.
 */
export function snapshot(values: unknown[], room: number): unknown[] {
  const copyOf = (value: object, depth: number): object => {
    const prototype = Object.getPrototypeOf(value) as object;
    // This changes nothing, but Svelte's state refuses it. To read that would make the caller's effect depend on it.
    Object.setPrototypeOf(value, prototype);
    const Builtin = [Date, Map, Set, RegExp].find((known) => known.prototype === prototype);
    if (Builtin && !((value as Set<unknown>).size > room))
      return new (Builtin as new (like: object) => object)(value);
    if (Symbol.toStringTag in value || value instanceof Error) return value;

    const length =
      Array.isArray(value) && (Object.getOwnPropertyDescriptor(value, 'length')?.value as number);
    const copy: object = length === false ? Object.create(prototype) : Array(length);
    for (const key of length
      ? Array(Math.min(length, MOST_KEPT)).keys()
      : Object.keys(value).slice(0, MOST_KEPT + 1)) {
      const member = Object.getOwnPropertyDescriptor(value, key);
      if (room-- > 0 && depth && member?.value) member.value = take(member.value, depth - 1);
      if (member) Object.defineProperty(copy, key, member);
    }
    return copy;
  };
  const take = (value: unknown, depth: number): unknown =>
    value && typeof value === 'object' ? (attempt(() => copyOf(value, depth)) ?? value) : value;
  return values.map((value) => take(value, 1));
}
