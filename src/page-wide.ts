/** One value for the whole page, even when it holds two copies of the package. The first caller makes it. */
export function pageWide<T>(name: string, create: () => T): T {
  const key = Symbol.for(`tweaklens.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create(), configurable: true });
  return Reflect.get(globalThis, key) as T;
}
