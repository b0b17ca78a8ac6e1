import { css } from 'lit';

/** What every shadow root of ours starts from: sizes, buttons, icons and the frame of a tool. */
export const baseStyles = css`
  :host {
    --tl-row: 30px;
    --tl-button: 28px;
    --tl-input-size: 12px;
  }
  @media (pointer: coarse) {
    :host {
      --tl-row: 44px;
      --tl-button: 40px;
      /* iOS zooms into a smaller field. */
      --tl-input-size: 16px;
      font-size: 14px;
    }
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--tl-accent);
    outline-offset: -2px;
  }
  :where(button, input, select, textarea) {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  :where(input, select, textarea) {
    font-size: var(--tl-input-size);
  }
  ::placeholder {
    color: var(--tl-dim);
    opacity: 1;
  }
  :where(button) {
    cursor: pointer;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }
  button:disabled,
  .icon-button[aria-disabled='true'] {
    cursor: default;
    opacity: 0.45;
  }
  .icon {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .icon-button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: var(--tl-button);
    height: var(--tl-button);
    border-radius: 8px;
    color: var(--tl-dim);
  }
  /* Things in a line, and the rounded ground of a control. */
  .across,
  .side-by-side,
  .footer {
    display: flex;
    align-items: center;
  }
  .well,
  .button {
    border-radius: 8px;
    background: var(--tl-field);
  }
  .button {
    flex: none;
    min-height: var(--tl-button);
    padding: 0 10px;
    font-weight: 500;
  }
  .button.primary {
    background: var(--tl-accent);
    color: var(--tl-on-accent);
    font-weight: 600;
  }
  @media (hover: hover) {
    .icon-button:enabled:hover {
      background: color-mix(in srgb, var(--tl-text) 8%, transparent);
      color: var(--tl-text);
    }
    .button:enabled:hover {
      box-shadow: inset 0 0 0 100px color-mix(in srgb, var(--tl-text) 8%, transparent);
    }
  }
  .icon-button[aria-pressed='true'] {
    background: var(--tl-accent) !important;
    color: var(--tl-on-accent) !important;
  }
  .clipped {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .empty {
    flex: 1 1 auto;
    align-content: center;
    margin: 0;
    padding: 20px 16px 24px;
    line-height: 1.7;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .link {
    color: var(--tl-accent);
    font-weight: 600;
    text-decoration: underline;
    text-underline-offset: 2px;
  }
  .mono {
    font-family: var(--tl-mono);
    font-variant-numeric: tabular-nums;
  }
  .dim {
    color: var(--tl-dim);
  }
  .tag {
    color: var(--tl-tag);
  }
  .changed {
    color: var(--tl-edit);
  }
  .edited::before {
    content: '';
    position: absolute;
    left: -7px;
    border: 2px solid var(--tl-edit);
    border-radius: 2px;
  }
  .error {
    color: var(--tl-error);
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .note {
    margin: 0;
    padding: 4px 10px 2px;
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }
  .scroller {
    flex: 1 1 auto;
    min-height: 0;
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-color: var(--tl-fill) transparent;
    scrollbar-width: thin;
  }
  /* Rows, one under the other, and some of them side by side. */
  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 4px;
    padding: 10px;
  }
  .side-by-side {
    gap: 4px;
  }
  .side-by-side > :not(.icon-button) {
    flex: 1 1 auto;
    min-width: 0;
  }
  .footer {
    flex: none;
    gap: 6px;
    padding: 10px;
    border-top: 1px solid var(--tl-line);
  }
  @media (forced-colors: active) {
    .button,
    :where(input:not(.entry, [type='radio']), select) {
      border: 1px solid;
    }
    button[aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
`;

/** For the root element of a tool: it fills the window, and its parts stack. */
export const toolStyles = css`
  /* A panel takes the focus when a click lands on nothing, or the focused control goes. */
  :host,
  .panel {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  .panel[tabindex='-1'] {
    outline: none;
  }
  .panel.dropping {
    box-shadow: inset 0 0 0 2px var(--tl-accent);
  }
  .panel:is(:focus-visible, .dropping) {
    border-radius: 0 0 14px 14px;
  }
`;
