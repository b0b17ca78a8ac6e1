/** The element that this one is drawn in, within its document. Slotted content is drawn in its slot. */
export function renderParentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}
