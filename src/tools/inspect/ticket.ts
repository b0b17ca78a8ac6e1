import { formatSize } from '../../page/element-name.js';
import { paintedRect, placementOf } from '../../page/geometry.js';
import { ownText } from '../../page/page-tree.js';
import { inSlices } from '../../page/slices.js';
import { componentPath, scanComponents } from './frameworks/scan.js';
import { type PageEdit, summarize } from './page-edits.js';
import { INSIDE, selectorPath } from './selector.js';

/** The laid-out size, and the painted one where a transform makes it differ. */
export function describeSize(element: Element): string {
  const [layout, painted] = [formatSize(placementOf(element)), formatSize(paintedRect(element))];
  return layout === painted ? layout : `${layout}, painted ${painted}`;
}

/** A few lines that let someone else, or a coding agent, find the element and see what was changed. */
export async function writeTicket(element: Element, edits: PageEdit[]): Promise<string> {
  const components = componentPath((await inSlices(scanComponents())).ownerOf(element));
  const text = ownText(element).slice(0, 80);
  return [
    `Element: ${selectorPath(element).join(INSIDE)}`,
    components.length && `Component: ${components.map(({ name }) => name).join(' > ')}`,
    text && `Text: ${JSON.stringify(text)}`,
    `Size: ${describeSize(element)}`,
    `Page: ${location.href}`,
    edits.length && `Edits:\n${edits.map((edit) => `- ${summarize(edit)}`).join('\n')}`,
  ]
    .filter(Boolean)
    .join('\n');
}
