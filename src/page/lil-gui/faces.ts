// How each class of controller appears as a tweak.
import { attempt } from '../../base/errors.js';
import { clamp, roundTo, snapToStep } from '../../base/numbers.js';
import { bool } from '../../core/kinds/bool.js';
import { color } from '../../core/kinds/color.js';
import { float } from '../../core/kinds/float.js';
import { isTweakValue, type Kind } from '../../core/kinds/kind.js';
import { scaleOf } from '../../core/kinds/number-scale.js';
import { option } from '../../core/kinds/option.js';
import { string } from '../../core/kinds/string.js';
import type { NumberOptions, TweakValue } from '../../core/types.js';
import { paintedHex } from '../color/painted-hex.js';
import { freePath } from '../drop-in/free-path.js';
import { channelKeys, hexOf, hexOfText } from './colors.js';
import type { Controller } from './controller.js';
import { BooleanController, ColorController, NumberController, OptionController } from './controllers.js';
import type { Origin } from './origin.js';

export interface Face {
  /** The property's value, as a copy if edits change it in place. */
  read(): unknown;
  /** What the row shows for such a value. */
  show(value: unknown): TweakValue;
  /** The kind and the options of a row with that default. */
  describe(value: unknown): { kind: Kind; options: object };
  /** Gives the app an edit. */
  give(edit: TweakValue): void;
  /** Gives the app a value from `read` again, exactly. */
  giveBack(value: unknown): void;
  /** What Save to source needs beyond the property and its object. */
  origin(value: unknown): Partial<Origin>;
}

class TextFace<Own extends Controller = Controller> implements Face {
  constructor(protected readonly controller: Own) {}

  read(): unknown {
    return this.controller.getValue();
  }

  show(value: unknown): TweakValue {
    return String(value ?? '');
  }

  describe(_value: unknown): ReturnType<Face['describe']> {
    return { kind: string, options: {} };
  }

  give(edit: TweakValue): void {
    this.controller.setValue(edit);
  }

  giveBack(value: unknown): void {
    this.controller.setValue(value);
  }

  origin(value: unknown): ReturnType<Face['origin']> {
    return { initial: isTweakValue(value) ? value : undefined };
  }
}

class SwitchFace extends TextFace {
  override show(value: unknown): boolean {
    return !!value;
  }

  override describe(): ReturnType<Face['describe']> {
    return { kind: bool, options: {} };
  }
}

const finite = (limit: unknown): number | undefined =>
  limit !== null && Number.isFinite(Number(limit)) ? Number(limit) : undefined;

class NumberFace extends TextFace<NumberController> {
  private get limits(): Record<'min' | 'max' | 'step', number | undefined> {
    const [from, to, step] = [this.controller._min, this.controller._max, this.controller._step].map(finite);
    const [min, max] = (from ?? -Infinity) > (to ?? Infinity) ? [to, from] : [from, to];
    return { min, max, step: Math.abs(step ?? 0) || undefined };
  }

  /** No number row holds `Infinity` or `NaN`, so those are text. */
  override show(value: unknown): TweakValue {
    const [number, decimals] = [finite(value), this.controller._decimals];
    if (number === undefined) return String(value);
    return decimals === undefined ? number + 0 : roundTo(number, clamp(Math.trunc(decimals) || 0, 0, 100));
  }

  override describe(value: unknown): ReturnType<Face['describe']> {
    const shown = this.show(value);
    if (typeof shown !== 'number') return super.describe(value);
    const { min, max, step } = this.limits;
    const isWithin = clamp(shown, min, max) === shown;
    const options: NumberOptions = isWithin ? { min, max, step } : {};
    // The app's own value may lie outside its limits, which a default may not. `give` holds edits to them anyway.
    // And a slider would jump about if its ends were guessed from each value that the app assigns.
    if (!isWithin || value !== this.controller.initialValue) {
      const { low, high } = scaleOf(finite(this.controller.initialValue) ?? 0, { min, max }, false);
      if (low < high) options.range = [low, high];
    }
    return { kind: float, options };
  }

