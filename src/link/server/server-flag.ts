import { FlagTweak } from '../../core/flags/flag-tweak.js';
import type { Pick } from '../../core/flags/layers.js';
import type { TweakValue } from '../../core/types.js';

/** The options of a flag that only the server declares. */
export interface ServerLayers {
  /** What its providers hold, in their order, and last its default. */
  serverLayers?: { source: string; value: TweakValue }[];
}

/** Shows the server's providers in place of the page's, until the page declares the flag too. */
export class ServerFlag extends FlagTweak {
  private get serverLayers(): Pick[] | undefined {
    return (this.options as ServerLayers).serverLayers;
  }

  override get shown(): Pick {
    return (!this.cell.edited && this.serverLayers?.[0]) || super.shown;
  }

  override get isUnread(): boolean {
    return !this.serverLayers && super.isUnread;
  }

  override get layers(): FlagTweak['layers'] {
    return this.serverLayers ? [...super.layers.slice(0, 2), ...this.serverLayers] : super.layers;
  }
}
