import { lineageOf } from '../page-tree.js';
import { placeOf } from './marks.js';
import type { SourcePlace } from './source-place.js';

/** Where the elements and components around an element are written, nearest first. */
export function placesAround(element: Element): Promise<SourcePlace[]> {
  const ancestors = lineageOf(element).reverse().slice(1);
  return Promise.resolve(ancestors.flatMap((ancestor) => placeOf(ancestor) ?? []));
}

/** Where an element is written or, if the app did not write it, what is nearest around it. */
export const nearestPlace = async (element: Element): Promise<SourcePlace | undefined> =>
  placeOf(element) ?? (await placesAround(element))[0];
