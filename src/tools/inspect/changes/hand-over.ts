// The edits as text, for where they cannot be saved.
import { getSetup } from '../../../base/setup.js';
import { placeOf } from '../../../page/source/marks.js';
import type { ListedEdit } from '../../styles/edits/facts.js';
import { styleEdits } from '../../styles/edits/style-edits.js';
import { isOrphan, type PageEdit, summarize } from '../page-edits.js';
import { INSIDE, selectorPath } from '../selector.js';
import { isVariable, summarizeChange } from './change-list.js';
import { previews } from './previews.js';

/** The rule that an edit would be, with what has to stand around it. */
function ruleOf(change: ListedEdit): { inside: string[]; conditions: string[]; selector: string } {
  const { element, property = '', target } = change;
  if (!element || isVariable(change)) {
    const [, query, rest] = /^(@media .*\))(.*)$/.exec(target) ?? [];
    return {
      inside: [],
      conditions: query ? [query] : [],
      selector: query ? rest?.trim() || ':root' : target,
    };
  }
  const { goesTo, origin } = styleEdits().styleOf(element, property);
  const inside = selectorPath(element);
  const own = inside.pop() ?? '';
  const conditions = 'rule' in origin && !goesTo.isAdded ? origin.rule.conditions : [];
  return { inside, conditions, selector: goesTo.kind === 'rule' ? goesTo.label : own };
}

/** The style edits as CSS rules. */
export function changesAsCss(changes: readonly ListedEdit[]): string {
  const rules = new Map<string, ReturnType<typeof ruleOf> & { lines: string[] }>();
  for (const change of changes) {
    if (!change.property) continue;
    const found = ruleOf(change);
    const key = JSON.stringify(found);
    const rule = rules.get(key) ?? { ...found, lines: [] };
    rule.lines.push(`${CSS.escape(change.property)}: ${change.after};`);
    rules.set(key, rule);
  }
  return [...rules.values()]
    .map(({ inside, conditions, selector, lines }) => {
      const block = [...conditions, selector].reduceRight(
        (inner, head) => [`${head} {`, ...inner.map((line) => `  ${line}`), '}'],
        lines,
      );
      return [...(inside.length ? [`/* Inside ${inside.join(INSIDE)} */`] : []), ...block, ''].join('\n');
    })
    .join('\n');
}

export const withStop = (reason: string): string => reason.replace(/[^.?!]$/, '$&.');

/** Why an edit cannot be written, as the last save or the dev server's preview said. */
export function refusalOf(path: string): { reason: string; advice: string } | undefined {
  const preview = previews.of(path);
  if (preview && 'reason' in preview) return preview;
  return getSetup()?.dev?.result?.skipped.find((skipped) => skipped.path === path);
}

function describeChange(change: ListedEdit): string[] {
  const { path, element, problem, target } = change;
  const preview = previews.of(path);
  const written = element && placeOf(element);
  const refusal = refusalOf(path);
  return [
    `- In ${target}, ${summarizeChange(change)}`,
    preview?.place && `  Where: ${preview.place.file}:${preview.place.line}`,
    element &&
      !isVariable(change) &&
      `  Element: ${selectorPath(element).join(INSIDE)}${written ? ` (${written.file}:${written.line})` : ''}`,
    refusal && `  Not written: ${withStop(refusal.reason)} ${refusal.advice}`,
    problem && `  Not on the page: ${problem}`,
  ].filter((line) => typeof line === 'string');
}

/** What a colleague or a coding agent needs to make these edits by hand. */
export function changesAsText(changes: readonly ListedEdit[], passing: readonly PageEdit[] = []): string {
  return [
    `Make these changes in the source of ${location.origin}${location.pathname}`,
    ...changes.flatMap(describeChange),
    ...passing.map(
      (edit) =>
        `- On ${edit.selectors.join(INSIDE)}${isOrphan(edit) ? ' (removed)' : ''}, ${summarize(edit)}`,
    ),
  ].join('\n');
}
