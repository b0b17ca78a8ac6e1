import type { NodePath } from '@babel/traverse';
import type MagicString from 'magic-string';
import { judge } from '../../core/cell.js';
import { type Quote, writeKey, writeLiteral } from '../../core/literal.js';
import type { TweakValue } from '../../core/types.js';
import { endOf, inner, startOf } from '../transform/parse.js';
import { fieldsOf, literalOf } from '../transform/static-value.js';
import type { Site } from './call-sites.js';

/** Why a value cannot become the default at a site, if it cannot. */
export function obstacle({ rules, given, key, call }: Site, value: TweakValue): string | undefined {
  if (!rules) return 'it has no value of its own';
  const old = given && literalOf(given);
  const defaults = call.args[1];
  if (given ? !old || typeof old.value === 'object' : !key) return 'its default is not a literal';
  const isLeftOut = !defaults || inner(defaults).isIdentifier({ name: 'undefined' });
  if (key && !isLeftOut && !fieldsOf(defaults)) return 'its defaults are not a plain object literal';
  if (!rules.kind.accepts(value, rules.options)) {
    const verdict = judge({ ...rules, default: NaN }, value);
    return 'reason' in verdict ? verdict.reason : `it is not ${rules.kind.expected(rules.options)}`;
  }
  return rules.kind.check?.(value, rules.options);
}

/** Writes new defaults at sites that have no obstacle. Nothing but the literals changes, or is added. */
export function writeDefaults(text: MagicString, edits: { site: Site; value: TweakValue }[]): void {
  const quoteOf = (path: NodePath | undefined): Quote | undefined =>
    (['"', "'", '`'] as const).find((quote) => path && text.original[startOf(inner(path).node)] === quote);
  const missing = new Map<Site['call'], string[]>();
  for (const { site, value } of edits) {
    const { given, call, key = '' } = site;
    const quote = quoteOf(given) ?? quoteOf(call.args[0]);
    const literal = writeLiteral(value, quote);
    if (given) text.overwrite(startOf(inner(given).node), endOf(inner(given).node), literal);
    else missing.set(call, [...(missing.get(call) ?? []), `${writeKey(key, quote)}: ${literal}`]);
  }
  for (const [{ args }, fields] of missing) addFields(text, args, fields);
}

/** Adds parts that had no default of their own, in the layout that the object has. */
function addFields(text: MagicString, [path, defaults]: NodePath[], fields: string[]): void {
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
