import { placesAround } from '../../../page/source/around.js';
import { placeOf } from '../../../page/source/marks.js';
import type { SourcePlace } from '../../../page/source/source-place.js';

const MOST_COMPARED = 100;

const byPosition = (a: SourcePlace, b: SourcePlace): number => a.line - b.line || a.column - b.column;

/**
 * In `<Button className="p-2">Save</Button>`, the class and the text are the caller's, though all buttons come from
 * one tag. Gives those of `elements` that are not inside the tag which holds what is written at `place`.
 */
export async function givenElsewhere(
  element: Element,
  elements: Element[],
  place: SourcePlace,
): Promise<Element[]> {
  if (elements.length < 2) return [];
  const own = placeOf(element);
  const holder = [...(own ? [own] : []), ...(await placesAround(element))]
    .filter((tag) => tag.file === place.file && byPosition(tag, place) <= 0)
    .sort(byPosition)
    .at(-1);
  if (!holder || holder === own) return [];
  const isHolder = (tag: SourcePlace): boolean => tag.file === holder.file && !byPosition(tag, holder);
  const compared = elements.slice(0, MOST_COMPARED);
  const arounds = await Promise.all(compared.map((other) => placesAround(other)));
  return compared.filter((_other, at) => !arounds[at]?.some(isHolder));
}