  override give(edit: TweakValue): void {
    const { min, max, step } = this.limits;
    const number = typeof edit === 'string' && !edit.trim() ? NaN : Number(edit);
    if (Number.isNaN(number)) return;
    super.give(
      clamp(step && finite(number) !== undefined ? snapToStep(number, step, min) : number, min, max),
    );
  }
}

/** The row holds a label, since a value may be anything. */
class ChoiceFace extends TextFace<OptionController> {
  /** With one more for a value of the app's that is not among them. */
  private choices(value: unknown): Map<string, unknown> {
    const { _names: names, _values: values } = this.controller;
    const choices = new Map<string, unknown>();
    const add = (name: unknown, one: unknown): unknown =>
      choices.set(
        freePath(attempt(() => String(name)) ?? 'Object', (label) => choices.has(label)),
        one,
      );
    values.forEach((one, at) => add(names[at], one));
    if (!values.includes(value)) add(value, value);
    return choices;
  }

  override show(value: unknown): string {
    return [...this.choices(value)].find(([, one]) => [one].includes(value))?.[0] ?? '';
  }

  override describe(value: unknown): ReturnType<Face['describe']> {
    return { kind: option as Kind, options: { options: [...this.choices(value).keys()] } };
  }

  override give(label: TweakValue): void {
    const choices = this.choices(this.read());
    if (choices.has(String(label))) this.controller.setValue(choices.get(String(label)));
  }

  override origin(value: unknown): ReturnType<Face['origin']> {
    return {
      ...super.origin(value),
      choices: [...this.choices(value)].filter(([, one]) => isTweakValue(one)),
    };
  }
}

/** Any CSS color as `#rrggbb`, without the alpha of hex or `rgba()`. */
function opaqueHex(css: string): string | undefined {
  const opaque = css.replace(/^(#\w{3})\w$/, '$1').replace(/^rgba(.*),[^,]*$/, 'rgb$1)');
  const painted = opaque.startsWith('#') ? undefined : attempt(() => paintedHex(opaque));
  return painted && 'value' in painted ? painted.value : hexOfText(opaque);
}

class ColorFace extends TextFace<ColorController> {
  override read(): unknown {
    const value = super.read();
    if (typeof value !== 'object' || !value) return value;
    return channelKeys(value).map((key): unknown => Reflect.get(value, key));
  }

  override show(value: unknown): string {
    // Cutting, as `save()` does, would show a channel one lower than the edit that has just set it.
    const scale = this.controller._rgbScale;
    const rounded = Array.isArray(value) ? value.map((channel: number) => channel + scale / 510) : value;
    const isCss = typeof value === 'string' && color.accepts(value, {});
    const hex = isCss ? opaqueHex(value) : hexOf(rounded, scale);
    return hex?.toLowerCase() ?? '#000000';
  }

  override describe(): ReturnType<Face['describe']> {
    return { kind: color as Kind, options: {} };
  }

  override give(edit: TweakValue): void {
    this.controller._setValueFromHexString(opaqueHex(String(edit)) ?? '');
  }

  override giveBack(value: unknown): void {
    const { controller } = this;
    if (!Array.isArray(value)) return super.giveBack(value);
    const target = controller.getValue() as Record<string, unknown>;
    channelKeys(target).forEach((key, at) => (target[key] = value[at]));
    controller._callOnChange();
  }

  override origin(value: unknown): ReturnType<Face['origin']> {
    const scale = this.controller._rgbScale;
    return {
      initial: hexOf(value, scale) ?? value,
      isColor: true,
      isNumber: typeof value === 'number',
      rgbScale: Array.isArray(value) ? scale : undefined,
    };
  }
}

export function faceOf(controller: Controller): Face {
  if (controller instanceof NumberController) return new NumberFace(controller);
  if (controller instanceof OptionController) return new ChoiceFace(controller);
  if (controller instanceof ColorController) return new ColorFace(controller);
  return new (controller instanceof BooleanController ? SwitchFace : TextFace)(controller);
}
