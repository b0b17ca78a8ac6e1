import type { TweakValues } from '../core/types.js';
import type { Origin } from '../page/lil-gui/origin.js';
import type { Places } from '../tools/styles/edit-place.js';

export type { Places } from '../tools/styles/edit-place.js';
export type { VariablePlace } from '../tools/styles/variable-place.js';

export const ROUTE = '/__tweaklens';
export const HOT_KEY = 'tweaklens.hot.v1';

/** It names tweaks and served stylesheets, and never holds code. */
export interface SaveRequest {
  /** The same id gets the same answer again, for a page that was reloaded before it heard. */
  id: string;
  values: TweakValues;
  /** The defaults that the page saw. */
  defaults: TweakValues;
  /** The paths whose values stand for others in the app, as a label does. The source cannot always tell. */
  encoded?: string[];
  places?: Places;
  /** For the rows of the lil-gui drop-in, which have no path in the source. */
  controllers?: Record<string, Origin>;
  /** For each path, the expression that the person has agreed to replace. It is compared, and never written. */
  replace?: Record<string, unknown>;
}

/** Takes back the save with this id, or with `redo` writes it again. Asking twice does no harm. */
export interface UndoRequest {
  id: string;
  redo: boolean;
}

/** The events on the socket between a page and the server. */
export const EVENTS = {
  hello: 'tweaklens:hello',
  warning: 'tweaklens:warning',
  /** A remote page is open. */
  wanted: 'tweaklens:wanted',
  remote: 'tweaklens:remote',
  /** Some browser's request has declared something on the server. */
  visited: 'tweaklens:visited',
  /** The server's address on the local network. */
  address: 'tweaklens:address',
  /** The socket has closed, or modules have left the app. Vite sends these, so they have its names. */
  lost: 'vite:ws:disconnect',
  pruned: 'vite:beforePrune',
  /** The socket is open again. Vite reloads the page instead. */
  back: 'tweaklens:back',
};

/** The page at our route, or a page of the app that it drives. */
export type Role = 'remote' | 'device';

/** With no ticket, the client is not paired. */
export interface Admission {
  ticket?: string;
  /** For the remote page: what pairs a phone, if the server is on the network. */
  pairingLink?: string;
}

/** A page's end of the socket: Vite's `import.meta.hot`, or our own. */
export interface Hot {
  on(event: string, listener: (data: never) => void): void;
  send(event: string, data?: unknown): void;
}
