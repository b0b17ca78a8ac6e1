import type { LitElement } from 'lit';
import type { InfoRows, Overlay } from '../../../src/page/overlay/types.js';

/** What a built-in view is given. Embedded, it has no overlay, and has its tag's `group`. */
export interface ViewContext {
  signal: AbortSignal;
  overlay?: Overlay & { infoRows?: InfoRows };
  group?: string;
}

/** Makes one element a tool's whole view. It fills the tab, so it brings its own scroller. */
export async function showElement<Shown extends LitElement>(
  container: HTMLElement,
  tag: `tl-${string}`,
  properties?: Partial<Shown>,
): Promise<void> {
  const element = Object.assign(document.createElement(tag) as Shown, properties);
  element.toggleAttribute('data-tl-fill');
  container.append(element);
  // A change made while it first rendered, such as reading a link, has to be on screen too.
  while (!(await element.updateComplete));
}

/** Ends the `load` of a tool whose view is one element with no properties. */
export const elementView = (tag: `tl-${string}`) => () => ({
  default: (container: HTMLElement) => showElement(container, tag),
});

/** Whether a tool's element is in the page itself, and not in the overlay's window. */
export function isEmbedded(tool: Element): boolean {
  return (tool.getRootNode() as Partial<ShadowRoot>).host?.localName !== 'tl-window';
}
