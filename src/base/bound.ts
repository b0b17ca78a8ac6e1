/** Has these methods bound when they are first taken, so that ten thousand objects do not each pay for closures. */
export function bindOnFirstUse<Name extends string>(
  prototype: Record<Name, (...args: never[]) => unknown>,
  ...names: Name[]
): void {
  for (const name of names) {
    const method = prototype[name];
    function set(this: object, value: unknown): unknown {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
      return value;
    }
    Object.defineProperty(prototype, name, {
      get(this: object): unknown {
        return set.call(this, method.bind(this));
      },
      set,
    });
  }
}
