import { css } from 'lit';

export const panelStyles = css`
  .scroller {
    padding: 0 10px 8px;
  }
  /* A stacking context each, so that the browser paints only the row that has changed. */
  .item {
    isolation: isolate;
    padding: 2px 0 2px calc(var(--tl-depth) * 10px);
  }
  .item [inert] {
    opacity: 0.55;
  }
  .item .icon-button {
    height: calc(var(--tl-row) - 6px);
  }
  .flag {
    display: flex;
    align-items: start;
    padding-block: 0;
  }
  .flag :is(summary, .link) {
    min-height: calc(var(--tl-row) - 6px);
    align-content: center;
    cursor: pointer;
  }
  .flag dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px 12px;
    margin: 0 0 4px 12px;
  }
  .flag dd {
    margin: 0;
  }
  .in-editor {
    display: none;
  }
  @media (hover: hover) {
    .item:hover .in-editor {
      display: inline-grid;
    }
  }
  .action {
    justify-content: center;
    gap: 6px;
    width: 100%;
    min-height: var(--tl-row);
    padding-block: 6px;
    overflow-wrap: anywhere;
  }
  .action[aria-busy='true'] {
    color: var(--tl-dim);
    cursor: progress;
  }
  @media (prefers-reduced-motion: no-preference) {
    .action .icon {
      animation: spin 0.8s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
