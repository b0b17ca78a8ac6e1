import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { counted } from '../../src/counted.js';
import type { Finding } from '../../src/tweaks/review.js';
import { getStore } from '../../src/tweaks/store.js';
import type { TweakValue } from '../../src/tweaks/types.js';
import { baseStyles, toolStyles } from '../ui/base-styles.js';
import { defineElement } from '../ui/define-element.js';
import '../ui/tl-virtual-list.js';

const LONGEST_SHOWN = 2000;

/** Shows what a link would change, and fires `tl-apply` or `tl-dismiss`. */
export class LinkPreview extends LitElement {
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
        border-radius: 8px;
        background: var(--tl-field);
        overflow-wrap: anywhere;
      }
      bdi {
        white-space: pre-wrap;
      }
    `,
  ];

  @property({ attribute: false }) findings: readonly Finding[] = [];

  override render(): TemplateResult {
    const { cells, edits } = getStore();
    const now = (path: string): unknown => cells.get(path)?.value ?? edits.values.get(path);
    const items = this.findings
      .filter((finding) => !('value' in finding) || finding.value !== now(finding.path))
      .map((finding) => ({ key: finding.path, finding }));
    const changes = items.filter(({ finding }) => 'value' in finding).length;
    const fire = (type: string) => () => this.dispatchEvent(new Event(type));
    return html`<h2>This link would ${changes ? `make ${counted(changes, 'change')}` : 'change nothing'}</h2>
      <p class="intro dim">
        ${changes ? 'Apply it only if you trust whoever sent it.' : 'None of its values is both usable and new here.'}
      </p>
      <tl-virtual-list
        class="scroller"
        tabindex="0"
        role="group"
        aria-label="Changes in the link"
        .rowHeight=${55}
        .items=${items}
        .renderItem=${({ finding }: { finding: Finding }) => renderFinding(finding, cells.get(finding.path)?.value)}
      ></tl-virtual-list>
      <div class="footer">
        <span class="grow"></span>
        <button type="button" class="button" @click=${fire('tl-dismiss')}>Dismiss</button>
        ${changes ? html`<button type="button" class="button primary" @click=${fire('tl-apply')}>Apply</button>` : nothing}
      </div>`;
  }
}

function renderFinding(finding: Finding, current: TweakValue | undefined): TemplateResult {
  const remark = {
    applied: '',
    adjusted: 'Adjusted to fit',
    pending: 'Kept until it is declared',
    rejected: '',
  };
  return html`<div class="finding">
    <bdi>${shorten(finding.path)}</bdi>
    ${
      finding.outcome === 'rejected'
        ? html`<span class="error">Skipped: ${finding.reason}</span>`
        : html`<span class="mono">
            ${current === undefined ? nothing : html`<bdi class="dim">${shorten(current)}</bdi> → `}
            <bdi class="changed">${shorten(finding.value)}</bdi>
          </span>`
    }
    ${remark[finding.outcome] ? html`<span class="dim">${remark[finding.outcome]}</span>` : nothing}
  </div>`;
}

function shorten(value: TweakValue): string {
  const text = String(value) || '(empty)';
  const more = text.length - LONGEST_SHOWN;
  return more > 0 ? `${text.slice(0, LONGEST_SHOWN)}… and ${counted(more, 'more character')}` : text;
}

defineElement('tl-link-preview', LinkPreview);
