import { pageWide } from '../base/page-wide.js';

/**
 * CSS for what holds controls in a layer. With it goes `--tl-magnify`, by how much they are zoomed to have their
 * usual size on a page that a phone has shrunk.
 */
export const SCREEN_AREA =
  'position: absolute; inset: var(--tl-inset, env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left));';

/** What the mounted overlay offers to tools that draw on the page or take its picture. */
export interface Stage {
  /** The overlay's shadow root. It is in the page only while something of the overlay shows. */
  readonly root: ShadowRoot;
  /**
   * Shows an element over the page and under the window, also while that is closed, until `signal` aborts.
   * It fills the viewport and is a top-layer element of its own, so it can blend with the page.
   * @param level Higher is on top.
   */
  keep(element: HTMLElement, level: number, signal: AbortSignal): void;
  /** Aborted when the overlay is destroyed. */
  readonly signal: AbortSignal;
}

/** `create` is for embedded tools, which may have no overlay beside them. */
export const stageHolder = (): { stage?: Stage; create?(): Stage } => pageWide('stage.v1', () => ({}));
