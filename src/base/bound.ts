/** Binds a method when it is first taken, so that ten thousand objects do not each pay for a closure. */
export function bound(
  _prototype: object,
  name: string,
  { value: method }: PropertyDescriptor,
): PropertyDescriptor {
  function set(this: object, value: unknown): unknown {
    Object.defineProperty(this, name, { value, writable: true, configurable: true });
    return value;
  }
  return {
    configurable: true,
    get(this: object): unknown {
      return set.call(this, method.bind(this));
    },
    set,
  };
}
