// Between the values that the app has, and the text, numbers and booleans that are stored and sent.
import { quote } from '../../base/errors.js';
import type { Declaration } from '../cell.js';
import type { NumberOptions, TweakOptions, TweakValue } from '../types.js';
import type { EncodedOptions, Kind } from './kind.js';

export const isEncoded = ({ options }: { options: TweakOptions }): boolean =>
  !!(options as EncodedOptions).isEncoded;

/** What a call with this default declares. */
export function declarationFor(path: string, kind: Kind, value: unknown, given: TweakOptions): Declaration {
  if (!kind.encoding?.isNeeded(value, given)) return { kind, default: value as TweakValue, options: given };
  const options = { ...given, isEncoded: true };
  return { kind, options, default: encode(path, { kind, options }, value, 'default ') as TweakValue };
}

/** Throws on a programmer's mistake. */
export function encode(
  path: string,
  rules: Omit<Declaration, 'default'>,
  value: unknown,
  what = '',
): unknown {
  if (!isEncoded(rules)) return value;
  const { kind, options } = rules;
  const stored = kind.encoding?.encode(value, options);
  if (stored !== undefined) return stored;
  throw new TypeError(`${path}: ${what}${quote(value)} is not ${kind.expected(options)}`);
}

export const decode = (declaration: Declaration, stored = declaration.default): unknown =>
  isEncoded(declaration) ? declaration.kind.encoding?.decode(stored, declaration) : stored;

export const cssOf = ({ kind, options }: Declaration, value: unknown): string =>
  kind.css?.(value, options) ?? `${value}${(options as NumberOptions).unit ?? ''}`;
