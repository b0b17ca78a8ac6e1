import type { Tweak } from '../tweaks/types.js';

/** The part of a Lit element that a controller needs. */
interface Host {
  addController(controller: { hostConnected(): void; hostDisconnected(): void }): void;
  requestUpdate(): void;
}

/**
 * Renders a Lit element again when a tweak or a flag changes.
 * @example private gap = new TweakController(this, tweak.int('Card/Gap', 8)); // this.gap.value
 */
export class TweakController<Value> {
  private stop: (() => void) | undefined;

  constructor(
    private readonly host: Host,
    private readonly handle: Pick<Tweak<Value>, 'value' | 'css' | 'subscribe'>,
  ) {
    host.addController(this);
  }

  get value(): Value {
    return this.handle.value;
  }

  get css(): string {
    return this.handle.css;
  }

  hostConnected(): void {
    this.stop = this.handle.subscribe(() => this.host.requestUpdate());
  }

  hostDisconnected(): void {
    this.stop?.();
  }
}
