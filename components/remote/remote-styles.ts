import { css } from 'lit';

export const remoteStyles = css`
  :host {
    position: fixed;
    inset: 0;
    overflow: auto;
    background: color-mix(in srgb, var(--tl-field) 70%, light-dark(#fff, #000));
    color: var(--tl-text);
    font: 12px/1.3 var(--tl-font);
  }
  main {
    display: grid;
    grid-template:
      'devices tweaks console' minmax(0, auto) 'info tweaks console' minmax(0, 1fr)
      / 300px 360px minmax(340px, 1fr);
    gap: 12px;
    height: 100%;
    min-height: 520px;
    padding: 12px;
  }
  @media (max-width: 1060px) {
    main {
      grid-template: 'devices info' minmax(0, 300px) 'tweaks console' minmax(480px, 1fr) / 1fr 1fr;
      height: auto;
    }
    section {
      max-height: 80vh;
    }
  }
  @media (max-width: 700px) {
    main {
      grid-template: 'devices' 'tweaks' 'console' 'info' / minmax(0, 1fr);
    }
  }
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    border: 1px solid var(--tl-line);
    border-radius: 14px;
    background: var(--tl-bg);
  }
  h1,
  h2 {
    margin: 0;
    padding: 12px 14px;
    border-bottom: 1px solid var(--tl-line);
    font: inherit;
    font-weight: 600;
  }
  .waiting {
    grid-area: tweaks / tweaks / console / console;
  }
  .device {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 2px 8px;
    padding: 8px 10px;
    text-align: left;
  }
  .device[aria-current='true'] {
    outline: 1.5px solid var(--tl-accent);
    outline-offset: -1.5px;
  }
  .device:focus-visible {
    outline-width: 3px;
  }
  .device > * {
    grid-column: 2;
  }
  .device::before {
    content: '';
    align-self: center;
    border: 4px solid var(--tl-accent);
    border-radius: 50%;
  }
  .device.away::before {
    border-color: var(--tl-fill);
  }
  summary {
    padding: 8px 10px;
    cursor: pointer;
  }
  .qr {
    width: 190px;
  }
`;
