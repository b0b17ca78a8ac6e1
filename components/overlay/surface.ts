import { shieldEvents } from '../../src/page/event-shield.js';
import {
  type BareSurface,
  SCREEN_AREA,
  type StageHooks,
  surfaceHolder,
} from '../../src/page/surface-holder.js';
import { keepOnTop, type TopLayer } from '../../src/page/top-layer.js';
import { launcherTokens } from '../ui/look/launcher-tokens.js';

const TAG = 'tl-overlay';

// An important rule from inside a shadow root beats any from the page. `all` leaves out `direction`.
const styles = /* css */ `
:host { all: initial !important; display: contents !important; direction: ltr !important }
:host::before, :host::after, ::backdrop { display: none !important }
@media print { :host { display: none !important } }
.layer {
  color: var(--tl-text); font: 12px/1.3 var(--tl-font); -webkit-tap-highlight-color: transparent;
  -webkit-text-size-adjust: none;
  inset: 0; width: auto; height: auto; margin: 0; padding: 0; border: 0; background: none; pointer-events: none; overflow: clip;
}
.stage {
  color: var(--tl-text);
  ${SCREEN_AREA}
}`;

interface Host extends HTMLElement {
  disconnected?(): void;
}

/** What a surface needs of the overlay that it belongs to. Embedded tools have none. */
export interface SurfaceOwner {
  readonly isOpen: boolean;
  /** Returns whether it took an event in place of the stage, which may not have loaded. */
  takes(event: Event): boolean;
  loadStage(): Promise<unknown>;
}

/**
 * The overlay's own corner of the page: above everything, out of reach of the page's styles and listeners.
 * This is as much as the launcher needs. The rest is `Stage`, which comes with the window or a tool.
 */
export class Surface implements BareSurface {
  readonly root: ShadowRoot;
  readonly layer = document.createElement('div');
  readonly area = document.createElement('div');
  readonly topLayer: TopLayer;
  stage?: StageHooks;
  #needed = false;
  /** The layer's width in its own pixels, when it was last fitted. */
  #width = 0;

  constructor(
    readonly signal: AbortSignal,
    private readonly owner?: SurfaceOwner,
  ) {
    defineHost();
    const host: Host = document.createElement(TAG);
    const { layer, area } = this;
    layer.className = 'layer';
    layer.popover = 'manual';
    area.className = 'stage';
    layer.append(area);
    this.root = host.attachShadow({ mode: 'open' });
    this.root.append(layer);
    this.addStyles(launcherTokens + styles);

    this.topLayer = keepOnTop(host, layer, signal);
    host.disconnected = this.topLayer.disconnected;
    shieldEvents(
      host,
      (event) =>
        !!(this.stage?.claims(event) || ((event as KeyboardEvent).key === 'Escape' && owner?.isOpen)),
      (event, cancelable) => owner?.takes(event) || this.stage?.relay(event, cancelable),
      signal,
    );

    // A change of the page's `zoom` changes the layer's size in its own pixels. Answering that inside the callback
    // would raise a ResizeObserver loop error in the page.
    const observer = new ResizeObserver(
      () => this.#width !== layer.clientWidth && requestAnimationFrame(() => this.#fit()),
    );
    observer.observe(layer);
    surfaceHolder().surface = this;
    signal.addEventListener('abort', () => {
      observer.disconnect();
      surfaceHolder().surface = undefined;
    });
  }

  /** Says whether the launcher or the window is there. With neither, and nothing kept, the page has nothing of ours. */
  show(needed = this.#needed): void {
    this.#needed = needed;
    const below = this.stage?.below ?? [];
    if (!this.signal.aborted) this.topLayer.show(needed || below.length > 0, below);
    this.#fit();
  }

  /** On a page that is zoomed, or that a phone has shrunk, the launcher waits for the stage to give it its size. */
  #fit(): void {
    const { layer, area } = this;
    const width = (this.#width = layer.clientWidth);
    if (this.stage) return this.stage.fit();
    const screen = visualViewport ? visualViewport.width * visualViewport.scale : width;
    // Just after a page loads, WebKit may give the layer a tiny size.
    const isScaled = width > 200 && Math.abs(width / screen - 1) > 0.05;
    if (!isScaled && (layer.currentCSSZoom || 1) === 1) return;
    area.hidden = true;
    // Opening reports a failure.
    const reveal = (): unknown => (area.hidden = false);
    this.owner?.loadStage().then(reveal, reveal);
  }

  /** Through a constructed sheet, which a strict CSP allows. */
  addStyles(css: string): void {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    this.root.adoptedStyleSheets.push(sheet);
  }
}

/** A custom element hears of its removal and of new attributes without any observer on the page. */
function defineHost(): void {
  class OverlayHost extends HTMLElement implements Host {
    // Dialog libraries put these on every child of the body but their own.
    static observedAttributes = ['inert', 'aria-hidden'];
    declare disconnected?: () => void;

    attributeChangedCallback(name: string): void {
      this.removeAttribute(name);
    }

    connectedCallback(): void {
      // An empty clone, from a snapshot of the body such as Turbo's cache.
      if (!this.shadowRoot) this.remove();
    }

    disconnectedCallback(): void {
      this.disconnected?.();
    }
  }
  if (!customElements.get(TAG)) customElements.define(TAG, OverlayHost);
}
