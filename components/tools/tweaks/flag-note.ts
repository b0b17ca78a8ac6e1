import { html, nothing, type TemplateResult } from 'lit';
import type { FlagTweak } from '../../../src/core/flags/flag-tweak.js';
import { history } from '../../../src/core/history.js';
import { labelOf } from '../../../src/core/paths.js';

const NAMES: Record<string, string> = {
  test: 'Set by a test',
  edit: 'Forced',
  default: 'Follows its default',
};

/** Which layer gave a flag its value. It opens to show what each one holds. */
export function flagNote(flag: FlagTweak): TemplateResult {
  const { path, cell, layers } = flag;
  const { source } = flag.shown;
  const name = Object.hasOwn(NAMES, source) ? NAMES[source] : `Follows ${source}`;
  const force = (): void => history.edit([[path, cell.edited ? undefined : cell.value]]);
  const verb = cell.edited ? 'Follow' : 'Force';
  return html`<div class="flag note">
    <details class="grow">
      <summary class=${source === 'edit' ? 'changed' : 'dim'}>
        ${flag.isUnread ? 'Not read by the app yet' : name}
      </summary>
      <dl>
        ${layers.map(
          (layer) =>
            html`<dt class=${layer.source === source ? '' : 'dim'}>${layer.source}</dt>
              <dd class="mono ${layer.source === source ? '' : 'dim'}">${String(layer.value ?? '–')}</dd>`,
        )}
      </dl>
    </details>
    ${source === 'test' ? nothing : html`<button type="button" class="link" aria-label="${verb} ${labelOf(path)}" @click=${force}>${verb}</button>`}
  </div>`;
}
