/** Data that goes deeper may hold a circle, and counts as different. */
const DEEPEST = 24;

/** Whether two plain values, lists or objects hold the same data. An instance of a class equals only itself. */
export function sameData(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (!isPlain(a) || !isPlain(b) || depth > DEEPEST) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameData(a[key], b[key], depth + 1));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value;
}

/** A list or an object literal, also from another frame. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    isRecord(value) && (Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value))
  );
}
