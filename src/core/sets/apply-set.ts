import { history } from '../history.js';
import { resetsFor } from '../resets.js';
import { editsOf, type Finding, review } from '../review.js';
import { getStore } from '../store.js';
import type { TweakValues } from '../types.js';

/** Makes the edits just those of a set, in one undo step. Returns a line for each value that did not apply as it was. */
export function applySet(values: TweakValues, check = review): string[] {
  const store = getStore();
  const findings = check(store, values);
  history.edit([...new Map([...resetsFor(store), ...editsOf(findings)])]);
  return findings.flatMap((finding) =>
    finding.outcome === 'applied' ? [] : `${finding.path}: ${shortfall(finding)}`,
  );
}

function shortfall(finding: Finding): string {
  if (finding.outcome === 'rejected') return finding.reason;
  return finding.outcome === 'pending'
    ? 'no such tweak is declared here'
    : `changed to ${finding.value}, to fit`;
}
