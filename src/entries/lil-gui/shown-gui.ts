import type { Controller, Panel } from '../../page/lil-gui/controller.js';
import { GUI as Undrawn, type GuiOptions } from '../../page/lil-gui/gui.js';
import { TweakPanel } from '../../page/lil-gui/tweak-panel.js';
import { ensureOverlay } from '../overlay/ensure.js';

let panel: TweakPanel | undefined;

class ShownGUI extends Undrawn {
  constructor(options?: GuiOptions) {
    super(options);
    panel?.opened(this);
  }

  override onOpenClose(callback: Parameters<Undrawn['onOpenClose']>[0]): this {
    panel?.unsupported('gui.onOpenClose()', 'It hears of open() and close(), but not of folding by hand.');
    return super.onOpenClose(callback);
  }

  override addColor<Target>(object: Target, property: keyof Target, rgbScale?: number): Controller {
    const color = Object(object[property]) as object;
    if ('h' in color && !('r' in color))
      panel?.unsupported('A color as { h, s, v }', 'Its row is black, and changes none of the three.');
    return super.addColor(object, property, rgbScale);
  }

  protected override openPanel(): Panel {
    ensureOverlay();
    return (panel ??= new TweakPanel());
  }

  protected override makeFolder(options: GuiOptions): Undrawn {
    return new ShownGUI(options);
  }
}

/**
 * lil-gui's `GUI`, whose controllers are tweaks. It mounts the overlay. In production it draws nothing.
 * @example new GUI().add(params, 'speed', 0, 10).onChange(restart);
 */
export const GUI: typeof Undrawn = ShownGUI;
export type GUI = Undrawn;
