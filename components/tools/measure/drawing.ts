import { css, html, svg, type TemplateResult } from 'lit';
import { clamp } from '../../../src/base/numbers.js';
import { formatLength } from '../../../src/page/element-name.js';
import { screenScale } from '../../../src/page/zoom.js';
import type { Measurement, Span } from '../../../src/tools/measure/spans.js';
import { setStyle } from '../../ui/element/set-style.js';

export const drawingStyles = css`
  .drawing {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: #d81b60;
    stroke-width: max(1px, var(--tl-magnify, 1) * 1px);
  }
  .box {
    fill: #d81b6012;
    stroke-dasharray: 3 2;
  }
  .length {
    position: absolute;
    padding: 3px 5px;
    border-radius: 5px;
    background: #d81b60;
    color: #fff;
    font: 600 11px/1.1 var(--tl-font);
    white-space: nowrap;
    scale: var(--tl-magnify, 1);
  }
  .length.x {
    translate: -50% calc(-100% - 5px);
    transform-origin: bottom;
  }
  .length.y {
    translate: 6px -50%;
    transform-origin: left;
  }
`;

const TICK = 4;

export function lengthOf({ from, to, atLeast }: Span): string {
  return (atLeast ? '≥ ' : '') + formatLength(to - from);
}

/** A measurement's boxes, lines and numbers, for a layer that fills the viewport. */
export function drawMeasurement({ boxes, spans }: Measurement): TemplateResult {
  const line = ({ axis, from, to, across }: Span): string =>
    axis === 'x'
      ? `M${from} ${across}H${to}M${from} ${across - TICK}v${2 * TICK}M${to} ${across - TICK}v${2 * TICK}`
      : `M${across} ${from}V${to}M${across - TICK} ${from}h${2 * TICK}M${across - TICK} ${to}h${2 * TICK}`;
  return html`<svg class="drawing">
      ${boxes.map(({ x, y, width, height }) => svg`<rect class="box" x=${x} y=${y} width=${width} height=${height}></rect>`)}
      <path d=${spans.map(line).join('')}></path>
    </svg>
    ${spans.map(drawLength)}`;
}

/** At the middle of what shows of the line. A line that is out of view has no number. */
function drawLength(span: Span): unknown {
  const { axis, from, to, across } = span;
  const [along, other] = axis === 'x' ? [innerWidth, innerHeight] : [innerHeight, innerWidth];
  if (to < 0 || from > along || across < 0 || across > other) return undefined;
  const unit = 1 / Math.min(1, screenScale());
  const middle = clamp((Math.max(from, 0) + Math.min(to, along)) / 2, 20 * unit, along - 20 * unit);
  const [left, top] =
    axis === 'x' ? [middle, Math.max(across, 26 * unit)] : [Math.min(across, other - 56 * unit), middle];
  return html`<span class="length ${axis}" ${setStyle({ left: `${left}px`, top: `${top}px` })}
    >${lengthOf(span)}</span
  >`;
}
