/** Registers an element, unless another copy of the package has. */
export function defineElement(tag: `tl-${string}`, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}
