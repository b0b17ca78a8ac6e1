import { css } from 'lit';

/** The mark of a recording. */
export const dotStyles = css`
  .dot {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--tl-error);
    forced-color-adjust: none;
  }
`;

export const listStyles = css`
  ol,
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .line {
    gap: 8px;
    width: 100%;
    min-height: var(--tl-row);
    padding: 0 10px;
    border-radius: 8px;
    text-align: left;
  }
  .line > :not(.grow) {
    flex: none;
  }
  .chooser .menu {
    justify-content: space-between;
    min-height: var(--tl-row);
    padding: 4px 10px;
  }
`;
