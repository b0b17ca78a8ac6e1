import { counted } from '../../../base/counted.js';
import { nameOf } from '../../../page/element-name.js';
import type { Origin } from '../../styles/edit-place.js';
import type { StyleFacts } from '../../styles/edits/facts.js';

/** Where a value comes from, in a few words: prose, then code. `found` is what the dev server knows of it. */
export function originWords(facts: StyleFacts, found: Origin | undefined): [prose: string, code: string] {
  const { origin, inheritedFrom, goesTo } = facts;
  if (origin.kind === 'browser')
    return goesTo.kind === 'rule' ? ['Not set; adds to', goesTo.label] : ['Not set', ''];
  const selector = origin.kind === 'rule' ? (found?.selector ?? origin.label) : '';
  if (inheritedFrom) return ['Inherited from', selector || nameOf(inheritedFrom)];
  if (origin.kind !== 'rule') return [origin.kind === 'inline' ? 'Inline style' : 'Utilities', ''];
  return [origin.isLibrary || found?.owner === 'library' ? 'Library' : '', selector];
}

/** The queries that a rule is under. A layer changes nothing about when it applies. */
export function conditionsOf({ origin }: StyleFacts): string {
  return origin.kind === 'rule'
    ? origin.rule.conditions.filter((one) => !one.startsWith('@layer')).join(' ')
    : '';
}

export const sharedWords = ({ shared }: StyleFacts): string => counted(shared, 'element');

/** What a row says beside its value: its utility, or what the author wrote where that reads otherwise. */
export function writtenWords(facts: StyleFacts, found: Origin | undefined): string {
  const { origin, edit, inheritedFrom, value, variables } = facts;
  if (edit !== undefined) return /^var\((--[^)]+)\)$/.exec(edit)?.[1] ?? '';
  if (origin.kind === 'utility') return origin.utility;
  const written = found?.written ?? facts.written;
  const isOther = /^[$@]|^-?[\d.]+(r?em|v\w+|ch)?$|^(clamp|calc|min|max)\(/.test(written);
  return isOther && !inheritedFrom && !variables.length && parseFloat(written) !== parseFloat(value)
    ? written
    : '';
}
