import { shieldEvents } from '../../src/page/event-shield.js';
import { type Stage, stageHolder } from '../../src/page/stage.js';
import { TopLayer } from '../../src/page/top-layer.js';
import { zoomOf } from '../../src/page/zoom.js';
import { tokens } from '../ui/tokens.js';

const TAG = 'tl-overlay';

// An important rule from inside a shadow root beats any from the page. `all` leaves out `direction`.
const styles = `
:host { all: initial !important; display: contents !important; direction: ltr !important }
:host::before, :host::after, ::backdrop { display: none !important }
@media print { :host { display: none !important } }
.layer {
  color: var(--tl-text); font: 12px/1.3 var(--tl-font); -webkit-tap-highlight-color: transparent;
  inset: 0; width: auto; height: auto; margin: 0; padding: 0; border: 0; background: none; pointer-events: none; overflow: clip;
}
.stage {
  position: absolute;
  color: var(--tl-text);
  inset: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
}`;

interface Host extends HTMLElement {
  disconnected?(): void;
}

/** The overlay's own corner of the page: above everything, out of reach of the page's styles and listeners. */
export class Surface implements Stage {
  readonly root: ShadowRoot;
  /** Covers the viewport, less the safe-area insets. In it one CSS pixel is one viewport pixel, whatever the page's zoom. */
  readonly stage = document.createElement('div');
  private readonly topLayer: TopLayer;
  private readonly kept = new Map<HTMLElement, number>();
  private needed = false;
  private readonly layer = document.createElement('div');
  /** The page's zoom, as last undone. */
  private zoom = 1;

  constructor(
    claimsEscape: () => boolean,
    readonly signal: AbortSignal,
  ) {
    defineHost();
    const host: Host = document.createElement(TAG);
    const { layer } = this;
    layer.className = 'layer';
    layer.popover = 'manual';
    this.stage.className = 'stage';
    layer.append(this.stage);
    this.root = host.attachShadow({ mode: 'open' });
    this.root.append(layer);
    this.addStyles(tokens + styles);

    this.topLayer = new TopLayer(host, layer, signal);
    host.disconnected = this.topLayer.disconnected;
    shieldEvents(host, claimsEscape, signal);

    // A change of the page's `zoom` changes the layer's size in its own pixels. Answering that inside the callback
    // would raise a ResizeObserver loop error in the page.
    const observer = new ResizeObserver(
      () => this.zoom !== zoomOf(layer) && requestAnimationFrame(() => this.undoZoom()),
    );
    observer.observe(layer);
    stageHolder().stage = this;
    signal.addEventListener('abort', () => {
      observer.disconnect();
      stageHolder().stage = undefined;
    });
  }

  /** Says whether the launcher or the window is there. With neither, and nothing kept, the page has nothing of ours. */
  show(needed = this.needed): void {
    this.needed = needed;
    const lowestFirst = [...this.kept].sort((a, b) => a[1] - b[1]).map(([element]) => element);
    if (!this.signal.aborted) this.topLayer.show(needed || this.kept.size > 0, lowestFirst);
    this.undoZoom();
  }

  private undoZoom(): void {
    this.zoom = zoomOf(this.layer);
    for (const { style } of [this.stage, ...this.kept.keys()]) style.zoom = String(1 / this.zoom);
  }

  setColorScheme(scheme: string): void {
    for (const { style } of [this.stage, ...this.kept.keys()]) style.colorScheme = scheme;
  }

  keep(element: HTMLElement, level: number, signal: AbortSignal): void {
    element.className = 'layer';
    element.popover = 'manual';
    element.style.colorScheme = this.stage.style.colorScheme;
    this.root.append(element);
    this.kept.set(element, level);
    this.show();
    signal.addEventListener('abort', () => {
      this.kept.delete(element);
      element.remove();
      this.show();
    });
  }

  /** Through a constructed sheet, which a strict CSP allows. */
  addStyles(css: string): void {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    this.root.adoptedStyleSheets = [...this.root.adoptedStyleSheets, sheet];
  }
}

/** A custom element hears of its removal and of new attributes without any observer on the page. */
function defineHost(): void {
  if (customElements.get(TAG)) return;
  customElements.define(
    TAG,
    class extends HTMLElement implements Host {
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
    },
  );
}
