import { css, html, LitElement, type TemplateResult } from 'lit';
import { listenFirst } from '../../../src/page/listen.js';
import { keepSwitch, perOverlay } from '../../../src/page/per-overlay.js';
import { Designs } from '../../../src/tools/compare/designs.js';
import { drawDesign } from '../../../src/page/compare/read-design.js';
import { defineElement } from '../../ui/element/define-element.js';
import { whileConnected } from '../../ui/element/while-connected.js';

/**
 * The current design, over the page. It never takes the pointer. A canvas the size of the viewport holds the part
 * that shows, which needs no image URL, so a strict CSP allows it.
 */
export class DesignLayer extends LitElement {
  static override styles = css`
    canvas {
      position: absolute;
      top: 0;
      left: 0;
    }
  `;

  designs!: Designs;
  private drawn: unknown[] = [];

  constructor() {
    super();
    whileConnected(this, (signal) =>
      listenFirst('scroll resize', () => this.requestUpdate(), { signal, passive: true }),
    );
  }

  protected override updated(): void {
    const { current, picture, origin } = this.designs;
    const canvas = this.renderRoot.querySelector('canvas');
    const context = canvas?.getContext('2d');
    if (!current || !picture || !canvas || !context) return;
    const { view, opacity, wipe, scale } = current;
    // Blending reaches the page only from the top-layer element itself.
    this.style.mixBlendMode = view === 'Difference' ? 'difference' : '';
    canvas.style.opacity = view === 'Overlay' ? String(opacity / 100) : '';
    canvas.style.clipPath = view === 'Wipe' ? `inset(0 ${100 - wipe}% 0 0)` : '';

    const ratio = devicePixelRatio;
    const [width, height] = [Math.round(this.clientWidth * ratio), Math.round(this.clientHeight * ratio)];
    const [x, y] = [Math.round(origin.x * ratio), Math.round(origin.y * ratio)];
    const wanted = [picture, scale, width, height, x, y, ratio];
    if (wanted.every((value, index) => value === this.drawn[index])) return;
    this.drawn = wanted;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
    context.clearRect(0, 0, width, height);
    drawDesign(context, picture, x, y, ratio / scale);
  }

  override render(): TemplateResult {
    return html`<canvas aria-hidden="true"></canvas>`;
  }
}

defineElement('tl-design-layer', DesignLayer);

/** The overlay's designs. The first call loads them, and from then on the one that fits is shown. */
export const designLayer = perOverlay((stage) => {
  const designs = new Designs(stage.signal);
  const layer = Object.assign(document.createElement('tl-design-layer') as DesignLayer, { designs });
  const keep = keepSwitch(stage, layer, 1);
  designs.watchers.add(() => {
    keep(!!designs.picture && !!designs.current?.shown);
    layer.requestUpdate();
  }, stage.signal);
  return designs;
});
