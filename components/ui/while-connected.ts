import type { ReactiveControllerHost } from 'lit';

/** Starts something each time the element is connected. The signal is aborted when it is disconnected. */
export function whileConnected(host: ReactiveControllerHost, start: (signal: AbortSignal) => void): void {
  let connection: AbortController | undefined;
  host.addController({
    hostConnected: () => start((connection = new AbortController()).signal),
    hostDisconnected: () => connection?.abort(),
  });
}
