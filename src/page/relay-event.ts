/** The browser's own `Event`. Pages take that name for a class of theirs, as MooTools does. */
const nativeEvent = (): typeof Event => Object.getPrototypeOf(CustomEvent);

const originals = new WeakMap<object, Event>();
const prototypes = new WeakMap<object, object>();

/** For the copies of one class of event: each field that a plain event lacks is read from the original. */
function borrowingPrototype(original: Event): object {
  const real: object = Object.getPrototypeOf(original);
  let prototype = prototypes.get(real);
  if (prototype) return prototype;
  prototypes.set(real, (prototype = Object.create(real) as object));
  for (const key in real) {
    if (key in nativeEvent().prototype) continue;
    Object.defineProperty(prototype, key, {
      get(this: object): unknown {
        const source = originals.get(this) as Event;
        const value: unknown = Reflect.get(source, key);
        return typeof value === 'function' ? value.bind(source) : value;
      },
    });
  }
  return prototype;
}

/**
 * Delivers an event that was stopped at the window to its target inside `host`.
 *
 * A composed copy would pass the page's capture listeners again, so each shadow root on the way up gets a
 * copy that does not leave it. Copies are plain events that borrow the original's fields: a real `click`
 * would toggle a checkbox a second time. Cancelling a copy cancels the original.
 * @param path For an event that is over, and has forgotten its own.
 */
export function relayEvent(
  original: Event,
  host: Element,
  cancelable = original.cancelable,
  path = original.composedPath(),
): void {
  const targets: Node[] = [];
  for (let node = path[0] as Node | undefined; node && node !== host;) {
    targets.push(node);
    node = (node.getRootNode() as ShadowRoot).host;
  }

  let stopped = false;
  for (const target of targets) {
    const copy = new (nativeEvent())(original.type, { bubbles: original.bubbles, cancelable });
    originals.set(Object.setPrototypeOf(copy, borrowingPrototype(original)), original);
    copy.composedPath = () => path;
    for (const method of ['stopPropagation', 'stopImmediatePropagation'] as const) {
      copy[method] = () => {
        stopped = true;
        nativeEvent().prototype[method].call(copy);
      };
    }
    if (original.defaultPrevented) copy.preventDefault();
    if (!target.dispatchEvent(copy)) original.preventDefault();
    if (stopped) return;
  }
}
