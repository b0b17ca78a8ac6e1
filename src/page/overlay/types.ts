import type { OverlaySettings } from '../../base/overlay-settings.js';

export type { Gesture, InfoRows } from '../../base/overlay-settings.js';

export interface ToolContext {
  /** For `start`: aborted when the overlay is destroyed. For a view: aborted when it stops showing. */
  signal: AbortSignal;
  overlay: Overlay;
}

/** Fills `container` with a tool's view. It may be async; the tool counts as on screen once it resolves. */
export type ToolView = (container: HTMLElement, context: ToolContext) => unknown;

/** One tab of the window. */
export interface Tool {
  /** What `overlay.open(id)` takes. A tool replaces an earlier one with the same id. */
  id: string;
  title: string;
  /** SVG path data for a 16 × 16 box, drawn as a stroke. Default: a square. */
  icon?: string;
  /** Runs at mount, while the window is still closed. Keep it tiny. */
  start?(context: ToolContext): unknown;
  /** Called on first use. */
  load(): Promise<{ default: ToolView }> | { default: ToolView };
}

/** The `start` of a built-in tool. `load` fetches the rest of that tool, along with the window. */
export type Start<Rest = unknown> = (context: ToolContext, load: () => Promise<Rest>) => unknown;

export interface OverlayOptions extends OverlaySettings {
  /** Added after the built-in tools. */
  tools?: readonly Tool[];
}

/** The mounted overlay. It fires `open` and `close` events. */
export interface Overlay extends EventTarget {
  readonly isOpen: boolean;
  /** Opens the window, on the given tool or the last one used. Resolves once the tool is on screen. */
  open(tool?: string): Promise<void>;
  close(): void;
  toggle(): Promise<void>;
  /** Removes the overlay and all that it started. Edits stay. */
  destroy(): void;
}
