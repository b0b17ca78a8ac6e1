import { css } from 'lit';

export const styleListStyles = css`
  :host {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 4px 8px;
  }
  :host > * {
    grid-column: 1 / -1;
  }
  :host > .half {
    grid-column: auto;
  }
  .origin {
    gap: 8px;
    min-height: 24px;
    margin-bottom: -2px;
    padding: 0 4px 0 2px;
    font-size: 0.92em;
  }
  .origin:not(:first-child) {
    margin-top: 4px;
  }
  .origin .grow {
    flex: 1 1 40%;
  }
  .shared {
    flex: none;
  }
  .line > * {
    flex: 1;
  }
  /* A contrast ratio is of no use in part, unlike a long class name. */
  [data-property='color'] {
    --tl-remark-shrink: 0;
  }
  .chip {
    max-width: 9.5em;
    min-height: 24px;
    margin-right: 2px;
    padding: 0 5px;
    border-radius: 5px;
    font-size: 0.88em;
  }
  .half .chip {
    max-width: 5.5em;
  }
  .chip:hover,
  .chip[aria-expanded='true'] {
    background: color-mix(in srgb, var(--tl-text) 8%, transparent);
  }
  .beneath {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    margin-left: 4px;
    padding-left: 10px;
    border-left: 2px solid var(--tl-fill);
  }
  .beneath .note {
    padding: 0;
  }
  .choice {
    justify-content: space-between;
    gap: 8px;
    font-size: 0.92em;
  }
  .in-editor {
    display: none;
    height: calc(var(--tl-row) - 6px);
  }
  @media (hover: hover) {
    .style:not(.half):hover .in-editor {
      display: inline-grid;
    }
  }
`;
