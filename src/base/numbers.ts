export function clamp(value: number, min = -Infinity, max = Infinity): number {
  return Math.min(max, Math.max(min, value));
}

/** The decimals of an everyday number, found without writing it out, which is slow. */
function fewDecimalsOf(value: number): number | undefined {
  if (Number.isInteger(value)) return 0;
  for (let decimals = 1, scale = 10; decimals <= 6 && Math.abs(value) < 1e9; decimals++, scale *= 10)
    if (Math.round(value * scale) / scale === value) return decimals;
  return undefined;
}

/** Turns 0.30000000000000004 into 0.3 and -0 into 0. A number that a person could have typed is left alone. */
export function withoutNoise(value: number): number {
  if (fewDecimalsOf(value) !== undefined || Number(value.toPrecision(15)) === value) return value + 0;
  return Number(value.toPrecision(Math.abs(value) < 1e6 ? 12 : 15));
}

/** How many digits follow the decimal point. */
export function decimalsOf(value: number): number {
  const few = fewDecimalsOf(value);
  if (few !== undefined) return few;
  const [digits = '', exponent] = withoutNoise(value).toExponential().split('e');
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 100);
}

export function roundTo(value: number, decimals: number): number {
  return ((fewDecimalsOf(value) ?? Infinity) <= decimals ? value : Number(value.toFixed(decimals))) + 0;
}

/** The nearest multiple of `step`, counted from `origin`, that is not above `max`. */
export function snapToStep(value: number, step: number, origin = 0, max = Infinity): number {
  const nearest = Math.round(withoutNoise((value - origin) / step));
  const steps = Math.min(nearest, Math.floor(withoutNoise((max - origin) / step)));
  const snapped = roundTo(origin + steps * step, Math.max(decimalsOf(step), decimalsOf(origin)));
  return Number.isFinite(snapped) ? snapped : value;
}

/**
 * Reads a plain number, with a decimal point or comma. Anything else gives `undefined`, and so does `1,500`,
 * which can be read two ways. The fields take far more, through `typing/typed-number.ts`.
 */
export function parseNumber(text: string): number | undefined {
  // Normalizing more than the full-width forms would turn 2² into 22.
  const plain = text.replace(/[−！-～]/g, (sign) => (sign === '−' ? '-' : sign.normalize('NFKC'))).trim();
  const isNumber = /^[+-]?(?![1-9]\d{0,2},\d{3}$)(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(plain);
  const value = isNumber ? Number(plain.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}
