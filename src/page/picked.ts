import { isInPage } from './page-tree.js';

let picked: WeakRef<Element> | undefined;

/** The element that the user last picked, in any tool, while it is in the page. */
export function pickedElement(): Element | undefined {
  const element = picked?.deref();
  return element && isInPage(element) ? element : undefined;
}

export function setPickedElement(element: Element | undefined): void {
  picked = element && new WeakRef(element);
}
