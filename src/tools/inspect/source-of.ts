import { quote } from '../../base/errors.js';
import { isElement } from '../../page/page-tree.js';
import { nearestPlace } from '../../page/source/around.js';
import type { SourcePlace } from '../../page/source/source-place.js';

/**
 * Where an element is written. For one that a library made, it is the nearest place in the app. It is `null` in a page
 * that the plugin has not marked, as in production.
 * @example await sourceOf(document.querySelector('h1')); // { file: 'src/Hero.tsx', line: 12, column: 5 }
 */
export async function sourceOf(element: Element): Promise<SourcePlace | null> {
  if (!isElement(element)) throw new TypeError(`sourceOf: ${quote(element)} is not an element`);
  return (await nearestPlace(element)) ?? null;
}
