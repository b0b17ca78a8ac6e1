import { isRecord } from '../tweaks/same-data.js';
import type { Provider } from './types.js';

/** What is left of a key in snake_case, kebab-case and camelCase alike. */
const bare = (key: string): string => key.toLowerCase().replace(/[\s_/.-]/g, '');

function field(object: unknown, key: string): unknown {
  if (!isRecord(object)) return undefined;
  const wanted = bare(key);
  const found = Object.hasOwn(object, key) ? key : Object.keys(object).find((name) => bare(name) === wanted);
  return found === undefined ? undefined : object[found];
}

/** A key's value in a plain object. In JustTweak's layout, the key is a variable, or `feature/variable`. */
export function lookUp(values: unknown, key: string): unknown {
  const [feature = '', variable = ''] = key.split(/[/.]/);
  const features = isRecord(values) ? Object.values(values) : [];
  const found = [
    field(values, key),
    field(field(values, feature), variable),
    ...features.map((each) => field(field(each, key), 'Value')),
  ].find((value) => value !== undefined);
  return isRecord(found) && 'Value' in found ? found.Value : found;
}

/**
 * Flags from a plain `{ key: value }` object. Keys match across snake_case, kebab-case and camelCase.
 * @example jsonProvider({ number_of_banners: 5 })
 */
export function jsonProvider(values: object, { name = 'json' } = {}): Provider {
  return { name, get: (key) => lookUp(values, key) };
}
