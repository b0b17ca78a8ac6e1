import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Point } from '../../../src/page/geometry.js';
import type { Raster } from '../../../src/page/raster/raster.js';
import { defineElement } from '../../ui/element/define-element.js';

/** How large one device pixel is drawn, in CSS pixels. */
const CELL = 10;
/** Odd, so that one pixel is in the middle. Wider than any window, which crops it. */
const [COLUMNS, ROWS] = [81, 13];

/** The device pixels around a point, enlarged. */
export class Loupe extends LitElement {
  static override styles = css`
    :host {
      position: relative;
      display: block;
      height: 110px;
      overflow: hidden;
      border-radius: 8px;
      background: var(--tl-field);
      forced-color-adjust: none;
    }
    @media (pointer: coarse) {
      :host {
        height: 70px;
      }
    }
    :host > * {
      position: absolute;
      top: 50%;
      left: 50%;
      translate: -50% -50%;
    }
    canvas,
    .grid {
      width: ${COLUMNS * CELL}px;
      height: ${ROWS * CELL}px;
      image-rendering: pixelated;
    }
    .grid {
      background:
        linear-gradient(#8883 1px, transparent 0) 0 0 / ${CELL}px ${CELL}px,
        linear-gradient(90deg, #8883 1px, transparent 0) 0 0 / ${CELL}px ${CELL}px;
    }
    .middle {
      width: ${CELL}px;
      height: ${CELL}px;
      box-shadow:
        0 0 0 1px #fff,
        0 0 0 2.5px #d81b60;
    }
  `;

  @property({ attribute: false }) raster: Raster | undefined;
  @property({ attribute: false }) point: Point | undefined;

  protected override updated(): void {
    const { raster, point } = this;
    const context = this.renderRoot.querySelector('canvas')?.getContext('2d', { willReadFrequently: true });
    context?.clearRect(0, 0, COLUMNS, ROWS);
    if (!context || !raster || !point) return;
    const { pixels, ratio, unseen } = raster;
    const left = Math.floor(point.x * ratio + 1e-6) - (COLUMNS >> 1);
    const top = Math.floor(point.y * ratio + 1e-6) - (ROWS >> 1);
    context.putImageData(pixels, -left, -top, left, top, COLUMNS, ROWS);
    for (const { x, y, width, height } of unseen)
      context.clearRect(x * ratio - left, y * ratio - top, width * ratio, height * ratio);
  }

  override render(): TemplateResult {
    return html`<canvas
        width=${COLUMNS}
        height=${ROWS}
        role="img"
        aria-label="Pixels around the pointer"
      ></canvas>
      <div class="grid"></div>
      <div class="middle"></div>`;
  }
}

defineElement('tl-loupe', Loupe);
