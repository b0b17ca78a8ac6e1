// Which tweak shows each kind of control, and how a value goes between the two.
import { clamp } from '../../base/numbers.js';
import { isRecord } from '../../base/same-data.js';
import { compoundDeclaration } from '../../core/compound.js';
import { bool } from '../../core/kinds/bool.js';
import { color } from '../../core/kinds/color.js';
import { declarationFor } from '../../core/kinds/encoded.js';
import { float } from '../../core/kinds/float.js';
import { image } from '../../core/kinds/image.js';
import type { Kind } from '../../core/kinds/kind.js';
import { option } from '../../core/kinds/option.js';
import { range } from '../../core/kinds/range.js';
import { string } from '../../core/kinds/string.js';
import { vector } from '../../core/kinds/vector.js';
import type { Declaration } from '../../core/cell.js';
import type { TemplateDeclaration } from '../../core/template-tweak.js';
import type { TweakOptions } from '../../core/types.js';
import { paintedHex } from '../color/painted-hex.js';
import { colorLike, colorText, isColor } from './colors.js';
import { type Input, type Limits, limitsOf, partKeys, partsOf, unitOf } from './inputs.js';

export interface Face {
  /** The tweak whose default is the app's value `base`. */
  declare(path: string, base: unknown, options: TweakOptions): Declaration | TemplateDeclaration;
  /** The app's value as the tweak's `set` takes it, and the way back. Default: as it is. */
  show?(value: unknown): unknown;
  give?(shown: unknown): unknown;
}

const single = (kind: Kind, own: object = {}, show = (value: unknown) => value): Face => ({
  declare: (path, base, options) => declarationFor(path, kind, show(base), { ...own, ...options }),
  show,
});

/** leva lets a value lie outside its limits, and a tweak's default cannot, so they make room for it. */
function limitsAround(value: unknown, { min, max, step }: Limits = {}): Limits {
  const number = Number(value);
  return {
    ...(Number.isFinite(min) && { min: clamp(number, -Infinity, min) }),
    ...(Number.isFinite(max) && { max: clamp(number, max, Infinity) }),
    ...(Number(step) > 0 && { step }),
  };
}

function numberFace({ value, settings }: Input): Face {
  const unit = unitOf(value);
  const show = (given: unknown): number => parseFloat(given as string);
  return {
    declare: (path, base, options) =>
      declarationFor(path, float, show(base), {
        ...limitsAround(show(base), settings),
        ...(unit && { unit }),
        ...options,
      }),
    show,
    give: (shown) => (unit ? `${shown}${unit}` : shown),
  };
}

function colorFace({ value }: Input): Face {
  const give = (text: unknown): unknown => {
    if (isColor(text)) return colorLike(value, text);
    const painted = paintedHex(String(text));
    return 'value' in painted ? colorLike(value, painted.value) : value;
  };
  // The row holds what the app gets, so that a save to source ends the edit.
  return { ...single({ ...color, constrain: (text) => colorText(give(text)) }, {}, colorText), give };
}

function selectFace({ value, settings: { options: listed } }: Input): Face {
  const isMissing = !Object.values(listed as object).includes(value);
  if (!Array.isArray(listed))
    return single(option, {
      options: { ...(isMissing && { [String(value)]: value }), ...(listed as object) },
    });
  // To a tweak, an item with a value and a label would stand for that value.
  const whole = (item: unknown) =>
    isRecord(item) && 'label' in item ? { value: item, label: item.label } : item;
  return single(option, { options: [...new Set(isMissing ? [value, ...listed] : listed)].map(whole) });
}

function vectorFace({ value, settings }: Input): Face {
  const keys = partKeys(value);
  const show = (given: unknown) => partsOf(keys, given);
  return {
    declare(path, base, options) {
      const parts = show(base);
      const limits = Object.fromEntries(
        keys.map((key) => [key, limitsAround(parts[key], limitsOf(settings, key))]),
      );
      const own = { ...limits, invertY: settings.joystick === 'invertY', ...options };
      if (keys.every((key) => vector.keys.includes(key)))
        return compoundDeclaration(vector, path, parts, own);
      // Parts with other names, such as a width and a height, get a row each.
      const rows = keys.map((key) => [key, { kind: 'float', default: parts[key], ...limits[key] }]);
      return { definition: { parts: Object.fromEntries(rows) }, defaults: {}, options };
    },
    show,
    give(shown) {
      const parts = keys.map((key) => [key, show(shown)[key]]);
      return Array.isArray(value) ? parts.map(([, part]) => part) : Object.fromEntries(parts);
    },
  };
}

const rangeFace = ({ settings }: Input): Face => ({
  declare(path, base, options) {
    const ends = (base as number[]).toSorted((one, other) => one - other);
    const limits = limitsAround(ends[1], limitsAround(ends[0], settings));
    return compoundDeclaration(range, path, ends, { ...limits, ...options });
  },
});

/** For the switch of an optional control, which is on while that is not disabled. */
export const SWITCH: Face = { ...single(bool, {}, (disabled) => !disabled), give: (isOn) => !isOn };

const FACES: Record<string, (input: Input) => Face> = {
  NUMBER: numberFace,
  COLOR: colorFace,
  SELECT: selectFace,
  INTERVAL: rangeFace,
  VECTOR2D: vectorFace,
  VECTOR3D: vectorFace,
  STRING: () => single(string),
  BOOLEAN: () => single(bool),
  IMAGE: () => ({ ...single(image, {}, (url) => url ?? ''), give: (url) => url || undefined }),
};

export const faceOf = (input: Input): Face | undefined => FACES[input.type]?.(input);
