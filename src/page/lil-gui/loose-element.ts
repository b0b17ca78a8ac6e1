const elements = new WeakMap<object, Map<string, HTMLElement>>();

/**
 * Stands for an element that lil-gui would have drawn. An app may style it, move it or listen to it, and nothing
 * shows. It is made on first use, so a GUI needs no document.
 */
export function looseElement(owner: object, name: string, tag = 'div'): HTMLElement {
  const own = elements.get(owner) ?? new Map<string, HTMLElement>();
  const element = own.get(name) ?? document.createElement(tag);
  elements.set(owner, own.set(name, element));
  if (name === 'domElement') return element;
  if (!element.parentNode) looseElement(owner, 'domElement').append(element);
  return element;
}
