import { html, type TemplateResult } from 'lit';

export function textButton(
  label: string,
  click: (event: Event) => unknown,
  { primary = false, disabled = false } = {},
): TemplateResult {
  return html`<button
    type="button"
    class="button ${primary && !disabled ? 'primary' : ''}"
    ?disabled=${disabled}
    @click=${click}
  >
    ${label}
  </button>`;
}
