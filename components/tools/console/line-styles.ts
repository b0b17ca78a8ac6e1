import { css } from 'lit';

export const lineStyles = css`
  .line {
    padding: 6px 10px 0 calc(10px + var(--depth) * 14px);
    /* A rule for each group that it is in. */
    background: repeating-linear-gradient(to right, var(--tl-fill) 0 1px, #0000 0 14px) 16px 0 /
      calc(var(--depth) * 14px) 100% no-repeat;
    border-top: 1px solid var(--tl-line);
    font: 0.96em/1.4 var(--tl-mono);
  }
  .line.warn {
    color: var(--tl-edit);
  }
  .line:is(.error, .fault) {
    color: var(--tl-error);
  }
  .line:is(.warn, .error, .fault) {
    background-color: color-mix(in srgb, currentColor 6%, transparent);
  }
  .line.fault {
    font-weight: 700;
  }
  .said {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .group {
    display: flex;
    align-items: start;
    font-weight: 700;
  }
  .fold {
    display: grid;
    flex: none;
    place-items: center;
    width: 24px;
    height: 24px;
    margin: -4px 0 -4px -6px;
  }
  .fold[aria-expanded='false'] {
    rotate: -90deg;
  }
  .table {
    max-height: 20em;
    overflow: auto;
    white-space: pre;
    scrollbar-width: thin;
  }
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: 2px 8px;
    border: 1px solid var(--tl-fill);
    text-align: left;
  }
  .about {
    gap: 1ch;
    min-height: 24px;
    font: 0.9em/1.5 var(--tl-font);
    white-space: nowrap;
  }
  .about button {
    min-width: 24px;
    height: 24px;
  }
  .about .icon-button {
    width: 24px;
    margin: 0 -4px;
  }
  .error .object,
  .fault .object {
    color: inherit;
  }
  .object {
    color: var(--tl-tag);
    text-align: left;
  }
  .number {
    color: var(--tl-accent);
    text-decoration: underline dotted;
    cursor: ew-resize;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
`;
