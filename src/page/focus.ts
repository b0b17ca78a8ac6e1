/** The focused element, inside open shadow roots too. */
export function deepActiveElement(root: Document = document): HTMLElement | null {
  let active = root.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLElement | null;
}

/** Whether letters typed on this target mean something to it. */
export function takesText(target: EventTarget | undefined): boolean {
  // `instanceof` would miss the elements of a frame.
  const element = target as Partial<HTMLElement> | undefined;
  return !!(
    element?.isContentEditable ||
    element?.matches?.('textarea,select,input:not([type=checkbox],[type=radio],[type=range],[type=button])')
  );
}

/** Whether a key belongs to an IME. Safari ends the composition first, and leaves only the old key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
