import { channelKeys, channelsOfHex, hexOf, hexOfText, numberOfHex } from './colors.js';
import { Controller, type Loose } from './controller.js';

type Gui = Controller['parent'];

export class BooleanController extends Controller {}

export class StringController extends Controller {}

/** A button. */
export class FunctionController extends Controller {
  declare $button: HTMLButtonElement;

  /** Does what a click does, as in dat.GUI. */
  fire(): unknown {
    const result: unknown = this.getValue().call(this.object);
    this._callOnChange();
    return result;
  }
}

export class NumberController extends Controller {
  _decimals: number | undefined;

  constructor(
    parent: Gui,
    object: Loose,
    property: string,
    public _min?: number,
    public _max?: number,
    public _step?: number,
  ) {
    super(parent, object, property);
  }

  override min(min: number): this {
    this._min = min;
    return this.changed();
  }

  override max(max: number): this {
    this._max = max;
    return this.changed();
  }

  override step(step: number): this {
    this._step = step;
    return this.changed();
  }

  override decimals(decimals: number): this {
    this._decimals = decimals;
    return this.changed();
  }
}

export class OptionController extends Controller {
  declare $select: HTMLSelectElement;
  _names: Loose[] = [];
  _values: Loose[] = [];

  constructor(parent: Gui, object: Loose, property: string, options: object) {
    super(parent, object, property);
    this.options(options);
  }

  /** Replaces the choices: a list of values, or an object of values by their labels. */
  override options(options: object): this {
    this._values = Array.isArray(options) ? options : Object.values(options);
    this._names = Array.isArray(options) ? options : Object.keys(options);
    return this.changed();
  }
}

export class ColorController extends Controller {
  private readonly initialHex: string | false;

  /** @param _rgbScale What a channel of a list or an object is at its brightest. */
  constructor(
    parent: Gui,
    object: Loose,
    property: string,
    public _rgbScale = 1,
  ) {
    super(parent, object, property);
    this.initialHex = this.save();
  }

  /** The color as `#rrggbb`. */
  override save(): string | false {
    return hexOf(this.getValue(), this._rgbScale) ?? false;
  }

  override load(hex: Loose): this {
    this._setValueFromHexString(hex);
    this._callOnFinishChange();
    return this;
  }

  override reset(): this {
    // A text such as 'red' has no hex here.
    if (this.initialHex) this._setValueFromHexString(this.initialHex);
    else this.setValue(this.initialValue);
    return this;
  }

  /** Keeps the form that the app's color has. A list or an object is changed in place. */
  _setValueFromHexString(text: string): void {
    const [hex, color] = [hexOfText(String(text)), this.getValue()];
    if (!hex) return;
    if (Object(color) !== color)
      return void this.setValue(typeof color === 'number' ? numberOfHex(hex) : hex);
    const channels = channelsOfHex(hex, this._rgbScale);
    channelKeys(color).forEach((key, at) => (color[key] = channels[at]));
    this._callOnChange();
    this.updateDisplay();
  }
}
