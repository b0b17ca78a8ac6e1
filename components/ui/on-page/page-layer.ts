import { css, html, type TemplateResult } from 'lit';
import { nameParts } from '../../../src/page/element-name.js';

/**
 * For an element that draws on the page from inside a tool. Nothing between it and the overlay's popover is a
 * stacking context, so a negative z-index puts it over the page and under the window. It is measured in the
 * page's pixels, so a label or a handle in it needs `--tl-magnify` for its usual size.
 */
export const pageLayerStyles = css`
  :host {
    position: fixed;
    inset: 0;
    z-index: -1;
    zoom: calc(1 / var(--tl-magnify, 1));
    pointer-events: none;
    forced-color-adjust: none;
  }
`;

/** An element's name, with its tag in color. */
export function elementLabel(element: Element): TemplateResult {
  const [tag, rest] = nameParts(element);
  return html`<span class="tag">${tag}</span>${rest}`;
}
