import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { type PageFacts, writeReport } from '../../src/info/report.js';
import { onRouteChange } from '../../src/page/route-change.js';
import { getStore } from '../../src/tweaks/store.js';
import { tweakStore } from '../../src/tweaks/tweak-store.js';
import { baseStyles, toolStyles } from '../ui/base-styles.js';
import { defineElement } from '../ui/define-element.js';
import { factRow, factStyles } from '../ui/fact-row.js';
import { Status, statusStyles } from '../ui/status.js';
import { whileConnected } from '../ui/while-connected.js';

/** The Info tab: what a bug report should say about this page. */
export class InfoTab extends LitElement {
  static override styles = [
    baseStyles,
    toolStyles,
    statusStyles,
    factStyles,
    css`
      .facts {
        margin: 10px;
      }
    `,
  ];

  @property({ attribute: false }) facts!: () => PageFacts;
  private readonly status = new Status(this);

  constructor() {
    super();
    whileConnected(this, (signal) => {
      const update = (): void => this.requestUpdate();
      window.addEventListener('resize', update, { signal });
      onRouteChange(update, signal);
      getStore().watchers.add(update, signal);
    });
  }

  private copyReport(): void {
    void this.status.copy(writeReport(this.facts(), tweakStore.changes()), () => ({
      text: 'Report copied',
    }));
  }

  override render(): TemplateResult {
    const edits = Object.keys(tweakStore.changes()).length;
    return html`<div class="scroller" tabindex="0" role="group" aria-label="About this page">
        <dl class="facts">${this.facts().rows.map((row) => factRow(...row))}</dl>
      </div>
      ${this.status.render()}
      <div class="footer">
        <span class="grow ${edits ? 'changed' : 'dim'}">${edits ? `${edits} changed` : 'No changes'}</span>
        <button type="button" class="button primary" @click=${this.copyReport}>Copy report</button>
      </div>`;
  }
}

defineElement('tl-info-tab', InfoTab);
