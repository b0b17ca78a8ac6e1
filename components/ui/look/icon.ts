import { html, nothing, type TemplateResult } from 'lit';

export const icons = {
  close: 'M4 4l8 8m0-8l-8 8',
  collapse: 'M4 8h8',
  expand: 'M3.5 3.5h9v9h-9z',
  chevron: 'M4 6l4 4 4-4',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  left: 'M13 8H3M7 4L3 8l4 4',
  right: 'M3 8h10M9 4l4 4-4 4',
  refresh: 'M13 8a5 5 0 11-1.8-3.8M11.8 1.6v3h-3',
  pick: 'M13 6V2.5H2.5V13H6M8 8l6 2.2-2.6 1.2L10.2 14z',
  code: 'M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5',
  save: 'M8 2.5V10M5 7l3 3 3-3M3 13h10',
  resetAll: 'M3 8a5 5 0 101.8-3.8M4.2 1.6v3h3',
  copy: 'M6 6h7v7H6zM3 10V3h7',
  link: 'M7 9a2.5 2.5 0 003.5 0l2-2A2.5 2.5 0 009 3.5l-.7.7M9 7a2.5 2.5 0 00-3.5 0l-2 2A2.5 2.5 0 007 12.5l.7-.7',
  more: 'M3.5 8h.01M8 8h.01M12.5 8h.01',
  pin: 'M5.5 2.5h5M6.5 2.5v4L4.5 10h7L9.5 6.5v-4M8 10v3.5',
  redo: 'M10 2.5l3 3-3 3M13 5.5H6.5a3.75 3.75 0 000 7.5h3',
  timer: 'M3 9a5 5 0 1010 0A5 5 0 103 9M8 6.5V9l1.5 1M6.5 1.8h3',
  reset: 'M6 2.5l-3 3 3 3M3 5.5h6.5a3.75 3.75 0 010 7.5H6.5',
  search: 'M2.5 7a4.5 4.5 0 109 0 4.5 4.5 0 10-9 0M10.4 10.4l3.4 3.4',
  play: 'M5 3.2v9.6L12.8 8z',
  spinner: 'M8 2.5A5.5 5.5 0 112.5 8',
  eyedropper: 'M8 4l4 4M9.5 5.5l2-2.6a1.2 1.2 0 011.6 1.6l-2.6 2M9 5.5L3.5 11 3 13l2-.5L10.5 7',
};

/** Path data for a 16 × 16 box, as a decorative icon. */
export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path}></path></svg>`;
}

/**
 * A button that shows only an icon.
 * @param state `disabled` only says so, since the attribute would drop the focus.
 */
export function iconButton(
  name: string,
  path: string,
  click: (event: Event) => void,
  { pressed, disabled, tabIndex }: { pressed?: boolean; disabled?: boolean; tabIndex?: number } = {},
): TemplateResult {
  return html`<button
    type="button"
    class="icon-button"
    tabindex=${tabIndex ?? nothing}
    aria-label=${name}
    title=${name}
    aria-pressed=${pressed ?? nothing}
    aria-disabled=${disabled ?? nothing}
    @click=${click}
  >
    ${icon(path)}
  </button>`;
}
