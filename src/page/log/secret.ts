import { pageWide } from '../../base/page-wide.js';

export const MASK = '<private>';

/** A value that is marked private. It holds nothing that could be read or turned into text. */
export interface Secret {
  toString(): string;
}

const secrets = (): WeakMap<object, unknown> => pageWide('secrets.v1', () => new WeakMap());

/**
 * Marks a logged value as private: the Console shows it, and masks it in what is copied or sent.
 * @example logger('checkout').info('paid with', secret(cardNumber));
 */
export function secret(value: unknown): Secret {
  // The tag keeps a line's snapshot from copying it.
  const mark = { toString: () => MASK, toJSON: () => MASK, [Symbol.toStringTag]: 'Secret' };
  secrets().set(mark, value);
  return mark;
}

export const isSecret = (value: unknown): boolean => secrets().has(value as object);

export const unmasked = (value: unknown): unknown =>
  isSecret(value) ? secrets().get(value as object) : value;
