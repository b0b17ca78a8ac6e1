import { deepActiveElement } from './focus.js';

/** The focused element, inside same-origin frames too. */
function focusInFrames(root?: Document): HTMLElement | null {
  const active = deepActiveElement(root);
  const inner = (active as HTMLIFrameElement | null)?.contentDocument;
  const focused = inner && focusInFrames(inner);
  return focused && focused !== inner.body ? focused : active;
}

/** Returns a function that gives the focus back to where it is now, if it is then in `root` or nowhere. */
export function rememberFocus(): (root: Partial<DocumentOrShadowRoot>) => void {
  const before = focusInFrames();
  return (root) => {
    if (root.activeElement || document.activeElement === document.body)
      before?.focus({ preventScroll: true });
  };
}
