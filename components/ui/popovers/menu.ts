import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Segment } from '../fields/segments.js';
import { icon, icons } from '../look/icon.js';

export const menuStyles = css`
  .menu {
    position: relative;
    align-self: stretch;
    gap: 4px;
    min-width: 0;
    padding: 4px;
    text-align: right;
    overflow-wrap: anywhere;
  }
  .menu .icon {
    color: var(--tl-dim);
  }
  .menu:has(:focus-visible) {
    border-radius: 6px;
    outline: 2px solid var(--tl-accent);
    outline-offset: -2px;
  }
  .menu select {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    background: var(--tl-bg);
    opacity: 0;
    cursor: pointer;
  }
`;

/**
 * A native `<select>`, unseen, over text of our own. That text can wrap, so a long choice is read in full.
 * @param text What to show while closed. Default: the selected choice's label.
 */
export function menu<Value>(
  { name, description, text }: { name: string; description?: string; text?: string },
  choices: readonly Segment<Value>[],
  selected: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const current = choices.find(({ value }) => value === selected);
  const changed = (event: Event): void => {
    const choice = choices[(event.target as HTMLSelectElement).selectedIndex];
    if (choice) choose(choice.value);
  };
  return html`<span class="menu across">
    <span aria-hidden="true">${text ?? current?.label}</span>${icon(icons.chevron)}
    <select aria-label=${name} aria-description=${description ?? nothing} @change=${changed}>
      ${choices.map(
        (choice) =>
          html`<option value=${String(choice.value)} .selected=${live(choice === current)}>
            ${choice.label}
          </option>`,
      )}
      ${current ? nothing : html`<option disabled .selected=${live(true)}>–</option>`}
    </select>
  </span>`;
}
