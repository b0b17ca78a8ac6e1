import type { TreeRow } from '../../base/tree-row.js';
import { isSecret, MASK } from '../log/secret.js';
import { trace } from '../log/trace.js';
import { type Member, membersOf } from './members.js';
import { isObject } from './reflect.js';
import { fromEditable, isEditable, summarize, toEditable } from './summary.js';

export interface ObjectRow extends TreeRow {
  key: string;
  member: Member;
  /** Its value, once there is one: a getter has none until it is run. */
  held?: { value: unknown };
  /** What its getter, or the attempt to open or change it, threw. */
  error?: string;
  /** The name of the row above that is this very object. */
  cycle?: string;
  /** `held` as text, once that has been asked for. A row of another page has only this. */
  shown?: { text: string; type: string; editable?: string };
}

/** A row's value as text. It is kept, so that scrolling asks nothing more of a proxy. */
export function shownOf(row: ObjectRow): ObjectRow['shown'] {
  if (row.shown || !row.held) return row.shown;
  const { value } = row.held;
  return (row.shown = {
    text: isSecret(value) ? MASK : summarize(value),
    type: isObject(value) ? 'object' : typeof value,
    editable: row.member.set && isEditable(value) ? toEditable(value) : undefined,
  });
}

/** What an object view needs, wherever the objects are. */
export type Outline = Pick<ObjectOutline, 'rows' | 'toggle' | 'runGetter' | 'edit' | 'trace'> &
  Partial<Pick<ObjectOutline, 'clearError' | 'forget'>>;

/** Makes an outline of another page's objects, which calls `changed` when their rows arrive. */
export type Explore = (changed: (rows: ObjectRow[]) => void) => Outline;

/** Which parts of some values are open, and what their getters gave. It reads only when asked for rows. */
export class ObjectOutline {
  private readonly open = new Set<string>();
  private readonly got = new Map<string, { value: unknown }>();
  private readonly errors = new Map<string, string>();

  /** @param opened The ids of the roots that start open. */
  constructor(opened: readonly string[] = []) {
    for (const id of opened) this.open.add(`/${id}`);
  }

  /** @param filter Keeps, of the roots' own members, those whose name has it. */
  rows(roots: readonly Member[], filter = ''): ObjectRow[] {
    const rows: ObjectRow[] = [];
    const wanted = filter.trim().toLowerCase();
    const add = (member: Member, parentKey: string, depth: number, above: Map<unknown, string>): void => {
      const key = `${parentKey}/${member.id}`;
      const held = member.held ?? this.got.get(key);
      const value = held?.value;
      const row: ObjectRow = {
        key,
        depth,
        member,
        held,
        error: this.errors.get(key),
        cycle: above.get(value),
      };
      rows.push(row);
      if (row.cycle !== undefined || isSecret(value) || !(member.page || isObject(value))) return;
      row.expanded = this.open.has(key);
      if (!row.expanded) return;

      let members: Member[] = [];
      try {
        members = member.page?.() ?? membersOf(value as object);
      } catch (error) {
        row.error = summarize(error);
      }
      const path = isObject(value) ? new Map(above).set(value, member.name) : above;
      for (const inner of members) {
        if (depth || inner.page || inner.name.toLowerCase().includes(wanted))
          add(inner, key, depth + 1, path);
      }
    };
    for (const root of roots) add(root, '', 0, new Map());
    return rows;
  }

  toggle({ key }: ObjectRow): void {
    if (!this.open.delete(key)) this.open.add(key);
  }

  runGetter({ key, member }: ObjectRow): void {
    this.attempt(key, () => this.got.set(key, { value: member.get?.() }));
  }

  /** Returns whether the text was taken. */
  edit(row: ObjectRow, text: string): boolean {
    const taken = this.attempt(row.key, () => row.member.set?.(fromEditable(text, row.held?.value)));
    if (taken && row.member.get) this.runGetter(row);
    return taken;
  }

  /** Throws if it cannot be traced. */
  trace({ member: { place } }: ObjectRow): void {
    if (place) trace(...place);
  }

  clearError({ key }: ObjectRow): void {
    this.errors.delete(key);
  }

  /** Forgets what the getters gave. */
  forget(): void {
    this.got.clear();
    this.errors.clear();
  }

  private attempt(key: string, work: () => unknown): boolean {
    this.errors.delete(key);
    try {
      work();
    } catch (error) {
      this.errors.set(key, summarize(error));
    }
    return !this.errors.has(key);
  }
}
