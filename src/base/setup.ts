import type { OverlaySettings } from './overlay-settings.js';
import { findPageWide } from './page-wide.js';

/** What one save to source did. `where` is a file and a line. */
export interface SaveResult {
  written: { path: string; value: string | number | boolean; where: string }[];
  /** `advice` says what to do. With an `expression`, the value is written if the person agrees to replace that. */
  skipped: { path: string; reason: string; advice: string; expression?: string }[];
  /** Set when it tells of a save that was taken back. */
  isUndo?: boolean;
}

/** Stops a subscription to `path`. The stack of `origin` shows which code made it. */
export type Stop = (() => void) & { path?: string | undefined; origin?: Error };

/** The page's line to the dev server. */
export interface DevLink {
  /** Rejects, with the cause, if the server refuses or cannot be reached. `replace` has the expressions agreed to. */
  save(paths: string[], replace?: Record<string, string>): Promise<void>;
  openInEditor(path: string): Promise<void>;
  /** Opens the source of a frame of a stack in the editor. */
  openFrame(frame: string): Promise<void>;
  /** The last save, until it is dismissed. It outlasts the reload that a save may cause. */
  result: SaveResult | undefined;
  dismissResult(): void;
  /** Counts the saves of this tab that can be taken back. A later save has a higher number, and 0 is none. */
  readonly lastSave: number;
  /** Takes back the last save, and brings back its edits. `result` says how that went. */
  undoSave(): Promise<void>;
  /** Writes again what was last taken back. */
  redoSave(): Promise<void>;
  /** Calls one of the server's routes. */
  ask<Answer>(action: string, body: unknown): Promise<Answer>;
  /** The store tells of these, so that a hot reload can take back what a module did. */
  declared(path: string): void;
  listening(stop: Stop): void;
}

/** What the build plugin leaves on the page, before any tweak is declared. */
export interface Setup {
  /** Keeps this app's saved data apart from that of others on the same origin. */
  app: string;
  options: OverlaySettings;
  /** The dev server's address on the local network, if it listens there. */
  networkUrl?: string;
  /** The URL of the dev server's routes. Default: `ROUTE` on the page's own origin. */
  routesUrl?: string;
  dev?: DevLink;
  /** Set on the remote page, whose tools show another page. */
  remote?: { url(): string; reload(): void };
}

export const SETUP_KEY = 'tweaklens.setup.v1';

export const getSetup = (): Setup | undefined => findPageWide('setup.v1');

/** Marks a subscription as the app's own. Returns its stop. */
export function ownedByApp(stop: () => void, path?: string): () => void {
  getSetup()?.dev?.listening(Object.assign(() => stop(), { path, origin: new Error() }));
  return stop;
}
