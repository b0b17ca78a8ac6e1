import { css, html, type TemplateResult } from 'lit';

export const shortLabelStyles = css`
  .said {
    font-size: 0;
    line-height: 0;
  }
  .label {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .remark {
    flex: 0 1000 auto;
    min-width: 0;
    overflow: hidden;
    font-size: 0.92em;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;

/** A label without its start, which the row above has said. It is still read out whole. */
export function shortLabel(label: string, said: string): TemplateResult {
  return html`<span class="said">${said}</span>${label.slice(said.length)}`;
}
