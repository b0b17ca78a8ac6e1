import type { NodePath } from '@babel/traverse';
import type MagicString from 'magic-string';
import { isRecord } from '../../base/same-data.js';
import { type Declaration, judge } from '../../core/cell.js';
import { decode, isEncoded } from '../../core/kinds/encoded.js';
import { type Quote, writeData, writeDecoded, writeKey } from '../../core/literal.js';
import type { TweakValue } from '../../core/types.js';
import { codeOf, endOf, inner, sourceAround, startOf } from '../transform/parse.js';
import type { Site } from './call-sites.js';
import type { Edit, Replacement } from './change.js';

/** Why a value cannot be a default under these rules, if it cannot. */
export function misfit(rules: NonNullable<Site['rules']>, value: TweakValue): string | undefined {
  if (rules.kind.accepts(value, rules.options)) return rules.kind.check?.(value, rules.options);
  const verdict = judge({ ...rules, default: NaN }, value);
  return 'reason' in verdict ? verdict.reason : `it is not ${rules.kind.expected(rules.options)}`;
}

const quoteOf = (path: NodePath | undefined): Quote | undefined =>
  (['"', "'", '`'] as const).find(
    (quote) => path && sourceAround(path).text[startOf(inner(path).node)] === quote,
  );

/**
 * An edit as the code of a default, in the author's quotes and notation.
 * @param old The expression that it replaces, if there is one.
 * @returns Nothing for an option that no sure expression names.
 */
export function codeFor(
  site: Site,
  { value, isEncoded: isSaidEncoded }: Edit,
  old?: NodePath,
): string | undefined {
  const { rules, call, choices } = site;
  const quote = quoteOf(old) ?? quoteOf(call.args[0]);
  if (site.form) {
    const data = site.form.written(value);
    return data === undefined ? undefined : writeData(data, quote);
  }
  const choice = choices?.find(({ stored }) => stored === value);
  if (choice) {
    const { literal, code } = choice;
    // A copy of an object is not the object, so its name is better where it has one.
    const isCopied = literal && !(code && isRecord(literal.value));
    return isCopied ? writeData(literal.value, quote) : code;
  }
  const written = {
    kind: rules?.kind,
    options: { ...rules?.options, isEncoded: true },
    default: value,
  } as Declaration;
  const isCoded = isSaidEncoded || (rules && isEncoded(rules));
  if (isCoded && rules?.kind.needs && !(rules.kind.needs in rules.options)) return undefined;
  const given = isCoded ? decode(written, value) : value;
  const raw = old && inner(old).isNumericLiteral() ? codeOf(inner(old)) : undefined;
  return raw && typeof given === 'number' ? numberLike(raw, given) : writeDecoded(given, value, quote);
}

/** A whole number that was written in hex stays so, as wide and in the same case. */
function numberLike(raw: string, number: number): string {
  const [, prefix, digits = ''] = /^(0x)(\w+)$/i.exec(raw) ?? [];
  if (!prefix || !Number.isSafeInteger(number) || number < 0) return String(number);
  const hex = number.toString(16).padStart(digits.replaceAll('_', '').length, '0');
  return prefix + (/[A-F]/.test(digits) ? hex.toUpperCase() : hex);
}

/** A value in the place of an expression, in the quotes that are used there. */
export const replacementFor = (old: NodePath, value: TweakValue): Replacement =>
  codeInPlaceOf(old, writeData(value, quoteOf(old)));

export function codeInPlaceOf(old: NodePath, literal: string): Replacement {
  const [start, end] = [startOf(old.node), endOf(old.node)];
  const isShorthand = old.parentPath?.isObjectProperty({ shorthand: true });
  return {
    start,
    end,
    code: isShorthand ? `${sourceAround(old).text.slice(start, end)}: ${literal}` : literal,
  };
}

/** Gives templates' parts their first defaults. */
export function addMissingParts(
  text: MagicString,
  parts: { missing: Site; defaults: NodePath | undefined; code: string }[],
): void {
  for (const call of new Set(parts.map(({ missing }) => missing.call))) {
    const own = parts.filter(({ missing }) => missing.call === call);
    const quote = quoteOf(call.args[0]);
    const fields = own.map(({ missing, code }) => `${writeKey(missing.key ?? '', quote)}: ${code}`);
    addFields(text, call.args[0], own[0]?.defaults, fields);
  }
}

/** Adds parts that had no default of their own, in the layout that the object has. */
function addFields(
  text: MagicString,
  path: NodePath | undefined,
  defaults: NodePath | undefined,
  fields: string[],
): void {
  const object = defaults && inner(defaults);
  const last = object?.isObjectExpression() ? object.node.properties.at(-1) : undefined;
  const whole = `{ ${fields.join(', ')} }`;
  if (!object) {
    const { start, end, extra } = (path as NodePath).node;
    // After a parenthesis of its own, the comma has to go after that one too.
    text.appendLeft(
      extra?.parenthesized ? text.original.indexOf(')', end ?? 0) + 1 : (end ?? start ?? 0),
      `, ${whole}`,
    );
  } else if (!object.isObjectExpression()) text.overwrite(startOf(object.node), endOf(object.node), whole);
  else if (!last) text.appendLeft(startOf(object.node) + 1, ` ${fields.join(', ')} `);
  else {
    // Before the last field, so that its comma, or lack of one, and its comment stay as they are.
    const lineStart = /(\r?\n[ \t]*)$/.exec(text.original.slice(startOf(object.node), startOf(last)))?.[1];
    const at = lineStart && last.leadingComments?.length ? undefined : startOf(last);
    if (at === undefined)
      text.appendLeft(startOf(object.node) + 1, fields.map((field) => `${lineStart}${field},`).join(''));
    else text.appendLeft(at, fields.map((field) => `${field},${lineStart ?? ' '}`).join(''));
  }
}
