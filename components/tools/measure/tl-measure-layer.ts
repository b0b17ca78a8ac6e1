import { css, html, LitElement, svg, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Point } from '../../../src/page/geometry.js';
import type { Unseen } from '../../../src/page/raster/raster.js';
import type { Measurement } from '../../../src/tools/measure/spans.js';
import { defineElement } from '../../ui/element/define-element.js';
import { pageLayerStyles } from '../../ui/on-page/page-layer.js';
import { drawingStyles, drawMeasurement } from './drawing.js';

/** Draws the live measurement on the page, and hatches what the raster could not see. */
export class MeasureLayer extends LitElement {
  static override styles = [
    pageLayerStyles,
    drawingStyles,
    css`
      pattern path,
      .unseen {
        stroke: #8a8d99;
      }
    `,
  ];

  @property({ attribute: false }) measurement: Measurement | undefined;
  @property({ attribute: false }) point: Point | undefined;
  @property({ attribute: false }) unseen: readonly Unseen[] = [];

  override render(): TemplateResult {
    const { measurement, point, unseen } = this;
    return html`<div aria-hidden="true">
      <svg class="drawing">
        <pattern id="hatch" width="8" height="8" patternUnits="userSpaceOnUse">
          <path d="M0 8L8 0"></path>
        </pattern>
        ${unseen.map(({ x, y, width, height }) => svg`<rect class="unseen" fill="url(#hatch)" x=${x} y=${y} width=${width} height=${height}></rect>`)}
        ${point && svg`<circle cx=${point.x} cy=${point.y} r="3"></circle>`}
      </svg>
      ${measurement && drawMeasurement(measurement)}
    </div>`;
  }
}

defineElement('tl-measure-layer', MeasureLayer);
