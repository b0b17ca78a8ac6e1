/** One value for the whole page, even when it holds two copies of the package. The first caller makes it. */
export function pageWide<T>(name: string, create: () => T): T {
  const scope = globalThis as Record<symbol, T | undefined>;
  return (scope[Symbol.for(`tweaklens.${name}`)] ??= create());
}
