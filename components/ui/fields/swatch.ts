import { css, html, type TemplateResult } from 'lit';
import { setStyle } from '../element/set-style.js';

/** What shows through a translucent color. */
export const checkers = css`repeating-conic-gradient(#c8c8cf 0 25%, #fff 0 50%) 0 0 / 8px 8px`;

export const swatchStyles = css`
  .swatch {
    display: inline-block;
    flex: none;
    width: 1.35em;
    height: 1.35em;
    overflow: hidden;
    border-radius: 5px;
    background: ${checkers};
    vertical-align: middle;
    forced-color-adjust: none;
  }
  .swatch > span {
    display: block;
    height: 100%;
    border-radius: inherit;
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--tl-text) 18%, transparent);
  }
`;

export function swatch(color: string): TemplateResult {
  return html`<span class="swatch"><span ${setStyle({ 'background-color': color })}></span></span>`;
}
