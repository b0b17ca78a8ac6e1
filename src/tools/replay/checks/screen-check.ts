import { messageOf } from '../../../base/errors.js';
import { realNow } from '../../../base/real-time.js';
import { compareRaster, type Comparison } from '../../../page/compare/compare-to.js';
import type { Picture } from '../../../page/compare/read-design.js';
import type { Region } from '../../../page/compare/regions.js';
import { nameOf } from '../../../page/element-name.js';
import type { Raster } from '../../../page/raster/raster.js';
import { inSlices } from '../../../page/slices.js';
import type { ScreenPicture, SnapshotStep, StepResult } from '../flow.js';
import { readPicture } from '../library/pictures.js';
import { withDecoded } from './decode-picture.js';
import { focusedInPage, lookAtScreen, toScreenPicture } from './screen-picture.js';

/** A check that failed, with what it takes to show it and to accept it. */
export interface Mismatch {
  id: string;
  expected: ScreenPicture | undefined;
  actual: ScreenPicture;
  regions: Region[];
}

export interface CheckOptions {
  signal: AbortSignal;
  /** For how long the page may go on changing into the picture, in milliseconds. */
  timeout?: number;
  /** With this, a check that has no picture fails, so that one can be accepted. */
  onMismatch?(mismatch: Mismatch): void;
}

interface Look {
  raster: Raster;
  regions: Region[];
  fault: string | undefined;
}

const BETWEEN_LOOKS_MS = 200;
const MOST_NAMED = 3;
/** A scrollbar comes and goes with the content, and that is for the comparison to tell. */
const SCROLLBAR = 20;

function describe({ ratio, regions }: Comparison, tolerance: number): string {
  const share = ratio < 0.0001 ? 'Under 0.01%' : `${(ratio * 100).toFixed(2)}%`;
  const names = regions.map(
    ({ element, description }) => `${element ? nameOf(element) : 'the page'} (${description})`,
  );
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const allowed = tolerance ? `, and ${tolerance}% may` : '';
  return `${share} of the screen differs${allowed}: ${names.slice(0, MOST_NAMED).join(', ')}${more}.`;
}

async function lookUntilSame(
  picture: Picture,
  scale: number,
  tolerance: number,
  { signal, timeout = 5000 }: CheckOptions,
): Promise<Look> {
  for (const deadline = realNow() + timeout; ;) {
    // A look that began before the deadline may have seen an animation, however long it then took.
    const isLast = realNow() >= deadline;
    const raster = await lookAtScreen();
    const [then, now] = [Math.round(picture.width / scale), Math.round(raster.pixels.width / raster.ratio)];
    if (Math.abs(then - now) > SCROLLBAR)
      return {
        raster,
        regions: [],
        fault: `The picture is of a screen ${then} px wide, and this one is ${now} px.`,
      };
    const comparison = await inSlices(compareRaster(raster, picture, { x: 0, y: 0, scale }), { signal });
    const fault = comparison.ratio * 100 > tolerance ? describe(comparison, tolerance) : undefined;
    if (!fault || isLast) return { raster, regions: comparison.regions, fault };
    await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOOKS_MS));
    signal.throwIfAborted();
  }
}

/** Compares the viewport with a step's picture. It never rejects. */
export async function checkScreen({ parameters }: SnapshotStep, options: CheckOptions): Promise<StepResult> {
  const { id, tolerance = 0 } = parameters;
  const expected = parameters.picture ?? (await readPicture(id));
  const missing = 'This browser has no picture for the check';
  if (!expected && !options.onMismatch) return { ok: true, note: `${missing}, so nothing was compared.` };
  const hasFocus = expected?.hasFocus ?? true;
  const blurred = hasFocus ? undefined : focusedInPage();
  blurred?.blur();
  try {
    const { raster, regions, fault }: Look = expected
      ? await withDecoded(expected, (picture) => lookUntilSame(picture, expected.scale, tolerance, options))
      : { raster: await lookAtScreen(), regions: [], fault: `${missing}.` };
    if (fault) options.onMismatch?.({ id, expected, actual: toScreenPicture(raster, hasFocus), regions });
    return fault ? { ok: false, reason: fault } : { ok: true };
  } catch (error) {
    return { ok: false, reason: messageOf(error) };
  } finally {
    blurred?.focus({ preventScroll: true });
  }
}
