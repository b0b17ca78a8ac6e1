import { isInPage } from '../../../page/page-tree.js';
import { atOnce } from '../../../page/slices.js';
import { type Root, startOf } from '../describe.js';
import type { Component, Fields } from './reader.js';
import { isWithin, scanComponents } from './scan.js';

export interface ComponentNode {
  /** As its author wrote it. For a custom element, its tag. */
  name: string;
  /** `'react'`, `'vue'`, `'lit'` or `'custom-element'`. More may be added. */
  framework: string;
  /** The first element that it renders, if any. */
  element: Element | null;
  props: Record<string, unknown>;
  children: ComponentNode[];
}

/**
 * The components in `root`, as one tree across custom elements, React and Vue.
 * @param root Default: the document.
 * @example componentTree(document.body).map(({ name }) => name);
 */
export function componentTree(root: Root = document): ComponentNode[] {
  const start = startOf('componentTree', root);
  // An app's container may lie above `root`, so the whole page is read.
  const { roots } = atOnce(scanComponents(isInPage(start) ? undefined : start));
  const inside = (component: Component): ComponentNode[] =>
    isWithin(component.container, start) || isWithin(component.element, start)
      ? [toNode(component)]
      : component.children.flatMap(inside);
  return roots.flatMap(inside);
}

function toNode(component: Component): ComponentNode {
  const { name, framework, element, children } = component;
  return { name, framework, element, props: fieldsOf(component, 'props'), children: children.map(toNode) };
}

/** Reading them runs the app's getters, and one of those may throw. */
export function fieldsOf(component: Component, section: 'props' | 'state'): Fields {
  try {
    return component[section]();
  } catch (error) {
    return { '(could not be read)': error };
  }
}
