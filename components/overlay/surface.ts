import { shieldEvents } from '../../src/page/event-shield.js';
import { SCREEN_AREA, type Stage, stageHolder } from '../../src/page/stage.js';
import { keepOnTop, type TopLayer } from '../../src/page/top-layer.js';
import { clientRectOf, zoomOf } from '../../src/page/zoom.js';
import { tokens } from '../ui/look/tokens.js';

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

/** The overlay's own corner of the page: above everything, out of reach of the page's styles and listeners. */
export class Surface implements Stage {
  readonly root: ShadowRoot;
  /** Covers the screen, less the safe-area insets. In it a CSS pixel has its usual size, whatever the page's zoom or width. */
  readonly stage = document.createElement('div');
  private readonly topLayer: TopLayer;
  private readonly kept = new Map<HTMLElement, number>();
  private needed = false;
  private readonly layer = document.createElement('div');
  /** The layer's width in its own pixels, when it was last fitted. */
  private width = 0;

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

    this.topLayer = keepOnTop(host, layer, signal);
    host.disconnected = this.topLayer.disconnected;
    shieldEvents(host, claimsEscape, signal);

    // A change of the page's `zoom` changes the layer's size in its own pixels. Answering that inside the callback
    // would raise a ResizeObserver loop error in the page.
    const observer = new ResizeObserver(
      () => this.width !== layer.clientWidth && requestAnimationFrame(() => this.fit()),
    );
    observer.observe(layer);
    for (const type of ['resize', 'scroll'])
      visualViewport?.addEventListener(type, () => this.fit(), { signal });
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
    this.fit();
  }

  /**
   * Undoes the page's `zoom`. A phone shrinks or pans a page that is not laid out at the screen's width, and
   * then the controls are magnified to match, and follow the part that shows.
   */
  private fit(): void {
    this.width = this.layer.clientWidth;
    const zoom = zoomOf(this.layer);
    const { width, height } = clientRectOf(this.layer);
    const view = visualViewport;
    // Just after a page loads, WebKit may give the layer a tiny size.
    const follows = view && width > 200 && Math.abs(width / (view.width * view.scale) - 1) > 0.05;
    const magnify = follows ? 1 / view.scale : 1;
    const inset = follows
      ? [
          view.offsetTop,
          width - view.offsetLeft - view.width,
          height - view.offsetTop - view.height,
          view.offsetLeft,
        ]
          .map((side) => `${side / magnify}px`)
          .join(' ')
      : 'initial';
    for (const { style } of [this.stage, ...this.kept.keys()]) {
      style.zoom = String((style === this.stage.style ? magnify : 1) / zoom);
      style.setProperty('--tl-magnify', String(magnify));
      style.setProperty('--tl-inset', inset);
    }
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
