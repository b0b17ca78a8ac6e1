import { getSetup } from '../../base/setup.js';
import { placeOf } from './marks.js';
import type { SourcePlace } from './source-place.js';
import { type Use, usesAround } from './uses.js';

/** What the page knows about where an element came from. */
export interface Trail {
  own?: SourcePlace;
  /** Nearest first. */
  around: (SourcePlace | Use)[];
  /** The start of its text, which tells `<Button>Save</Button>` from the next button. */
  text: string;
}

/** A component and where it is defined. */
export interface Definition {
  name: string;
  place: SourcePlace;
}

const [MOST_STEPS, MOST_USES] = [100, 24];

export const isPlace = (step: SourcePlace | Use): step is SourcePlace => 'column' in step;

export function trailOf(element: Element): Trail {
  const around: Trail['around'] = [];
  let room = MOST_USES;
  for (let at: Element | undefined = element; at && around.length < MOST_STEPS;) {
    const { uses, next } = usesAround(at);
    const place = next && placeOf(next);
    around.push(...uses.filter(() => room-- > 0), ...(place ? [place] : []));
    at = next;
  }
  return { own: placeOf(element), around, text: element.textContent?.slice(0, 500) ?? '' };
}

/** Nothing, with no dev server or on a device that is not paired. */
const ask = async <Answer>(action: string, body: object): Promise<Answer | undefined> =>
  getSetup()
    ?.dev?.ask<Answer>(action, body)
    .catch(() => undefined);

/** Where the elements and components around an element are written, nearest first. Components need the dev server. */
export async function placesAround(element: Element): Promise<SourcePlace[]> {
  const trail = trailOf(element);
  return (await ask<SourcePlace[]>('around', trail)) ?? trail.around.filter(isPlace);
}

/** Where an element is written or, if the app did not write it, what is nearest around it. */
export const nearestPlace = async (element: Element): Promise<SourcePlace | undefined> =>
  placeOf(element) ?? (await placesAround(element))[0];

/**
 * The component that wrote an element, or what is nearest around it.
 * @param name Looks for this one instead, among those that the element is in.
 */
export async function definitionOf(element: Element, name?: string): Promise<Definition | undefined> {
  const trail = trailOf(element);
  // A custom element's own tags are in its shadow root, and its class has another name than its tag.
  const isHost = name === element.localName;
  const inner = isHost ? [...(element.shadowRoot?.children ?? [])].map(placeOf).find(Boolean) : undefined;
  const wanted = inner ? { ...trail, own: inner } : { ...trail, name };
  return (await ask<Definition | null>('definition', wanted)) ?? undefined;
}
