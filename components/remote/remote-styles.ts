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
  main.tall {
    /* As wide as the screen is at the section's height, where there is room for that. */
    --screen: clamp(240px, (100vh - 116px) * var(--shape) + 26px, 100vw - 980px);
    grid-template:
      'devices screen tweaks console' minmax(0, auto) 'info screen tweaks console' minmax(160px, 1fr)
      / 260px var(--screen) minmax(340px, 360px) minmax(320px, 1fr);
  }
  main.wide {
    grid-template:
      'devices screen tweaks' minmax(0, 3fr) 'info console tweaks' minmax(0, 2fr)
      / 260px minmax(0, 1fr) 340px;
  }
  @media (max-width: 1219px) {
    main.tall {
      grid-template:
        'devices screen tweaks' minmax(0, 3fr) 'info screen console' minmax(0, 2fr)
        / 260px minmax(0, 1fr) 360px;
    }
  }
  @media (max-width: 1060px) {
    main.with-screen {
      grid-template:
        'devices info' minmax(0, 300px) 'screen tweaks' max(480px, 80vh) 'console console' 400px
        / minmax(0, 1fr) minmax(0, 1fr);
    }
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
    main.with-screen {
      grid-template:
        'devices' 'screen' min(80vh, (100vw - 50px) / var(--shape) + 110px) 'tweaks' 'console' 'info'
        / minmax(0, 1fr);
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
  .with-screen .waiting {
    grid-area: screen / screen / -1 / -1;
  }
  @media (max-width: 1060px) {
    .with-screen .waiting {
      grid-area: screen / 1 / screen / -1;
    }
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
  .flows,
  .flows ul,
  .run {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    margin: 0;
    padding: 0;
  }
  .flows {
    margin-top: 6px;
    padding-top: 10px;
    border-top: 1px solid var(--tl-line);
  }
  .flows select {
    height: var(--tl-row);
    padding: 0 6px;
  }
  .run {
    gap: 2px;
    padding: 8px 10px;
    overflow-wrap: anywhere;
  }
  .run .button {
    margin-top: 4px;
    background: var(--tl-bg);
  }
  summary {
    padding: 8px 10px;
    cursor: pointer;
  }
  .qr {
    width: 190px;
  }
`;
