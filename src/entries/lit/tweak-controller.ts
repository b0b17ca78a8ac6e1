import { hold } from '../../core/hold.js';
import type { Tweak } from '../../core/types.js';

/** The part of a Lit element that a controller needs. */
export interface Host {
  addController(controller: { hostConnected(): void; hostDisconnected(): void }): void;
  requestUpdate(): void;
}

/**
 * Renders a Lit element again when a tweak or a flag changes.
 * @example private gap = new TweakController(this, tweak.int('Card/Gap', 8)); // this.gap.value
 */
export class TweakController<Value> {
  private stop: (() => void) | undefined;
  private held: TweakController<Value>['handle'];

  constructor(
    private readonly host: Host,
    private readonly handle: Pick<Tweak<Value>, 'value' | 'css' | 'subscribe'>,
  ) {
    this.held = hold(handle);
    host.addController(this);
  }

  get value(): Value {
    return this.current.value;
  }

  get css(): string {
    return this.current.css;
  }

  hostConnected(): void {
    this.listen();
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    void this.current;
  }

  hostDisconnected(): void {
    this.stop?.();
    this.stop = undefined;
  }

  /** The element may have declared the path again, with a default from its properties. */
  private get current(): TweakController<Value>['handle'] {
    const before = this.held;
    this.held = hold(this.handle, before);
    if (this.stop && this.held !== before) this.listen();
    return this.held;
  }

  private listen(): void {
    this.stop?.();
    this.stop = this.held.subscribe((_, previous) => previous !== undefined && this.host.requestUpdate());
  }
}
