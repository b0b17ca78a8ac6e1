import { quote } from '../../base/errors.js';
import { isRecord } from '../../base/same-data.js';
import { isTweakValue } from '../../core/kinds/kind.js';
import { type Launch, LAUNCH_KEY } from '../../core/launch.js';
import { partPath } from '../../core/paths.js';
import { review } from '../../core/review.js';
import { getStore } from '../../core/store.js';
import type { TweakValue } from '../../core/types.js';

/** By path. A template takes an object of its parts, and a vector or a range also a list. */
type TestValues = Readonly<
  Record<string, TweakValue | Readonly<Record<string, TweakValue>> | readonly number[]>
>;

/** A list is a vector or a range, and which may not be known yet. */
const LIST_PARTS = [['x', 'from'], ['y', 'to'], ['z'], ['w']];

function flatten(caller: string, values: TestValues): [string, TweakValue][] {
  const flat = Object.entries(values).flatMap(([path, value]): [string, unknown][] =>
    Array.isArray(value)
      ? value.flatMap((part, at) =>
          (LIST_PARTS[at] ?? [`${at}`]).map((key): [string, unknown] => [partPath(path, key), part]),
        )
      : isRecord(value)
        ? Object.entries(value).map(([key, part]) => [partPath(path, key), part])
        : [[path, value]],
  );
  return flat.map(([path, value]) => {
    if (isTweakValue(value)) return [path, value];
    throw new TypeError(`${caller}: ${path} is ${quote(value)}, not text, a number, true or false`);
  });
}

/**
 * Runs `work` with tweaks and flags at these values, which win over everything and are never saved. They are put
 * back when it returns, throws or, if it is async, settles. Values are process-wide, so run such tests one at a time.
 * @example await withTweaks({ 'Promo/Banners': 0 }, async () => { … });
 */
export function withTweaks<Result>(values: TestValues, work: () => Result): Result {
  const store = getStore();
  const layer = new Map(flatten('withTweaks', values));
  const bad = review(store, Object.fromEntries(layer)).find((finding) => finding.outcome === 'rejected');
  if (bad) throw new TypeError(`withTweaks: ${bad.path}: ${bad.reason}`);

  const restore = store.addTestValues(layer);
  let isAsync = false;
  try {
    const result = work();
    isAsync = typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
    return isAsync ? (Promise.resolve(result).finally(restore) as Result) : result;
  } finally {
    if (!isAsync) restore();
  }
}

/**
 * A script that puts values in force from a page's first read. They win over everything and are never saved.
 * @param options `overlay: false` hides the overlay, as for screenshots.
 * @example await page.addInitScript(launchScript({ 'Promo/Banners': 0 }));
 */
export function launchScript(values: TestValues, { overlay = true } = {}): string {
  const launch: Launch = { values: flatten('launchScript', values), overlay };
  const data = JSON.stringify(launch).replaceAll('<', '\\u003c');
  // A later script adds to an earlier one.
  return `{ const key = Symbol.for('${LAUNCH_KEY}'), before = globalThis[key], now = ${data};
globalThis[key] = { values: [...(before?.values ?? []), ...now.values], overlay: now.overlay && before?.overlay !== false }; }`;
}
