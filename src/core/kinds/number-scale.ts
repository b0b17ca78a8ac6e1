import { clamp, decimalsOf, roundTo, snapToStep, withoutNoise } from '../../base/numbers.js';
import type { NumberOptions } from '../types.js';

/** How a control moves over a number. */
export interface NumberScale {
  /** The slider's ends. */
  low: number;
  high: number;
  /** The limits, if there are any. */
  min: number | undefined;
  max: number | undefined;
  /** One press of an arrow key, and one with the fine modifier. */
  step: number;
  fineStep: number;
  /** Whether it holds whole numbers only. */
  whole: boolean;
}

/** Fills in what was not declared. It looks at the default and never the value, so a slider holds still. */
export function scaleOf(fallback: number, options: NumberOptions, whole: boolean): NumberScale {
  const min = Number.isFinite(options.min) ? options.min : undefined;
  const max = Number.isFinite(options.max) ? options.max : undefined;
  const reach = reachOf(fallback, whole);
  const guessedLow = fallback > 0 ? 0 : -reach;
  const [low, high] = options.range ?? [min ?? guessedLow, max ?? reach];
  const step = options.step ?? (whole ? 1 : Number(`1e${Math.floor(Math.log10((high - low || 1) / 60))}`));
  return {
    low,
    high,
    min,
    max,
    step,
    whole,
    fineStep: whole || options.step ? step : withoutNoise(step / 10),
  };
}

/** A round number that leaves the default room to grow. */
function reachOf(fallback: number, whole: boolean): number {
  const size = Math.abs(fallback);
  if (size === 0) return whole ? 100 : 1;
  if (size < 1 && size >= 0.1) return 1;
  const wanted = Math.max(size * 2, whole ? 10 : 0);
  const power = Math.floor(Math.log10(wanted));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((end) => end >= wanted) ?? wanted;
}

/** Where a value lies along the slider, from 0 to 1. */
export function positionOf({ low, high }: NumberScale, value: number): number {
  return high > low ? clamp((value - low) / (high - low), 0, 1) : 0;
}

export function valueAt(scale: NumberScale, position: number, fine = false): number {
  const { low, high, min, max } = scale;
  const exact = low + clamp(position, 0, 1) * (high - low);
  const snapped = snapToStep(exact, fine ? scale.fineStep : scale.step, min);
  return clamp(position <= 0 || position >= 1 ? withoutNoise(exact) : clamp(snapped, low, high), min, max);
}

/** So many presses of an arrow key on. Shift makes a step coarse, and Alt makes it fine. */
export function stepFrom(
  { step, fineStep, min, max }: NumberScale,
  from: number,
  steps: number,
  keys: { altKey: boolean; shiftKey: boolean },
): number {
  const size = keys.altKey ? fineStep : step * (keys.shiftKey ? 10 : 1);
  return clamp(roundTo(from + steps * size, Math.max(decimalsOf(from), decimalsOf(size))), min, max);
}

/** The value with as many decimals as the step has, so that it holds still while dragged. No digit is cut. */
export function formatNumber({ step }: NumberScale, value: number): string {
  const clean = withoutNoise(value);
  const decimals = Math.max(decimalsOf(step), decimalsOf(clean));
  return decimals > 20 ? String(clean) : clean.toFixed(decimals);
}
