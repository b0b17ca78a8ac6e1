import type { Panel } from '../../page/lil-gui/controller.js';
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
