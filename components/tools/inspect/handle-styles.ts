import { css } from 'lit';

export const handleStyles = css`
  :host {
    overflow: clip;
  }
  tl-highlight {
    zoom: 1;
  }
  .handle,
  .value {
    position: absolute;
    top: 0;
    left: 0;
    zoom: var(--tl-magnify, 1);
  }
  .handle {
    display: grid;
    place-items: center;
    width: var(--tl-reach);
    height: var(--tl-reach);
    margin: calc(var(--tl-reach) / -2);
    border-radius: 35%;
    outline: none;
    pointer-events: auto;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .handle::before {
    content: '';
    width: 3px;
    height: 12px;
    border-radius: 6px;
    background: #1fa94c;
    box-shadow:
      0 0 0 1px #fff,
      0 1px 3px 1px #0006;
    rotate: var(--tl-turn);
  }
  .margin::before {
    background: #ef8318;
  }
  .gap::before {
    background: #d6339f;
  }
  .radius::before {
    width: 7px;
    height: 7px;
    background: #3d8bfd;
  }
  .handle:is(:hover, :focus-visible, :active)::before {
    scale: 1.4;
  }
  @media (pointer: coarse) {
    .handle::before {
      width: 5px;
      height: 18px;
    }
    .radius::before {
      width: 12px;
      height: 12px;
    }
  }
  .value {
    display: grid;
    gap: 2px;
    padding: 4px 8px;
    border-radius: 6px;
    background: var(--tl-bg);
    box-shadow:
      0 0 0 1px var(--tl-line),
      0 2px 8px #0005;
    font-size: 11.5px;
    text-align: center;
    white-space: nowrap;
  }
  small {
    font-size: 10.5px;
  }
`;
