import type { TweakValues } from '../core/types.js';
import type { VariablePlaces } from '../tools/styles/variable-place.js';

export type { VariablePlace, VariablePlaces } from '../tools/styles/variable-place.js';

export const ROUTE = '/__tweaklens';
export const HOT_KEY = 'tweaklens.hot.v1';

/** It names tweaks and served stylesheets, and never holds code. */
export interface SaveRequest {
  /** The same id gets the same answer again, for a page that was reloaded before it heard. */
  id: string;
  values: TweakValues;
  /** The defaults that the page saw. */
  defaults: TweakValues;
  places?: VariablePlaces;
}

/** Our events on Vite's socket. */
export const EVENTS = {
  hello: 'tweaklens:hello',
  warning: 'tweaklens:warning',
  /** A remote page is open. */
  wanted: 'tweaklens:wanted',
  remote: 'tweaklens:remote',
};

/** The page at our route, or a page of the app that it drives. */
export type Role = 'remote' | 'device';

/** With no ticket, the client is not paired. */
export interface Admission {
  ticket?: string;
  /** For the remote page: what pairs a phone, if the server is on the network. */
  pairingLink?: string;
}

/** What we use of `import.meta.hot`. */
export interface Hot {
  on(event: string, listener: (data: never) => void): void;
  send(event: string, data?: unknown): void;
}
