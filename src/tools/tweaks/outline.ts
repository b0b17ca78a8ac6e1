import type { ActionTweak } from '../../core/action-tweak.js';
import type { Cell } from '../../core/cell.js';
import { compoundOf } from '../../core/kinds/kind.js';
import type { Monitor } from '../../core/monitor.js';
import type { RowState } from '../../core/row-state.js';
import type { Entry } from '../../core/store.js';
import type { TemplateTweak } from '../../core/template-tweak.js';
import { GROUP } from '../styles/group.js';

type Leaf = { depth: number } & (
  | { type: 'cell'; key: Cell; cell: Cell }
  | { type: 'action'; key: ActionTweak; action: ActionTweak }
  | { type: 'monitor'; key: Monitor }
  | { type: 'curve'; key: TemplateTweak; template: TemplateTweak }
);

export interface Heading {
  type: 'heading';
  key: string;
  path: string;
  /** The groups that are folded into this heading, then its own name. */
  names: string[];
  /** How many values and actions it holds, at any depth, if that is known. */
  count?: number;
  folded: boolean;
  hint?: string;
}

/** One line of the panel. `depth` counts the headings that it is indented under. */
export type Row = Leaf | (Heading & { depth: number });

interface Group {
  path: string;
  leaves: Leaf[];
  groups: Map<string, Group>;
  hint?: string;
  startsFolded?: boolean;
}

/** What a search has left of a group. */
interface Found {
  group: Group;
  name: string;
  leaves: Leaf[];
  inner: Found[];
  count: number;
}

const AWAITED_VARIABLES: Row = {
  type: 'heading',
  key: GROUP,
  path: GROUP,
  names: [GROUP],
  folded: true,
  depth: 0,
};

/** Tweaks in their groups. It is built once for the declarations, so that a search or a fold only walks it. */
export class Outline {
  readonly #root: Group = { path: '', leaves: [], groups: new Map() };
  readonly #byPath = new Map([['', this.#root]]);

  /**
   * @param awaitsVariables Whether CSS variables get their heading, though their rows are not there yet.
   * @param hidden The paths of the tweaks and parts to leave out.
   */
  constructor(
    entries: Iterable<Entry>,
    private readonly awaitsVariables = false,
    hidden = new Set<string>(),
  ) {
    for (const entry of entries) {
      if (hidden.has(entry.path)) continue;
      const isGroup = entry.shape === 'template' && !compoundOf(entry);
      const group = this.#group(isGroup ? entry.path : groupOf(entry.path));
      if ((entry.options as RowState).folded) group.startsFolded = true;
      if (entry.shape === 'monitor') group.leaves.push({ type: 'monitor', key: entry, depth: 0 });
      if (entry.shape === 'action')
        group.leaves.push({ type: 'action', key: entry, action: entry, depth: 0 });
      if (isGroup) {
        group.hint = entry.options.hint;
        if (hasCurve(entry)) group.leaves.push({ type: 'curve', key: entry, template: entry, depth: 0 });
      }
      // The last part of a vector or a range stands for the row of them all.
      for (const cell of compoundOf(entry) ? entry.cells.slice(-1) : entry.cells)
        if (!hidden.has(cell.path)) group.leaves.push({ type: 'cell', key: cell, cell, depth: 0 });
    }
    // The page's CSS variables come last.
    const variables = this.#root.groups.get(GROUP);
    if (variables && this.#root.groups.delete(GROUP)) this.#root.groups.set(GROUP, variables);
  }

  /**
   * The panel's rows, in the order of declaration, with a group's own rows before its subgroups.
   * A search keeps the rows whose path or hint has every word of it, and looks inside folded groups.
   * @param toggled The groups that are not folded or open as they began.
   * @param within The group whose content is wanted, without its heading.
   */
  rows(toggled: ReadonlySet<string>, search: string, within: string): Row[] {
    const words = wordsOf(search);
    // CSS variables start folded, unless they are all there is.
    const hasOwnTweaks = this.#root.groups.size + this.#root.leaves.length > 1;
    const rows: Row[] = [];
    const addContent = ({ leaves, inner }: Found, depth: number, innerDepth: number): void => {
      for (const leaf of leaves) {
        leaf.depth = depth;
        rows.push(leaf);
      }
      for (const found of inner) addGroup(found, [found.name], innerDepth);
    };
    const addGroup = (found: Found, names: string[], depth: number): void => {
      const { path, hint, startsFolded = path === GROUP && hasOwnTweaks } = found.group;
      if (!found.leaves.length && path !== GROUP)
        return found.inner.forEach((inner) => addGroup(inner, [...names, inner.name], depth));
      const folded = !words.length && toggled.has(path) !== startsFolded;
      rows.push({ type: 'heading', key: path, path, names, count: found.count, hint, folded, depth });
      if (!folded) addContent(found, depth, depth + 1);
    };
    const start = this.#byPath.get(within.replace(/\/$/, ''));
    if (start) addContent(find(start, '', words), 0, 0);
    if (this.awaitsVariables && !within && !this.#byPath.has(GROUP)) rows.push(AWAITED_VARIABLES);
    return rows;
  }

  #group(path: string): Group {
    let group = this.#byPath.get(path);
    if (group) return group;
    this.#byPath.set(path, (group = { path, leaves: [], groups: new Map() }));
    this.#group(groupOf(path)).groups.set(path.slice(path.lastIndexOf('/') + 1), group);
    return group;
  }
}

const groupOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

function find(group: Group, name: string, words: RegExp[]): Found {
  const leaves = words.length ? group.leaves.filter((leaf) => matches(leaf, words)) : group.leaves;
  const inner = [...group.groups].map(([key, child]) => find(child, key, words)).filter(({ count }) => count);
  let count = 0;
  for (const { type } of leaves) if (type !== 'curve') count++;
  for (const found of inner) count += found.count;
  return { group, name, leaves, inner, count };
}

/** Patterns, since they ignore case without making a copy of each path. */
function wordsOf(search: string): RegExp[] {
  return (search.match(/\S+/g) ?? []).map(
    (word) => new RegExp(word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'i'),
  );
}

function hasWords(words: RegExp[], path: string, hint?: string, outerHint?: string): boolean {
  for (const word of words)
    if (!word.test(path) && !(hint && word.test(hint)) && !(outerHint && word.test(outerHint))) return false;
  return true;
}

function cellMatches({ path, declaration, owner }: Cell, words: RegExp[]): boolean {
  return hasWords(words, path, declaration.options.hint, owner.options.hint);
}

function matches(leaf: Leaf, words: RegExp[]): boolean {
  if (leaf.type === 'cell') return cellMatches(leaf.cell, words);
  if (leaf.type !== 'curve') return hasWords(words, leaf.key.path, leaf.key.options.hint);
  return leaf.template.cells.some((cell) => cellMatches(cell, words));
}

/** Any template whose value has a `linear()` easing gets its curve drawn, as the spring does. */
export function hasCurve({ current: { easing } }: TemplateTweak): boolean {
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
