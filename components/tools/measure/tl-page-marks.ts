import { css, html, LitElement, svg, type TemplateResult } from 'lit';
import { pageScroll } from '../../../src/page/page-scroll.js';
import { keepSwitch, perOverlay } from '../../../src/page/per-overlay.js';
import { columnsOf, DEFAULT_GRID, guidesInViewport, type Marks } from '../../../src/tools/measure/marks.js';
import { defineElement } from '../../ui/element/define-element.js';
import { redrawOnChange } from '../../ui/element/every-frame.js';
import { drawingStyles, drawMeasurement } from './drawing.js';

/** The pins, guides and grid. It is on the page, window open or not, while there are any. */
export class PageMarks extends LitElement {
  static override styles = [
    drawingStyles,
    css`
      :host {
        forced-color-adjust: none;
      }
      .column {
        fill: #ff3d6e1c;
        stroke: none;
      }
      .baseline {
        stroke: #00a5c94d;
      }
      .guide {
        stroke: #00a5c9;
      }
    `,
  ];

  marks: Marks = { pins: [], guides: [], grid: DEFAULT_GRID };
  keep: (on: boolean) => void = () => undefined;
  private readonly drawn = redrawOnChange(this, () => this.look());

  change(marks: Partial<Marks>): void {
    const { pins, guides, grid } = (this.marks = { ...this.marks, ...marks });
    this.keep(pins.length + guides.length > 0 || grid.kind !== 'Off');
    this.requestUpdate();
  }

  private look() {
    const { pins, guides, grid } = this.marks;
    const { clientWidth: width, clientHeight: height } = this;
    return {
      pins: pins.map(({ now }) => now),
      guides: guidesInViewport(guides),
      grid,
      scroll: pageScroll(),
      width,
      height,
    };
  }

  override render(): TemplateResult {
    const { pins, guides, grid, scroll, width, height } = this.drawn();
    // Half a pixel on, so that a line fills the pixel that starts at its place.
    const across = (y: number): string => `M0 ${y + 0.5}H${width}`;
    const down = (x: number): string => `M${x + 0.5} 0V${height}`;
    const columns = grid.kind === 'Columns' ? columnsOf(grid, width) : [];
    const rows = grid.kind === 'Baseline' ? Math.ceil(height / grid.baseline) + 1 : 0;
    const baselines = Array.from(
      { length: rows },
      (_, row) => row * grid.baseline - (scroll.y % grid.baseline),
    );
    return html`<div aria-hidden="true">
      <svg class="drawing">
        ${columns.map(([x, wide]) => svg`<rect class="column" x=${x - scroll.x} width=${wide} height=${height}></rect>`)}
        <path class="baseline" d=${baselines.map(across).join('')}></path>
        <path class="guide" d=${[...guides.x.map(down), ...guides.y.map(across)].join('')}></path>
      </svg>
      ${pins.map(drawMeasurement)}
    </div>`;
  }
}

defineElement('tl-page-marks', PageMarks);

export const pageMarks = perOverlay((stage) => {
  const marks = document.createElement('tl-page-marks') as PageMarks;
  marks.keep = keepSwitch(stage, marks, 2);
  return marks;
});
