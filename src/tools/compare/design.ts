import { realDate } from '../../base/real-time.js';
import { isRecord } from '../../base/same-data.js';
import { newId } from '../../base/storage/idb-shelf.js';

export const VIEWS = ['Overlay', 'Difference', 'Wipe'] as const;

/** All that is kept about a design, but for its image. */
export interface Design {
  readonly id: string;
  name: string;
  /** The path, and the hash route if there is one. */
  route: string;
  viewportWidth: number;
  /** When it was last added or chosen. Of two that fit alike, the later comes up. */
  chosenAt: number;
  /** Image pixels per CSS pixel. */
  scale: number;
  /** Its top left, in CSS pixels. */
  x: number;
  y: number;
  view: (typeof VIEWS)[number];
  /** These two are percentages. */
  opacity: number;
  wipe: number;
  scrolls: boolean;
  locked: boolean;
  shown: boolean;
}

export function currentRoute(): string {
  return location.pathname + (/^#!?\/[^?]*/.exec(location.hash)?.[0] ?? '');
}

export function newDesign(name: string, scale: number): Design {
  return {
    id: newId(),
    name,
    route: currentRoute(),
    viewportWidth: innerWidth,
    chosenAt: realDate(),
    scale,
    x: 0,
    y: 0,
    view: 'Overlay',
    opacity: 50,
    wipe: 50,
    scrolls: true,
    locked: false,
    shown: true,
  };
}

/** A stored record, with a default for whatever it lacks. Fields that we do not know are kept. */
export function toDesign(id: string, stored: unknown): Design {
  const fallback = newDesign('Design', 1);
  const isUsable = ([key, value]: [string, unknown]): boolean =>
    !(key in fallback) || typeof value === typeof fallback[key as keyof Design];
  const design = {
    ...fallback,
    ...Object.fromEntries(Object.entries(isRecord(stored) ? stored : {}).filter(isUsable)),
    id,
  };
  return { ...design, scale: design.scale > 0 ? design.scale : 1 };
}

/** How far a viewport's width may be from a design's, as a share of it. */
const WIDTH_SLACK = 0.2;

/** The design for this route whose viewport width is nearest, if one is near enough. */
export function bestFit(designs: readonly Design[], route: string, width: number): Design | undefined {
  const distance = ({ viewportWidth }: Design): number => Math.abs(viewportWidth - width) / viewportWidth;
  return designs
    .filter((design) => design.route === route && distance(design) <= WIDTH_SLACK)
    .sort((a, b) => distance(a) - distance(b) || b.chosenAt - a.chosenAt)[0];
}
