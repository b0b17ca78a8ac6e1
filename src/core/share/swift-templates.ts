// SwiftTweaks' templates have other parts and units than ours.
import { clamp, withoutNoise } from '../../base/numbers.js';
import { findPageWide } from '../../base/page-wide.js';
import { labelOf } from '../paths.js';
import type { Store } from '../store.js';
import type { TweakValue } from '../types.js';

/** One line of an export, starred or not. */
export interface SwiftTweak {
  type: string | undefined;
  value: TweakValue;
}

const SPRING = ['Duration', 'Delay', 'Damping', 'Initial V.'];
/** Some versions leave Offset X out. */
const SHADOW = ['Color', 'Opacity', 'Offset Y', 'Radius'];

/** `#rrggbb` or `#rrggbbaa`, made less opaque. */
export function faded(color: string, opacity: number): string {
  const alpha = Math.round(parseInt(color.slice(7) || 'ff', 16) * clamp(opacity, 0, 1));
  return color.slice(0, 7) + (alpha < 255 ? alpha.toString(16).padStart(2, '0') : '');
}

/** Our path and value for one of theirs. What the app has declared decides, and else what is in the export. */
export function translate(
  path: string,
  { type, value }: SwiftTweak,
  all: ReadonlyMap<string, SwiftTweak>,
): [path: string, value: TweakValue] {
  // Only if there is one: `tweaklens/share` may ship without it.
  const cells = findPageWide<Store>('store.v1')?.cells;
  const name = labelOf(path);
  const group = path.slice(0, -name.length);
  const declared = cells?.get(path)?.declaration.options;
  const isTemplate = (theirs: string[], ours: string): boolean =>
    !theirs.some((part) => !/^(Duration|Delay|Color)$/.test(part) && cells?.has(group + part)) &&
    (!!cells?.has(group + ours) || theirs.every((part) => all.has(group + part)));

  if (/^(Color|Opacity)$/.test(name) && isTemplate(SHADOW, 'Blur')) {
    const [color, opacity] = [all.get(`${group}Color`), all.get(`${group}Opacity`)?.value];
    if (color?.type === 'Color' && typeof opacity === 'number')
      return [`${group}Color`, faded(String(color.value), opacity)];
  }
  if (typeof value !== 'number') return [path, value];

  const isTime = declared
    ? 'unit' in declared &&
      declared.unit === 'ms' &&
      /(duration|delay)$/i.test(name) &&
      !type?.endsWith('Int')
    : type === 'Double' && /^(Duration|Delay)$/.test(name);
  if (isTime) return [path, withoutNoise(value * 1000)];
  if (isTemplate(SPRING, 'Bounce')) {
    if (name === 'Damping') return [`${group}Bounce`, withoutNoise(1 - value)];
    if (name === 'Initial V.') return [`${group}Velocity`, value];
  }
  if (isTemplate(SHADOW, 'Blur')) {
    if (/^Offset [XY]$/.test(name)) return [group + name.slice(-1), value];
    // A layer's radius is the blur's standard deviation, and the length in CSS is twice that.
    if (name === 'Radius') return [`${group}Blur`, value * 2];
  }
  return [path, value];
}
