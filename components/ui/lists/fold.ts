import { css, html, nothing, type TemplateResult } from 'lit';
import { icon, icons } from '../look/icon.js';

export const foldStyles = css`
  .heading {
    position: relative;
    min-height: var(--tl-row);
  }
  .fold {
    align-self: stretch;
    gap: 6px;
    padding: 4px 6px 4px 2px;
    border-radius: 8px;
    font-weight: 600;
    text-align: left;
    overflow-wrap: anywhere;
  }
  .fold .icon {
    color: var(--tl-dim);
  }
  .fold[aria-expanded='false'] .icon {
    rotate: -90deg;
  }
`;

/** The button in a `.heading` that folds what follows it. */
export function foldButton(
  title: unknown,
  expanded: boolean,
  toggle: () => void,
  count?: unknown,
): TemplateResult {
  return html`<button type="button" class="fold across grow" aria-expanded=${expanded} @click=${toggle}>
    ${icon(icons.chevron)}
    <span class="grow">${title}</span>
    ${count === undefined ? nothing : html`<span class="dim" aria-hidden="true">${count}</span>`}
  </button>`;
}
