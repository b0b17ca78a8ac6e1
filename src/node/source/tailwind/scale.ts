import type { PixelsPerUnit, ScaleStep } from '../../../tools/styles/edit-place.js';
import type { AppFiles } from '../app-files.js';
import { catalogOf } from './app-catalog.js';
import { toLonghands } from './longhands.js';
import { plainValue } from './plain-value.js';
import { writeUtility } from './tailwind.js';

/** The values that the app's Tailwind theme has for a property, numbers in rising order. None, with no Tailwind. */
export async function scaleOf(app: AppFiles, property: string, units: PixelsPerUnit): Promise<ScaleStep[]> {
  const catalog = await catalogOf(app).catch(() => undefined);
  const longhands = toLonghands(property, '0').map(([name]) => name);
  const family = catalog?.families.find((one) => one.longhands.join() === longhands.toSorted().join());
  if (!catalog || !family) return [];
  const steps = catalog.namesIn(family).flatMap((name) => {
    const [written = ''] = catalog.effectOf(name)?.sets.values() ?? [];
    const value = plainValue(property, catalog.resolve(written)[0] ?? '', units);
    return /^-.*-0$/.test(name) ? [] : { utility: writeUtility(catalog.tailwind, { name }), value };
  });
  const size = ({ value }: ScaleStep): number =>
    /^-?[\d.]+(px|ms)?$/.test(value) ? parseFloat(value) : Number.MAX_VALUE;
  return steps.sort((a, b) => size(a) - size(b));
}
