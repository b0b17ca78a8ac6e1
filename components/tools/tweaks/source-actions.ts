import { css, html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../../src/base/counted.js';
import { getSetup } from '../../../src/base/setup.js';
import type { Cell } from '../../../src/core/cell.js';
import { labelOf } from '../../../src/core/paths.js';
import { getStore } from '../../../src/core/store.js';
import { icon, iconButton, icons } from '../../ui/look/icon.js';
import type { Status } from '../../ui/look/status.js';
import { textButton } from '../../ui/look/text-button.js';
import { textToCopy } from './copied-texts.js';

export const sourceStyles = css`
  .saved ul {
    flex-basis: 100%;
    max-height: 110px;
    margin: 0 0 4px;
    padding: 0;
    line-height: 1.6;
    list-style: none;
  }
`;

/** The panel's ways back into the source: through the dev server if there is one, else by the clipboard. */
export class SourceActions {
  private isSaving = false;

  /** @param keepFocus For when the focused button is about to go. */
  constructor(
    private readonly status: Status,
    private readonly keepFocus: () => void,
  ) {}

  private async ask(request: () => Promise<void> | undefined): Promise<void> {
    try {
      await request();
      this.status.show();
    } catch (error) {
      this.status.fail(error);
    }
  }

  private save(cells: Cell[]): void {
    this.keepFocus();
    if (this.isSaving) return;
    this.isSaving = true;
    void this.ask(() => getSetup()?.dev?.save(cells.map(({ path }) => path))).then(
      () => (this.isSaving = false),
    );
  }

  renderMainButton(edited: Cell[]): TemplateResult {
    const hasServer = !!getSetup()?.dev;
    const code = (): string | Promise<string> => textToCopy(({ editsAsCode }) => editsAsCode(getStore()));
    const copy = (): unknown => this.status.copy(code(), () => ({ text: 'Code copied' }));
    const disabled = !edited.length;
    return hasServer
      ? textButton('Save to source', () => this.save(edited), { primary: true, disabled })
      : textButton('Copy as code', copy, { disabled });
  }

  /** For a field's slot. */
  renderRowButtons(cell: Cell): TemplateResult | typeof nothing {
    const dev = getSetup()?.dev;
    if (!dev) return nothing;
    const label = labelOf(cell.path);
    return html`<button
        type="button"
        class="icon-button in-editor"
        tabindex="-1"
        aria-label="Open ${label} in the editor"
        aria-keyshortcuts="Alt+Enter"
        title="Open in the editor (Alt+Enter)"
        @click=${() => this.openInEditor(cell.path)}
      >
        ${icon(icons.code)}
      </button>
      ${cell.edited ? iconButton(`Save ${label}`, icons.save, () => this.save([cell])) : nothing}`;
  }

  openInEditor(path: string): void {
    void this.ask(() => getSetup()?.dev?.openInEditor(path));
  }

  renderResult(): TemplateResult | typeof nothing {
    const dev = getSetup()?.dev;
    if (!dev?.result) return nothing;
    const { written, skipped } = dev.result;
    const dismiss = (): void => {
      this.keepFocus();
      dev.dismissResult();
    };
    return html`<div class="notice saved" role="status">
      <b class="grow"
        >Wrote ${counted(written.length, 'value')}${skipped.length ? `, skipped ${skipped.length}` : ''}</b
      >
      ${iconButton('Dismiss', icons.close, dismiss)}
      <ul class="scroller" tabindex="0" aria-label="Saved values">
        ${skipped.map(({ path, reason }) => html`<li class="error">${path}: ${reason}</li>`)}
        ${written.map(({ path, value, where }) => html`<li>${path} = <span class="mono">${String(value)}</span> <span class="dim">${where}</span></li>`)}
      </ul>
    </div>`;
  }
}
