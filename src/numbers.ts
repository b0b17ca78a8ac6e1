export function clamp(value: number, min = -Infinity, max = Infinity): number {
  return Math.min(max, Math.max(min, value));
}

/** Turns 0.30000000000000004 into 0.3 and -0 into 0. A number that a person could have typed is left alone. */
export function withoutNoise(value: number): number {
  if (Number.isInteger(value) || Number(value.toPrecision(15)) === value) return value + 0;
  return Number(value.toPrecision(Math.abs(value) < 1e6 ? 12 : 15));
}

/** How many digits follow the decimal point. */
export function decimalsOf(value: number): number {
  const [digits = '', exponent] = withoutNoise(value).toExponential().split('e');
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 100);
}

export function roundTo(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}

/** The nearest multiple of `step`, counted from `origin`, that is not above `max`. */
export function snapToStep(value: number, step: number, origin = 0, max = Infinity): number {
  const stepsTo = (end: number): number => withoutNoise((end - origin) / step);
  const steps = Math.min(Math.round(stepsTo(value)), Math.floor(stepsTo(max)));
  const snapped = roundTo(origin + steps * step, Math.max(decimalsOf(step), decimalsOf(origin)));
  return Number.isFinite(snapped) ? snapped : value;
}

/** Reads a typed number, with a decimal point or comma. Anything else gives `undefined`. */
export function parseNumber(text: string): number | undefined {
  const plain = text.normalize('NFKC').trim().replace(',', '.').replace('−', '-');
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Reads a CSS number with its unit, such as `1.5rem`. */
export function splitNumber(value: string): { number: number; unit: string } | undefined {
  const [, digits = '', unit = ''] = /^(-?[\d.]+(?:e[+-]?\d+)?)([a-z%]*)$/i.exec(value) ?? [];
  const number = parseNumber(digits);
  return number === undefined ? undefined : { number, unit };
}
