import type { Handle } from '../../core/handle.js';
import type { Entry, Store } from '../../core/store.js';
import type { Outline, Row } from './outline.js';

/** The heading's path, which no group can have. */
export const OFF_SCREEN = '/Not on screen';

/** A button of a group has that group's tweaks as its `siblings`, and goes where they go. A drop-in says `isAway`. */
type Held = Partial<Pick<Handle<unknown>, 'holders' | 'listeners' | 'isRead'>> & {
  siblings?: Held[];
  isAway?: boolean;
};

const isOffScreen = ({ holders, listeners, isRead, siblings, isAway }: Held): boolean =>
  siblings?.[0]
    ? siblings.every(isOffScreen)
    : (isAway ?? (holders?.isRead === false && !isRead && !listeners?.size));

/** Whether a component has ever used one of these tweaks. */
export const someAreHeld = (entries: Iterable<unknown>): boolean =>
  [...entries].some((entry) => (entry as Held).holders);

/** The tweaks that only components used, none of which is still mounted. */
export const offScreen = ({ entries }: Store): Entry[] =>
  [...entries.values()].filter((entry) => isOffScreen(entry as Held));

/** The rows of `shown`, and then those of `away` under one heading, which starts folded. A search opens it. */
export function withOffScreen(
  shown: Outline,
  away: Outline,
  ...query: [toggled: ReadonlySet<string>, search: string, within: string]
): Row[] {
  const [rows, inner] = [shown.rows(...query), away.rows(...query)];
  const folded = !query[1].trim() && !query[0].has(OFF_SCREEN);
  if (inner[0])
    rows.push({ type: 'heading', key: OFF_SCREEN, path: OFF_SCREEN, names: [], folded, depth: 0 });
  for (const row of folded ? [] : inner) {
    // A group may have a heading on both sides.
    if (row.type === 'heading') row.key += '/';
    row.depth++;
    rows.push(row);
  }
  return rows;
}
