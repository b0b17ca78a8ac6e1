// What the plugin's `replace` puts in the place of dat.gui. It differs from lil-gui in a few defaults.
import { clamp } from '../../base/numbers.js';
import type { Controller } from '../../page/lil-gui/controller.js';
import * as classes from '../../page/lil-gui/controllers.js';
import type { GuiOptions } from '../../page/lil-gui/gui.js';
import { GUI as LilGUI } from './shown-gui.js';

/** Its `setValue` holds a number to its limits and its step, and always calls `onChange`. */
function setValue(this: Controller, given: unknown): Controller {
  let value = given;
  if (this instanceof classes.NumberController && typeof given === 'number') {
    const { _min: min, _max: max, _step: step } = this;
    const held = clamp(given, min, max);
    value = step && held % step ? Math.round(held / step) * step : held;
  }
  this.object[this.property] = value;
  this._callOnChange();
  return this.updateDisplay();
}

export class GUI extends LilGUI {
  constructor(options?: GuiOptions) {
    super({ closeFolders: true, ...options });
  }

  override add<Target>(object: Target, property: keyof Target, ...rest: [(number | object)?]): Controller {
    const controller = super.add(object, property, ...rest) as Controller | undefined;
    return (controller && Object.assign(controller, { setValue })) as Controller;
  }

  override addColor<Target>(object: Target, property: keyof Target): Controller {
    return Object.assign(super.addColor(object, property, 255), { setValue });
  }

  protected override makeFolder(options: GuiOptions): GUI {
    return new GUI(options);
  }
}

export const gui = { GUI };
export const controllers = { ...classes };
export default { GUI, gui, controllers };
