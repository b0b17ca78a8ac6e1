import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** An element's long-running work. It ends when the next starts, or when the element leaves the page. */
export class OneJob implements ReactiveController {
  private current: AbortController | undefined;

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  get isRunning(): boolean {
    return !!this.current && !this.current.signal.aborted;
  }

  /** Abort what it returns once the work is done. */
  start(): AbortController {
    this.stop();
    this.current = new AbortController();
    if (!this.host.isConnected) this.stop();
    return this.current;
  }

  stop(): void {
    this.current?.abort();
  }

  hostDisconnected(): void {
    this.stop();
  }
}
