import { css, html, type TemplateResult } from 'lit';
import { formatLength } from '../../../src/page/element-name.js';
import { boxModelOf, type Sides } from '../../../src/page/geometry.js';

export const boxDiagramStyles = css`
  .ring {
    position: relative;
    display: grid;
    grid-template: 19px auto 19px / minmax(30px, auto) 1fr minmax(30px, auto);
    place-items: center;
    width: 100%;
    border-radius: 6px;
    font: 11.5px/1 var(--tl-mono);
  }
  .ring > :is(.top, .bottom) {
    grid-column: 1 / -1;
  }
  .ring > small {
    position: absolute;
    top: 5px;
    left: 6px;
    font: 9.5px/1 var(--tl-font);
  }
  .ring.margin {
    background: light-dark(#fde7cf, #4a3520);
  }
  .ring.border {
    background: light-dark(#fbf1c2, #4b4522);
  }
  .ring.padding {
    background: light-dark(#d8efd9, #25432b);
  }
  .ring .content {
    width: 100%;
    padding: 7px 2px;
    border-radius: 4px;
    background: light-dark(#d5e6fb, #23405f);
    text-align: center;
  }
`;

/** An element's margin, border, padding and content, one inside the other. */
export function boxDiagram(element: Element): TemplateResult {
  const { margin, border, padding, boxes } = boxModelOf(element);
  const ring = (name: string, sides: Sides, inner: TemplateResult): TemplateResult => {
    const [top, right, bottom, left] = sides.map(formatLength);
    return html`<div class="ring ${name}" role="group" aria-label="${name} ${top} ${right} ${bottom} ${left}">
      <small>${name}</small><span class="top">${top}</span><span>${left}</span>${inner}<span>${right}</span
      ><span class="bottom">${bottom}</span>
    </div>`;
  };
  const { width, height } = boxes.content;
  const padded = ring(
    'padding',
    padding,
    html`<span class="content">${formatLength(width)} × ${formatLength(height)}</span>`,
  );
  return ring('margin', margin, border.some(Boolean) ? ring('border', border, padded) : padded);
}
