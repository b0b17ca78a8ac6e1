import { css } from 'lit';
import { MARGIN, MIN_HEIGHT, MIN_WIDTH } from './window-frame.js';

// The window is placed with `left` and `top`. A transform would become the containing block of fixed children.
export const windowStyles = css`
  :host {
    --tl-fit-width: min(max(var(--tl-width, 340px), ${MIN_WIDTH}px), 100% - 2 * ${MARGIN}px);
    --tl-least: ${MIN_HEIGHT}px;
    --tl-top: clamp(${MARGIN}px, var(--tl-y, 16px), 100% - var(--tl-least) - ${MARGIN}px);
    position: absolute;
    top: var(--tl-top);
    left: clamp(
      ${MARGIN}px,
      var(--tl-x, calc(100% - var(--tl-fit-width) - 16px)),
      100% - var(--tl-fit-width) - ${MARGIN}px
    );
    display: flex;
    width: var(--tl-fit-width);
    height: var(--tl-height, auto);
    min-height: var(--tl-least);
    max-height: calc(100% - var(--tl-top) - var(--tl-keyboard) - 2 * ${MARGIN}px);
    pointer-events: auto;
  }
  :host([collapsed]) {
    --tl-least: calc(var(--tl-button) + 14px);
    height: auto;
  }
  .window {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    border-radius: 14px;
    outline: none;
    background: var(--tl-bg);
    box-shadow:
      0 0 0 1px var(--tl-line),
      0 18px 44px #0004;
  }
  .bar {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding: 7px 8px;
    cursor: grab;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .bar:active {
    cursor: grabbing;
  }
  /* A shadow marks each side that has more tabs. The first two layers scroll along, and cover it at the ends. */
  [role='tablist'] {
    position: relative;
    display: flex;
    overflow: auto hidden;
    overscroll-behavior: contain;
    scrollbar-width: none;
    background:
      linear-gradient(var(--tl-bg) 0 0) left / 12px no-repeat local,
      linear-gradient(var(--tl-bg) 0 0) right / 12px no-repeat local,
      linear-gradient(to right, var(--tl-fill), transparent) left / 10px no-repeat,
      linear-gradient(to left, var(--tl-fill), transparent) right / 10px no-repeat;
  }
  [role='tab'] {
    flex: 0 1 auto;
    min-width: 24px;
  }
  @media (pointer: coarse) {
    [role='tab'] {
      min-width: var(--tl-button);
    }
  }
  /* Reversed, so that where there is no room for both, it is the icon that wraps out of view. */
  [role='tab'][aria-selected='true'] {
    display: flex;
    flex: none;
    flex-flow: row-reverse wrap;
    justify-content: center;
    gap: 0 6px;
    width: auto;
    max-width: min(12em, 100%);
    padding: 0 8px;
    overflow: hidden;
    background: var(--tl-field);
    color: var(--tl-text);
    font-weight: 600;
    line-height: var(--tl-button);
  }
  [aria-selected='true'] .icon {
    color: var(--tl-accent);
  }
  .move {
    flex: 1;
    align-self: stretch;
    min-width: 24px;
    border-radius: 8px;
    cursor: inherit;
    touch-action: none;
  }
  [role='tabpanel'] {
    display: flex;
    flex-direction: column;
    border-top: 1px solid var(--tl-line);
    border-radius: 0 0 14px 14px;
  }
  /* A view that is one element and brings its own layout fills the tab. Anything else gets a margin. */
  .view {
    padding: 10px;
  }
  .view:has(> [data-tl-fill]) {
    display: contents;
  }
  .failure {
    display: grid;
    justify-items: start;
    gap: 8px;
    padding: 14px;
    overflow-wrap: anywhere;
  }
  .grip {
    position: absolute;
    touch-action: none;
  }
  .grip.w,
  .grip.e {
    inset-block: 14px;
    width: 8px;
    cursor: ew-resize;
  }
  .grip.s {
    inset: auto 14px -5px;
    height: 8px;
    cursor: ns-resize;
  }
  .grip.w {
    left: -6px;
  }
  .grip.e {
    right: -6px;
  }
  .grip.sw,
  .grip.se {
    bottom: -14px;
    width: 24px;
    height: 24px;
    border-radius: 8px;
  }
  .grip.sw {
    left: -14px;
    cursor: nesw-resize;
  }
  .grip.se {
    right: -14px;
    cursor: nwse-resize;
  }
  :host([sheet]) {
    inset: auto 0 var(--tl-keyboard);
    width: auto;
    max-height: calc(95% - var(--tl-keyboard));
  }
  :host([sheet]:not([collapsed])) {
    height: var(--tl-sheet, 54%);
  }
  :host([sheet][roomy]:not([collapsed])) {
    height: var(--tl-sheet, 78%);
  }
  :host([sheet]) .window {
    border-radius: 16px 16px 0 0;
    /* The first shadow fills the safe-area inset below the sheet. */
    box-shadow:
      0 60px 0 var(--tl-bg),
      0 0 0 1px var(--tl-line),
      0 -8px 32px #0003;
  }
  :host([sheet]) .bar {
    gap: 0;
    padding: 24px 0 6px 6px;
  }
  :host([sheet]) [role='tablist'] {
    flex: 1;
    gap: 0;
  }
  :host([sheet]) [role='tab'] {
    flex: none;
  }
  /* The title gives way, to keep the built-in tabs in view. With more, they scroll anyway. */
  :host([sheet]) [role='tablist']:not(:has(> :nth-child(7))) [aria-selected='true'] {
    flex-shrink: 1;
    min-width: 72px;
    padding: 0 6px;
    font-size: min(1em, 13px);
  }
  :host([sheet]) .move {
    position: absolute;
    inset: 0 0 auto;
    width: 100%;
    height: 24px;
  }
  :host([sheet]) .move::before {
    content: '';
    position: absolute;
    inset: 10px calc(50% - 18px);
    border-radius: 2px;
    background: var(--tl-fill);
  }
  :host([sheet]) .grip {
    display: none;
  }
  @media (forced-colors: active) {
    .window,
    [aria-selected='true'] {
      border: 1px solid;
    }
  }
`;
