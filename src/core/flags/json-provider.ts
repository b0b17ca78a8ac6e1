import { isRecord } from '../../base/same-data.js';
import type { Provider } from './types.js';

/** What is left of a key in snake_case, kebab-case and camelCase alike. */
const bare = (key: string): string => key.toLowerCase().replace(/[\s_/.-]/g, '');

function field(object: unknown, key: string): unknown {
  if (!isRecord(object)) return undefined;
  return Object.hasOwn(object, key)
    ? object[key]
    : Object.entries(object).find(([name]) => bare(name) === bare(key))?.[1];
}

/** JustTweak's description of one variable. */
export const isEntry = (value: unknown): value is { Value: unknown; Encrypted?: unknown } =>
  isRecord(value) && 'Value' in value;

/**
 * A key's value in a plain object, in which each `/` or `.` may be a step down. In JustTweak's layout, the key
 * may also be a variable alone. An encrypted value stays in its entry, so that it is known for one in storage too.
 */
export function lookUp(values: unknown, key: string): unknown {
  const found =
    field(values, key) ??
    key.split(/[/.]/).reduce(field, values) ??
    Object.values(values ?? {})
      .map((feature) => field(feature, key))
      .find(isEntry);
  return isEntry(found) && !found.Encrypted ? found.Value : found;
}
/**
 * Flags from a plain `{ key: value }` object. Keys match across snake_case, kebab-case and camelCase.
 * @example jsonProvider({ number_of_banners: 5 })
 */
export function jsonProvider(values: object, { name = 'json' } = {}): Provider {
  return { name, get: (key) => lookUp(values, key) };
}
