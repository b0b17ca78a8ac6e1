import type { ForcedState } from './facts.js';

/** Lists the pseudo-classes that are forced on an element. */
export const FORCE_ATTRIBUTE = 'data-tl-force';

const PSEUDO_CLASS = /\\[^]|"(?:\\[^]|[^"\\])*"|:(hover|active|focus(?:-visible|-within)?)(?![\w-])/g;
const FORCED = new RegExp(String.raw`:is\((:[\w-]+), \[${FORCE_ATTRIBUTE}~="[\w-]+"\]\)`, 'g');

/** The pseudo-classes that a state turns on: for the element alone, and for its ancestors too. */
export const PSEUDO_CLASSES: Record<ForcedState, { own: string[]; shared: string }> = {
  hover: { own: [], shared: 'hover' },
  active: { own: [], shared: 'active' },
  focus: { own: ['focus', 'focus-visible'], shared: 'focus-within' },
};

/** A selector as its author wrote it. */
export const unforced = (selector: string): string =>
  selector.includes(FORCE_ATTRIBUTE) ? selector.replace(FORCED, '$1') : selector;

/** The same, also for the elements on which its states are forced. An attribute weighs what a pseudo-class does. */
export const forced = (selector: string): string =>
  unforced(selector).replace(PSEUDO_CLASS, (token, name?: string) =>
    name ? `:is(${token}, [${FORCE_ATTRIBUTE}~="${name}"])` : token,
  );

/** The same, whatever state an element is in. */
export const inAnyState = (selector: string): string =>
  selector.replace(PSEUDO_CLASS, (token, name: string | undefined, at: number) =>
    name && !selector.endsWith(':not(', at) ? ':where(*)' : token,
  );
