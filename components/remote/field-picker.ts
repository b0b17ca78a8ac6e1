import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { PickedField } from '../../src/link/remote/screen/screen-input.js';
import { iconButton, icons } from '../ui/look/icon.js';

/** Stands in for the list or the picker of a field on the device, which only a finger can open there. */
export function renderPicker(field: PickedField, fill: (value: string) => void, close: () => void): unknown {
  const passOn = ({ target }: Event): void => fill((target as PickedField).value);
  const name = 'Value on the device';
  const option = ({ value, label, selected, disabled }: HTMLOptionElement): TemplateResult =>
    html`<option .value=${value} ?selected=${selected} ?disabled=${disabled}>${label}</option>`;
  const picker =
    'options' in field
      ? html`<select class="picker well" aria-label=${name} @change=${passOn}>
          ${[...field.options].map(option)}
        </select>`
      : html`<input
          class="picker well"
          aria-label=${name}
          type=${field.type}
          .value=${field.value}
          @change=${passOn}
        />`;
  return keyed(
    field,
    html`<div class="side-by-side picking">${picker}${iconButton('Done', icons.close, close)}</div>`,
  );
}
