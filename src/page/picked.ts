import { pageWide } from '../base/page-wide.js';
import { isInPage } from './page-tree.js';

const picked = (): { element?: WeakRef<Element> } => pageWide('picked.v1', () => ({}));

/** The element that the user last picked, in any tool, while it is in the page. */
export function pickedElement(): Element | undefined {
  const element = picked().element?.deref();
  return element && isInPage(element) ? element : undefined;
}

export function setPickedElement(element: Element | undefined): void {
  picked().element = element && new WeakRef(element);
}
