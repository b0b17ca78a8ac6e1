import { formatSize } from '../../page/element-name.js';
import { paintedRect, placementOf } from '../../page/geometry.js';
import { ownText, ownTextNodes } from '../../page/page-tree.js';
import { inSlices } from '../../page/slices.js';
import { nearestPlace } from '../../page/source/around.js';
import { placeOf } from '../../page/source/marks.js';
import { styleEdits } from '../styles/edits/style-edits.js';
import { summarizeChange } from './changes/change-list.js';
import { componentPath, scanComponents } from './frameworks/scan.js';
import { type PageEdit, summarize } from './page-edits.js';
import { INSIDE, selectorPath } from './selector.js';

/** The laid-out size, and the painted one where a transform makes it differ. */
export function describeSize(element: Element): string {
  const [layout, painted] = [formatSize(placementOf(element)), formatSize(paintedRect(element))];
  return layout === painted ? layout : `${layout}, painted ${painted}`;
}

/** The lasting edits that show on an element. */
function changesOn(element: Element): string[] {
  const edits = styleEdits();
  const texts = ownTextNodes(element, () => true).map((node) => edits.textOf(node)?.path);
  return edits
    .list()
    .filter(({ path, property }) =>
      (property ? edits.styleOf(element, property).paths : texts).includes(path),
    )
    .map(summarizeChange);
}

/** A few lines that let someone else, or a coding agent, find the element and see what was changed. */
export async function writeTicket(element: Element, edits: PageEdit[]): Promise<string> {
  const components = componentPath((await inSlices(scanComponents())).ownerOf(element));
  const place = await nearestPlace(element);
  const text = ownText(element).slice(0, 80);
  const changes = [...changesOn(element), ...edits.map(summarize)];
  return [
    `Element: ${selectorPath(element).join(INSIDE)}`,
    place && `Source: ${placeOf(element) ? '' : 'inside '}${place.file}:${place.line}:${place.column}`,
    components.length && `Component: ${components.map(({ name }) => name).join(' > ')}`,
    text && `Text: ${JSON.stringify(text)}`,
    `Size: ${describeSize(element)}`,
    `Page: ${location.href}`,
    changes.length && `Edits:\n${changes.map((change) => `- ${change}`).join('\n')}`,
  ]
    .filter(Boolean)
    .join('\n');
}
