import { css } from 'lit';

export const panelStyles = css`
  .panel {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }
  .scroller {
    padding: 0 10px 8px;
  }
  .item {
    padding: 2px 0 2px calc(var(--tl-depth) * 10px);
  }
  .heading {
    position: relative;
    display: flex;
    align-items: center;
    min-height: var(--tl-row);
  }
  .heading.edited::before {
    content: '';
    position: absolute;
    left: -7px;
    width: 4px;
    height: 4px;
    border-radius: 2px;
    background: var(--tl-edit);
  }
  .fold {
    display: flex;
    align-items: center;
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
  .action {
    display: flex;
    align-items: center;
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
  .empty {
    flex: 1 1 auto;
    margin: 0;
    padding: 20px 16px 24px;
    line-height: 1.7;
    text-align: center;
    overflow-wrap: anywhere;
  }
`;
