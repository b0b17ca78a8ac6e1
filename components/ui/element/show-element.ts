import type { LitElement } from 'lit';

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

/** Whether a tool's element is in the page itself, and not in the overlay's window. */
export function isEmbedded(tool: Element): boolean {
  return (tool.getRootNode() as Partial<ShadowRoot>).host?.localName !== 'tl-window';
}
