import type { Container } from 'postcss';
import type { Replacement } from '../change.js';
import { codeOf, endOf, offsetOf, type Spot } from './style-blocks.js';

export interface NewDeclaration {
  property: string;
  value: string;
  important: boolean;
}

/** What a new declaration of a rule follows: the last before any nested rule, which may override it. Else the rule. */
export function anchorIn(rule: Spot & { node: Container }): Spot {
  const { block, node } = rule;
  const statements = (node.nodes ?? []).filter(({ type }) => type !== 'comment');
  const nested = statements.findIndex((one) => one.type === 'rule' || !!(one as Container).nodes?.length);
  const last = statements.slice(0, nested < 0 ? undefined : nested).at(-1);
  return last ? { block, node: last } : rule;
}

/** The white space before a statement that starts its line. */
function indentOf(spot: Spot): string | undefined {
  const at = offsetOf(spot);
  const before = spot.block.text.slice(spot.block.text.lastIndexOf('\n', at) + 1, at);
  return /^\uFEFF?([ \t]*)$/.exec(before)?.[1];
}

/** The insertions that put declarations after a statement, or first in a rule, laid out as their neighbors are. */
export function additions(anchor: Spot, isRule: boolean, declarations: NewDeclaration[]): Replacement[] {
  const { block, node } = anchor;
  const [{ text }, code, { end, stop }] = [block, codeOf(block), endOf(anchor)];
  const insert = (at: number, added: string): Replacement => ({ start: at, end: at, code: added });
  const colon = (isRule ? undefined : /^[\w-]+(: ?)/.exec(code.slice(offsetOf(anchor), end))?.[1]) ?? ': ';
  const written = (before: string, after: string): string =>
    declarations
      .map(
        ({ property, value, important }) =>
          `${before}${property}${colon}${value}${important ? ' !important' : ''}${after}`,
      )
      .join('');
  const lineEnd = /\r?\n/.exec(text.slice(stop))?.[0] ?? /\r?\n/.exec(text)?.[0] ?? '\n';
  const first = isRule && (node as Container).first;
  const inner = first ? indentOf({ block, node: first }) : undefined;
  const step = /^(\t| +)(?=[^\s*])/m.exec(text)?.[0] ?? '  ';
  const indent = isRule ? (inner ?? (indentOf(anchor) ?? '') + step) : indentOf(anchor);
  const isIndented = block.language === 'sass';
  const isClosed = isRule || code[stop] === ';';
  const from = isClosed && !isIndented ? stop + 1 : end;
  // A comment at the end of the line stays with what it is about.
  const rest = /^[ \t]*(?=\r?\n|$)/.exec(code.slice(from))?.[0];
  const isInComment = rest !== undefined && /\/\*(?![^]*\*\/)/.test(text.slice(from, from + rest.length));
  const after = from + (rest === undefined || isInComment ? 0 : rest.length);
  if (isIndented) return [insert(after, written(`${text.includes('\r\n') ? '\r\n' : '\n'}${indent}`, ''))];
  const isOnOwnLine = indent !== undefined && rest !== undefined;
  const gap = isOnOwnLine ? lineEnd + indent : colon.slice(1);
  if (isClosed)
    return [
      insert(isOnOwnLine ? after : from, written(gap, ';') + (code[from] === '}' && isRule ? gap : '')),
    ];
  if (!isOnOwnLine || !text.slice(end, after).trim()) return [insert(end, written(`;${gap}`, ''))];
  return [insert(end, ';'), insert(after, written(gap, ';'))];
}
