import { pageWide } from '../base/page-wide.js';
import type { TopLayer } from './top-layer.js';

/**
 * CSS for what holds controls in a layer. With it goes `--tl-magnify`, by how much they are zoomed to have their
 * usual size on a page that a phone has shrunk.
 */
export const SCREEN_AREA =
  'position: absolute; inset: var(--tl-inset, env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left));';

/** What a surface asks of its `Stage`, which does all that the launcher alone has no need of. */
export interface StageHooks {
  /** What the tools show under the window, lowest first. */
  readonly below: HTMLElement[];
  fit(): void;
  /** Whether to keep from the page a key in the overlay that works no control, or a move of the page's focus. */
  claims(event: Event): boolean;
  /** Passes on an event that was stopped at the window. */
  relay(event: Event, cancelable?: boolean): void;
}

/** The overlay's corner of the page, as the closed overlay makes it. */
export interface BareSurface {
  readonly root: ShadowRoot;
  readonly signal: AbortSignal;
  /** The popover that fills the viewport. */
  readonly layer: HTMLElement;
  /** Covers the screen, less the safe-area insets. In it a CSS pixel has its usual size, whatever the page's zoom or width. */
  readonly area: HTMLElement;
  readonly topLayer: TopLayer;
  stage?: StageHooks;
  show(): void;
  addStyles(css: string): void;
}

/** `create` is for embedded tools, which may have no overlay beside them. */
export const surfaceHolder = (): { surface?: BareSurface; create?(): BareSurface } =>
  pageWide('surface.v1', () => ({}));
