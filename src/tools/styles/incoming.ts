import { quote } from '../../base/errors.js';
import { type Finding, review } from '../../core/review.js';
import type { Store } from '../../core/store.js';
import { isRulePath } from '../../page/network/group.js';
import { ruleProblem } from '../../page/network/rules.js';
import { editProblem } from './edits/edit-problem.js';
import { isEditPath } from './edits/paths.js';
import { readVariablePath } from './naming.js';
import { outsideUrl } from './outside-url.js';
import { breakOut } from './value-problem.js';

function refusal(store: Store, path: string, value: unknown): string | undefined {
  const original = String(store.cells.get(path)?.declaration.default ?? '');
  if (isEditPath(path)) return editProblem(path, value, original);
  if (isRulePath(path)) return value === store.edits.values.get(path) ? undefined : ruleProblem(path, value);
  const variable = readVariablePath(path);
  // What this browser has already did not come from outside.
  if (!variable || typeof value !== 'string' || [original, store.edits.values.get(path)].includes(value))
    return undefined;
  const reason = breakOut(value);
  return reason
    ? `${quote(value)} is not one CSS value: ${reason}`
    : outsideUrl(variable.name, value, original);
}

/** As `review`, for a link, a set, a file or Remote. Those may carry styles, text and rules, but no script or outside URL. */
export function reviewIncoming(store: Store, values: unknown): Finding[] {
  return review(store, values).map((finding) => {
    const { path } = finding;
    if (finding.outcome === 'rejected') return finding;
    const reason = refusal(store, path, finding.value);
    if (reason) return { path, outcome: 'rejected', reason };
    // Its target is only looked for once it is applied.
    return isEditPath(path) || isRulePath(path) ? { ...finding, outcome: 'applied' } : finding;
  });
}
