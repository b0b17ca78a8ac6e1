import { css } from 'lit';
import { checkers } from './swatch.js';

export const colorPickerStyles = css`
  :host {
    box-sizing: border-box;
    width: min(max(280px, 9 * var(--tl-row)), 100% - 16px);
    max-height: calc(100% - 16px);
    padding: 10px;
    border: 0;
    border-radius: 12px;
    background: var(--tl-bg);
    box-shadow:
      0 0 0 1px var(--tl-fill),
      0 12px 32px #0005;
    color: var(--tl-text);
    overscroll-behavior: contain;
  }
  .picker {
    display: grid;
    gap: 8px;
    outline: none;
  }
  .line {
    gap: 4px;
  }
  .line > tl-number-field {
    flex: 1 1 auto;
  }
  .area {
    position: relative;
    height: 140px;
    border-radius: 8px;
    outline-offset: 1px;
    /* Mixed in the space that the numbers are in, so what is under the handle is the color. */
    background:
      linear-gradient(transparent, #000), linear-gradient(90deg in var(--tl-space), #fff, var(--tl-hue));
    cursor: crosshair;
    touch-action: none;
    forced-color-adjust: none;
  }
  .handle {
    position: absolute;
    width: 14px;
    height: 14px;
    margin: -7px;
    border: 2px solid #fff;
    border-radius: 50%;
    background: var(--tl-solid);
    box-shadow: 0 0 0 1px #0006;
  }
  .strips {
    display: grid;
  }
  [type='range'] {
    width: 100%;
    height: calc(var(--tl-row) - 6px);
    padding: calc(var(--tl-row) / 2 - 9px) 0;
    border-radius: 6px / 50%;
    background: var(--tl-track);
    background-clip: content-box;
    cursor: pointer;
    appearance: none;
    touch-action: none;
    forced-color-adjust: none;
  }
  .alpha {
    --tl-track: linear-gradient(90deg, transparent, var(--tl-solid)), ${checkers};
  }
  ::-webkit-slider-thumb {
    width: 16px;
    height: 16px;
    border: 3px solid #fff;
    border-radius: 50%;
    box-shadow: 0 0 0 1px #0006;
    appearance: none;
  }
  ::-moz-range-thumb {
    width: 10px;
    height: 10px;
    border: 3px solid #fff;
    border-radius: 50%;
    background: none;
    box-shadow: 0 0 0 1px #0006;
  }
  .swatch {
    width: 32px;
    height: 32px;
    margin-right: 6px;
    border-radius: 8px;
  }
  .segment {
    flex: auto;
    padding-inline: 4px;
  }
`;
