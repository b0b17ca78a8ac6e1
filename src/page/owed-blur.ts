/**
 * The page is not told when its focus moves into `host`, which is what its focus traps wait for, nor when it comes
 * back. If it comes back somewhere else, the element that had it gets its blur after all.
 * Returns the function that is given the page's focus events and presses, and says whether to hide one.
 */
export function deferBlur(host: Element): (event: Event) => boolean {
  let owed: EventTarget | undefined;
  const pay = (relatedTarget?: EventTarget): void => {
    const target = owed;
    owed = undefined;
    target?.dispatchEvent(new FocusEvent('blur', { composed: true, relatedTarget }));
    target?.dispatchEvent(new FocusEvent('focusout', { composed: true, bubbles: true, relatedTarget }));
  };

  return (event) => {
    const { type, relatedTarget } = event as FocusEvent;
    const path = event.composedPath();
    const [target] = path;
    if (type === 'pointerdown') {
      if (owed && !path.includes(owed)) pay();
      return false;
    }
    if (type === 'blur' || type === 'focusout') {
      if (relatedTarget === host) owed = target;
      return relatedTarget === host;
    }
    if (target === window) return false;
    const isBack = target === owed;
    if (!isBack) pay(target);
    else if (type === 'focusin') owed = undefined;
    return isBack;
  };
}
