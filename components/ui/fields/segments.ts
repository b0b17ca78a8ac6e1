import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface Segment<Value> {
  value: Value;
  label: string;
}

export const segmentStyles = css`
  [role='radiogroup'] {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    min-width: 0;
  }
  .segment {
    position: relative;
    display: grid;
    place-items: center;
    min-width: var(--tl-button);
    min-height: calc(var(--tl-row) - 6px);
    padding: 2px 8px;
    border-radius: 6px;
    color: var(--tl-dim);
    overflow-wrap: anywhere;
  }
  .segment input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    cursor: pointer;
    appearance: none;
  }
  .segment:hover {
    color: var(--tl-text);
  }
  .segment:has(:checked) {
    background: var(--tl-fill);
    color: var(--tl-text);
  }
  @media (forced-colors: active) {
    .segment :checked {
      border: 1px solid;
    }
  }
`;

/** A few choices side by side, as native radio buttons. `name` must be unique in its shadow root. */
export function segments<Value>(
  { name, description }: { name: string; description?: string },
  choices: readonly Segment<Value>[],
  selected: Value,
  choose: (value: Value) => void,
): TemplateResult {
  return html`<div role="radiogroup" aria-label=${name} aria-description=${description ?? nothing}>
    ${choices.map(
      ({ value, label }) =>
        html`<label class="segment">
          <input
            type="radio"
            name=${name}
            .checked=${live(value === selected)}
            @change=${() => choose(value)}
          />
          ${label}
        </label>`,
    )}
  </div>`;
}
