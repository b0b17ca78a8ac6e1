import type { ReactiveControllerHost } from 'lit';
import { whileConnected } from './while-connected.js';

/** Calls `work` before each paint while the element is connected. No event tells that a box has moved. */
export function everyFrame(host: ReactiveControllerHost, work: () => void): void {
  whileConnected(host, (signal) => {
    const tick = (): void => {
      frame = requestAnimationFrame(tick);
      work();
    };
    let frame = requestAnimationFrame(tick);
    signal.addEventListener('abort', () => cancelAnimationFrame(frame));
  });
}

/** Returns `look`, for `render` to call. The element renders again on any frame in which that would give other data. */
export function redrawOnChange<Data>(host: ReactiveControllerHost, look: () => Data): () => Data {
  let drawn: Data | undefined;
  everyFrame(host, () => JSON.stringify(look()) !== JSON.stringify(drawn) && host.requestUpdate());
  return () => (drawn = look());
}
