import { css } from 'lit';

export const networkStyles = css`
  .toolbar {
    padding-top: 2px;
  }
  select {
    width: 6.6em;
    height: var(--tl-row);
    padding: 0 0 0 4px;
    text-overflow: ellipsis;
  }
  .footer tl-switch-field {
    flex: 0 0 8.6em;
  }
  h3 {
    margin: 0;
    font: inherit;
  }
  tl-request-list,
  tl-request-detail {
    flex-basis: 0;
  }
  .footer {
    flex-wrap: wrap;
    justify-content: flex-end;
    padding-block: 6px;
  }
  .footer label {
    flex: 1 0 auto;
    gap: 6px;
    min-height: var(--tl-button);
    cursor: pointer;
  }
  .footer input {
    width: 16px;
    height: 16px;
    accent-color: var(--tl-accent);
  }
`;
