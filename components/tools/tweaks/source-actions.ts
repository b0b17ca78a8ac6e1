import { html, nothing, type TemplateResult } from 'lit';
import { getSetup } from '../../../src/base/setup.js';
import type { Cell, Owner } from '../../../src/core/cell.js';
import { labelOf } from '../../../src/core/paths.js';
import { getStore } from '../../../src/core/store.js';
import { isRulePath } from '../../../src/page/network/group.js';
import { onDemand } from '../../ui/element/on-demand.js';
import { icon, iconButton, icons } from '../../ui/look/icon.js';
import type { Status } from '../../ui/look/status.js';
import { textButton } from '../../ui/look/text-button.js';
import { textToCopy } from './copied-texts.js';

const saveResult = onDemand(async () => (await import('./save-result.js')).renderSaveResult);

/** The panel's ways back into the source: through the dev server if there is one, else by the clipboard. */
export class SourceActions {
  #isSaving = false;

  /** @param keepFocus For when the focused button is about to go. */
  constructor(
    private readonly status: Status,
    private readonly keepFocus: () => void,
  ) {}

  async #ask(request: () => Promise<void> | undefined): Promise<void> {
    try {
      await request();
      this.status.show();
    } catch (error) {
      this.status.fail(error);
    }
  }

  #save(cells: { path: string }[], replace?: Record<string, string>): void {
    this.keepFocus();
    if (this.#isSaving) return;
    this.#isSaving = true;
    void saveResult.load?.();
    const paths = cells.map(({ path }) => path);
    void this.#ask(() => getSetup()?.dev?.save(paths, replace)).then(() => (this.#isSaving = false));
  }

  renderMainButton(edited: Cell[]): TemplateResult {
    const hasServer = !!getSetup()?.dev;
    const code = (): string | Promise<string> => textToCopy(({ editsAsCode }) => editsAsCode(getStore()));
    const copy = (): unknown => this.status.copy(code(), 'Code copied');
    // A rule for requests has no place in the source.
    const saved = edited.filter(({ path }) => !isRulePath(path));
    const disabled = !saved.length;
    return hasServer
      ? textButton('Save to source', () => this.#save(saved), { primary: true, disabled })
      : textButton('Copy as code', copy, { disabled });
  }

  /** For a field's slot. */
  renderRowButtons({ path, cells }: Pick<Owner, 'path' | 'cells'>): TemplateResult | typeof nothing {
    const dev = getSetup()?.dev;
    if (!dev || isRulePath(path)) return nothing;
    const label = labelOf(path);
    const edited = cells.filter((cell) => cell.edited);
    return html`<button
        type="button"
        class="icon-button in-editor"
        tabindex="-1"
        aria-label="Open ${label} in the editor"
        aria-keyshortcuts="Alt+Enter"
        title="Open in the editor (Alt+Enter)"
        @click=${() => this.openInEditor(path)}
      >
        ${icon(icons.code)}
      </button>
      ${edited.length ? iconButton(`Save ${label}`, icons.save, () => this.#save(edited)) : nothing}`;
  }

  openInEditor(path: string): void {
    void this.#ask(() => getSetup()?.dev?.openInEditor(path));
  }

  renderResult(): unknown {
    const dev = getSetup()?.dev;
    if (!dev?.result) return nothing;
    void saveResult.load?.()?.then(() => getStore().announce());
    return saveResult(dev.result, {
      dismiss: () => {
        this.keepFocus();
        dev.dismissResult();
      },
      replace: (path, expression) => this.#save([{ path }], { [path]: expression }),
    });
  }
}
