/** Units that measure the same thing, each with its size. */
export type UnitSizes = Readonly<Record<string, number>>;

// Points are left out: one is 4/3 of a pixel in CSS, and one pixel in a design for iOS.
const FAMILIES: UnitSizes[] = [
  { ms: 1, s: 1000, sec: 1000, min: 60_000 },
  { deg: 1, '°': 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 },
  { '×': 1, x: 1, '%': 0.01 },
];

/** How many of `to` make one of `from`, if the two measure the same thing. */
export function rateOf(from: string, to: string, more: UnitSizes = {}): number | undefined {
  const [source, target] = [from.toLowerCase(), to.toLowerCase()];
  if (source === target) return 1;
  return [...FAMILIES, more]
    .map((sizes) => (sizes[source] ?? NaN) / (sizes[target] ?? NaN))
    .find(Number.isFinite);
}
