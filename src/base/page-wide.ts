/** One value for the whole page, even when it holds two copies of the package. The first caller makes it. */
export function pageWide<T>(name: string, create: () => T): T {
  return ((globalThis as Record<symbol, T>)[Symbol.for(`tweaklens.${name}`)] ??= create());
}

/** That value, if someone has made it. */
export function findPageWide<T>(name: string): T | undefined {
  return (globalThis as Record<symbol, T>)[Symbol.for(`tweaklens.${name}`)];
}
