const elements = new WeakMap<object, Map<string, HTMLElement>>();

function make(owner: object, name: string, tag: string): HTMLElement {
  const element = document.createElement(tag);
  if (name !== 'domElement') return elementOf(owner, 'domElement', 'div').appendChild(element);
  // Apps reach up from it, as with `domElement.parentElement.parentElement.style`.
  return document.createElement('div').appendChild(document.createElement('div')).appendChild(element);
}

function keep(owner: object, name: string, element: HTMLElement): HTMLElement {
  elements.set(owner, (elements.get(owner) ?? new Map<string, HTMLElement>()).set(name, element));
  return element;
}

const elementOf = (owner: object, name: string, tag: string): HTMLElement =>
  elements.get(owner)?.get(name) ?? keep(owner, name, make(owner, name, tag));

/**
 * Gives a class the elements that lil-gui would have drawn. An app may style, move or replace them, and no row is
 * in them. Each is made on first use, so a GUI needs no document.
 * @param tags The tag of each, by its property.
 */
export function defineLooseElements<Owner extends object>(
  prototype: Owner,
  tags: Record<string, string>,
  used: (owner: Owner, name: string) => void,
): void {
  for (const [name, tag] of Object.entries(tags)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Owner) {
        used(this, name);
        return elementOf(this, name, tag);
      },
      set(this: Owner, element: HTMLElement) {
        keep(this, name, element);
      },
    });
  }
}
