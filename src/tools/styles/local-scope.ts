import type { Block } from '../../page/cascade/blocks.js';
import { formsIn, nameOfOwner } from './edits/owners.js';
import { hostOf } from './edits/trees.js';
import { utilityOf } from './edits/utilities.js';
import { scopeOf } from './naming.js';

/**
 * The group for the variables of a rule that is neither the root's nor a theme's, such as `.card`, `.title (Card)` or
 * `in <my-card> :host`. A utility has none, and neither has a scoped rule whose component cannot be named.
 */
export function localScopeOf(block: Block): string | undefined {
  if (utilityOf(block)) return undefined;
  const forms = formsIn(block);
  const scoped = forms.find(({ scoping }) => scoping);
  const owner = scoped && nameOfOwner(scoped);
  if (owner === '') return undefined;
  const host = hostOf(block.tree);
  return scopeOf(forms.map(({ text }) => text).join(', ') + (owner ? ` (${owner})` : ''), [
    ...(host ? [`in <${host}>`] : []),
    ...block.media.map((query) => `@media ${query}`),
  ]);
}
