import type { ReactiveControllerHost } from 'lit';

/** Starts something each time the element is connected. The signal is aborted when it is disconnected. */
export function whileConnected(host: ReactiveControllerHost, start: (signal: AbortSignal) => void): void {
  let connection: AbortController | undefined;
  host.addController({
    hostConnected: () => start((connection = new AbortController()).signal),
    hostDisconnected: () => connection?.abort(),
  });
}

/** Calls `work` at an interval in milliseconds, while the element is connected and the page is visible. */
export function whileShowing(host: ReactiveControllerHost, interval: number, work: () => void): void {
  whileConnected(host, (signal) => {
    const timer = setInterval(() => document.hidden || work(), interval);
    signal.addEventListener('abort', () => clearInterval(timer));
  });
}
