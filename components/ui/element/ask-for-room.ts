import type { ReactiveControllerHost } from 'lit';
import { whileConnected } from './while-connected.js';

/** Makes a phone's sheet taller while this element is in it, unless the user has given the sheet a height. */
export function askForRoom(host: ReactiveControllerHost & HTMLElement): void {
  whileConnected(host, (detail) =>
    host.dispatchEvent(new CustomEvent('tl-room', { detail, bubbles: true, composed: true })),
  );
}
