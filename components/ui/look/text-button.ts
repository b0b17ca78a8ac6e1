import { html, nothing, type TemplateResult } from 'lit';

export function textButton(
  label: string,
  click: (event: Event) => unknown,
  { primary = false, disabled = false, name = '' } = {},
): TemplateResult {
  return html`<button
    type="button"
    class="button ${primary && !disabled ? 'primary' : ''}"
    aria-label=${name || nothing}
    ?disabled=${disabled}
    @click=${click}
  >
    ${label}
  </button>`;
}
