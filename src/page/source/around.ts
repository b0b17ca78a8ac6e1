import { lineageOf } from '../page-tree.js';
import { placeOf } from './marks.js';
import type { SourcePlace } from './source-place.js';

/** Where the elements and components around an element are written, nearest first. */
export function placesAround(element: Element): Promise<SourcePlace[]> {
  const ancestors = lineageOf(element).reverse().slice(1);
  return Promise.resolve(ancestors.flatMap((ancestor) => placeOf(ancestor) ?? []));
}
