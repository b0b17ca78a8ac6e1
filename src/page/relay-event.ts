/**
 * Delivers an event that was stopped at the window to its target inside `host`.
 *
 * A composed copy would pass the page's capture listeners again, so each shadow root on the way up gets a
 * copy that does not leave it. Copies are plain events that borrow the original's fields: a real `click`
 * would toggle a checkbox a second time. Cancelling a copy cancels the original.
 */
export function relayEvent(original: Event, host: Element, cancelable = original.cancelable): void {
  const path = original.composedPath();
  const targets: Node[] = [];
  for (let node = path[0] as Node | undefined; node && node !== host;) {
    targets.push(node);
    node = (node.getRootNode() as ShadowRoot).host;
  }

  let stopped = false;
  for (const target of targets) {
    const copy = new Event(original.type, { bubbles: original.bubbles, cancelable });
    for (const key in original) {
      if (key in copy) continue;
      // A getter, because reading some fields, such as `offsetX`, forces a layout.
      const get = (): unknown => {
        const value: unknown = Reflect.get(original, key);
        return typeof value === 'function' ? value.bind(original) : value;
      };
      Object.defineProperty(copy, key, { get });
    }
    Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
    copy.composedPath = () => path;
    for (const method of ['stopPropagation', 'stopImmediatePropagation'] as const) {
      copy[method] = () => {
        stopped = true;
        Event.prototype[method].call(copy);
      };
    }
    if (original.defaultPrevented) copy.preventDefault();
    if (!target.dispatchEvent(copy)) original.preventDefault();
    if (stopped) return;
  }
}
