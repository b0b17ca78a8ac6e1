import { attempt } from '../../base/errors.js';
import { type EncodedOptions, isTweakValue, type Kind } from './kind.js';
import type { TweakValue } from '../types.js';

const parse = (stored: TweakValue): unknown => attempt(() => JSON.parse(String(stored)));

/** Stands for a kind of the app's where its code is not: on the remote page, and in the dev server. */
export const unknownKind = (name: string): Kind<TweakValue, EncodedOptions> => ({
  name,
  expected: ({ isEncoded }) => (isEncoded ? 'JSON' : 'text, a number, true or false'),
  accepts: (value, { isEncoded }): value is TweakValue =>
    isTweakValue(value) && (!isEncoded || parse(value) !== undefined),
  encoding: { isNeeded: () => false, encode: (value) => JSON.stringify(value), decode: parse },
});
