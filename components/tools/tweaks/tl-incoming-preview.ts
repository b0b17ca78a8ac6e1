import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { counted } from '../../../src/base/counted.js';
import { isWithin } from '../../../src/core/paths.js';
import { editsOf, type Finding } from '../../../src/core/review.js';
import { getStore } from '../../../src/core/store.js';
import type { TweakValue, TweakValues } from '../../../src/core/types.js';
import { EDITS_GROUP } from '../../../src/tools/styles/group.js';
import { plainPath } from '../../../src/tools/styles/plain-path.js';
import { defineElement } from '../../ui/element/define-element.js';
import '../../ui/lists/tl-virtual-list.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { textButton } from '../../ui/look/text-button.js';

const LONGEST_SHOWN = 2000;

export interface Answer {
  choice: 'apply' | 'keep' | 'dismiss';
  /** The usable values that were not left out. */
  values: TweakValues;
}

/** Shows what a link or a file would change, and fires `tl-answer`. */
export class IncomingPreview extends LitElement {
  static override styles = [
    baseStyles,
    toolStyles,
    css`
      h2 {
        margin: 0;
        padding: 14px 12px 4px;
        font: inherit;
        font-weight: 600;
      }
      .intro {
        margin: 0;
        padding: 0 12px 10px;
      }
      .scroller {
        padding: 0 10px 6px;
      }
      .finding {
        display: grid;
        gap: 3px;
        margin-bottom: 4px;
        padding: 8px 10px;
        overflow-wrap: anywhere;
      }
      label.finding {
        position: relative;
        padding-right: 40px;
        cursor: pointer;
      }
      input {
        position: absolute;
        top: calc(50% - 12px);
        right: 8px;
        width: 24px;
        height: 24px;
        accent-color: var(--tl-accent);
      }
      bdi {
        white-space: pre-wrap;
      }
    `,
  ];

  @property() what = 'link';
  @property({ attribute: false }) findings: readonly Finding[] = [];
  private readonly leftOut = new Set<string>();

  private answer(choice: Answer['choice']): void {
    const values = Object.fromEntries(editsOf(this.findings).filter(([path]) => !this.leftOut.has(path)));
    this.dispatchEvent(new CustomEvent('tl-answer', { detail: { choice, values } }));
  }

  private renderFinding(finding: Finding): TemplateResult {
    const { path } = finding;
    if (finding.outcome === 'rejected') {
      return html`<div class="finding well">
        <bdi>${shorten(plainPath(path))}</bdi><span class="error">Skipped: ${finding.reason}</span>
      </div>`;
    }
    const current = getStore().cells.get(path)?.value;
    const remark = { applied: '', adjusted: 'Adjusted to fit', pending: 'Kept until it is declared' }[
      finding.outcome
    ];
    const toggle = (): void => {
      if (!this.leftOut.delete(path)) this.leftOut.add(path);
      this.requestUpdate();
    };
    return html`<label class="finding well">
      <bdi>${shorten(plainPath(path))}</bdi>
      <span class="mono">
        ${current === undefined ? nothing : html`<bdi class="dim">${shorten(current)}</bdi> → `}
        <bdi class="changed">${shorten(finding.value)}</bdi>
      </span>
      ${remark && !isWithin(path, EDITS_GROUP) ? html`<span class="dim">${remark}</span>` : nothing}
      <input type="checkbox" .checked=${!this.leftOut.has(path)} @change=${toggle} />
    </label>`;
  }

  override render(): TemplateResult {
    const { cells, edits } = getStore();
    const now = (path: string): unknown => cells.get(path)?.value ?? edits.values.get(path);
    const items = this.findings
      .filter((finding) => !('value' in finding) || finding.value !== now(finding.path))
      .map((finding, key) => ({ key, finding }));
    const changes = items.filter(
      ({ finding }) => 'value' in finding && !this.leftOut.has(finding.path),
    ).length;
    const isUsable = this.findings.some((finding) => 'value' in finding && !this.leftOut.has(finding.path));
    return html`<h2>
        This ${this.what} would ${changes ? `make ${counted(changes, 'change')}` : 'change nothing'}
      </h2>
      <p class="intro dim">
        ${changes ? 'Apply it only if you trust whoever sent it.' : 'None of its values is chosen, usable and new here.'}
      </p>
      <tl-virtual-list
        class="scroller"
        tabindex="0"
        role="group"
        aria-label="Changes"
        .rowHeight=${55}
        .items=${items}
        .renderItem=${({ finding }: { finding: Finding }) => this.renderFinding(finding)}
      ></tl-virtual-list>
      <div class="footer">
        ${textButton('Save as set', () => this.answer('keep'), { disabled: !isUsable })}
        <span class="grow"></span>
        ${textButton('Dismiss', () => this.answer('dismiss'))}
        ${textButton('Apply', () => this.answer('apply'), { primary: true, disabled: !changes })}
      </div>`;
  }
}

function shorten(value: TweakValue): string {
  const text = String(value) || '(empty)';
  const more = text.length - LONGEST_SHOWN;
  return more > 0 ? `${text.slice(0, LONGEST_SHOWN)}… and ${counted(more, 'more character')}` : text;
}

defineElement('tl-incoming-preview', IncomingPreview);
