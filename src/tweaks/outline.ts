import { GROUP } from '../css-variables/naming.js';
import type { ActionTweak } from './action-tweak.js';
import type { Cell } from './cell.js';
import type { Entry } from './store.js';
import type { TemplateTweak } from './template-tweak.js';

type Leaf =
  | { type: 'cell'; key: string; cell: Cell }
  | { type: 'action'; key: string; action: ActionTweak }
  | { type: 'curve'; key: string; template: TemplateTweak };

export interface Heading {
  type: 'heading';
  key: string;
  path: string;
  /** The groups that are folded into this heading, then its own name. */
  names: string[];
  /** How many values and actions it holds, at any depth. */
  count: number;
  folded: boolean;
  hint: string | undefined;
}

/** One line of the panel. `depth` counts the headings that it is indented under. */
export type Row = (Leaf | Heading) & { depth: number };

interface Group {
  path: string;
  leaves: Leaf[];
  groups: Map<string, Group>;
  count: number;
  hint?: string;
}

const newGroup = (path: string): Group => ({ path, leaves: [], groups: new Map(), count: 0 });

/**
 * The panel's rows, in the order of declaration, with a group's own rows before its subgroups.
 * A search keeps the rows whose path or hint has every word of it, and looks inside folded groups.
 * @param toggled The groups that are not folded or open as they began.
 * @param within The group whose content is wanted, without its heading.
 */
export function outline(
  entries: Iterable<Entry>,
  toggled: ReadonlySet<string>,
  search: string,
  within = '',
): Row[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (path: string, ...hints: (string | undefined)[]): boolean => {
    if (!words.length) return true;
    const text = [path, ...hints].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };

  const root = newGroup('');
  for (const entry of entries) {
    const { path, options } = entry;
    if (entry.shape === 'action') {
      if (matches(path, options.hint))
        groupFor(root, path).leaves.push({ type: 'action', key: `a:${path}`, action: entry });
      continue;
    }
    let first = true;
    for (const cell of entry.cells) {
      if (!matches(cell.path, options.hint, cell.declaration.options.hint)) continue;
      const group = groupFor(root, cell.path);
      if (first && entry.shape === 'template') {
        group.hint = options.hint;
        if (hasCurve(entry)) group.leaves.push({ type: 'curve', key: `p:${path}`, template: entry });
      }
      first = false;
      group.leaves.push({ type: 'cell', key: `c:${cell.path}`, cell });
    }
  }

  // The page's CSS variables come last, and start folded unless they are all there is.
  const variables = root.groups.get(GROUP);
  if (variables && root.groups.delete(GROUP)) root.groups.set(GROUP, variables);
  const hasOwnTweaks = root.groups.size + root.leaves.length > 1;

  const rows: Row[] = [];
  const addContent = (group: Group, depth: number, childDepth: number): void => {
    for (const leaf of group.leaves) rows.push({ ...leaf, depth });
    for (const [name, child] of group.groups) addGroup(child, [name], childDepth);
  };
  const addGroup = (group: Group, names: string[], depth: number): void => {
    if (!group.leaves.length && group.path !== GROUP) {
      for (const [name, child] of group.groups) addGroup(child, [...names, name], depth);
      return;
    }
    const { path, count, hint } = group;
    const isFolded = !words.length && toggled.has(path) !== (path === GROUP && hasOwnTweaks);
    rows.push({ type: 'heading', key: `h:${path}`, path, names, count, hint, folded: isFolded, depth });
    if (!isFolded) addContent(group, depth, depth + 1);
  };
  const start = within
    .split('/')
    .reduce<Group | undefined>((group, name) => (name ? group?.groups.get(name) : group), root);
  if (start) addContent(start, 0, 0);
  return rows;
}

/** The group that `path` is a row of. The row is counted on the way down. */
function groupFor(root: Group, path: string): Group {
  let group = root;
  for (const name of path.split('/').slice(0, -1)) {
    let child = group.groups.get(name);
    if (!child) group.groups.set(name, (child = newGroup(group.path ? `${group.path}/${name}` : name)));
    child.count++;
    group = child;
  }
  return group;
}

/** Any template whose value has a `linear()` easing gets its curve drawn, as the spring does. */
function hasCurve({ current: { easing } }: TemplateTweak): boolean {
  return typeof easing === 'string' && easing.startsWith('linear(');
}

/** The paths of all the groups that hold one of `paths`. */
export function groupsHolding(paths: Iterable<string>): Set<string> {
  const groups = new Set<string>();
  for (const path of paths) {
    for (let end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1))
      groups.add(path.slice(0, end));
  }
  return groups;
}
