import { css, html, type TemplateResult } from 'lit';

export const factStyles = css`
  .facts {
    display: grid;
    gap: 4px;
    margin: 0;
  }
  .facts > div {
    gap: 12px;
    min-height: var(--tl-row);
    padding: 6px 10px;
    overflow-wrap: anywhere;
  }
  dt {
    flex: none;
    max-width: 50%;
  }
  dd {
    margin: 0;
    text-align: right;
  }
`;

/** A value that cannot be edited, for a `<dl class="facts">`. */
export function factRow(name: string, value: unknown): TemplateResult {
  return html`<div class="across well">
    <dt>${name}</dt>
    <dd class="grow mono">${value}</dd>
  </div>`;
}
