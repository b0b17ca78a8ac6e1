import type { TreeRow } from '../../../base/tree-row.js';
import type { Component } from './reader.js';
import { componentPath } from './scan.js';

export interface ComponentRow extends TreeRow {
  component: Component;
}

/** Components start open down to this depth, unless they have very many children. */
const OPEN_DEPTH = 8;
const OPEN_CHILDREN = 200;

/** Which components are open, by id. */
export class ComponentOutline {
  private readonly open = new Map<number, boolean>();

  /** With a query, the components whose name has it, as a flat list. */
  rows(roots: readonly Component[], query: string): ComponentRow[] {
    const wanted = query.trim().toLowerCase();
    const rows: ComponentRow[] = [];
    const add = (component: Component, depth: number): void => {
      const { id: key, name, children } = component;
      const expanded = this.open.get(key) ?? (depth < OPEN_DEPTH && children.length <= OPEN_CHILDREN);
      if (!wanted) rows.push({ key, depth, component, expanded: children.length ? expanded : undefined });
      else if (name.toLowerCase().includes(wanted)) rows.push({ key, depth: 0, component });
      if (wanted || expanded) for (const child of children) add(child, depth + 1);
    };
    for (const root of roots) add(root, 0);
    return rows;
  }

  toggle({ component, expanded }: ComponentRow): void {
    this.open.set(component.id, !expanded);
  }

  reveal(component: Component): void {
    for (const { id } of componentPath(component.parent)) this.open.set(id, true);
  }
}

export function findComponent(roots: readonly Component[], id: number | undefined): Component | undefined {
  for (const component of id === undefined ? [] : roots) {
    const found = component.id === id ? component : findComponent(component.children, id);
    if (found) return found;
  }
  return undefined;
}
