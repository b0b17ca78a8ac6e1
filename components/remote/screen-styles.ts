import { css } from 'lit';

export const screenStyles = css`
  .room {
    display: grid;
    flex: 1 1 0;
    place-content: center;
    min-height: 0;
    margin: 12px 12px 0;
    contain: size;
  }
  .phone {
    position: relative;
    overflow: clip;
    border-radius: 8px;
    box-shadow: 0 0 0 1px var(--tl-fill);
  }
  .phone:has(.glass:focus) {
    box-shadow: 0 0 0 2px var(--tl-accent);
  }
  .stale {
    opacity: 0.5;
  }
  .copy {
    transform-origin: 0 0;
  }
  iframe {
    border: 0;
    background: #fff;
  }
  .glass {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: default;
    resize: none;
    touch-action: none;
  }
  .focus {
    position: absolute;
    border-radius: 3px;
    outline: 2px solid var(--tl-accent);
  }
  #hint,
  .picking {
    flex: none;
    min-height: calc(var(--tl-row) + 8px);
    padding: 4px 12px;
    align-content: center;
    text-align: center;
  }
  .picker {
    height: var(--tl-row);
    padding: 0 8px;
  }
`;
