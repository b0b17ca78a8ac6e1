import { css, html, type TemplateResult } from 'lit';
import { getSetup } from '../../../src/base/setup.js';
import type { SourcePlace } from '../../../src/page/source/source-place.js';
import type { Inspector } from './inspect-view.js';

export const placeLinkStyles = css`
  .place {
    flex: 0 1 auto;
    min-width: 0;
    min-height: 24px;
    border-radius: 4px;
    color: var(--tl-dim);
    align-content: center;
  }
  button.place {
    text-decoration: underline;
    text-decoration-color: var(--tl-fill);
    text-underline-offset: 3px;
  }
  button.place:hover {
    color: var(--tl-accent);
    text-decoration-color: currentColor;
  }
`;

export const shortPlace = ({ file, line }: SourcePlace): string => `${file.split('/').at(-1)}:${line}`;

/** A file's name and a line. Under a dev server it opens the editor there. */
export function placeLink(inspector: Inspector, place: SourcePlace): TemplateResult {
  const whole = `${place.file}:${place.line}`;
  if (!getSetup()?.dev) return html`<span class="place clipped" title=${whole}>${shortPlace(place)}</span>`;
  return html`<button
    type="button"
    class="place clipped"
    title="Open ${whole} in the editor"
    @click=${() => inspector.open(place)}
  >
    ${shortPlace(place)}
  </button>`;
}
