import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { getStore } from '../../../src/core/store.js';
import { tweakStore } from '../../../src/core/tweak-store.js';
import { onRouteChange } from '../../../src/page/route-change.js';
import { type PageFacts, writeReport } from '../../../src/tools/info/report.js';
import { defineElement } from '../../ui/element/define-element.js';
import { whileConnected } from '../../ui/element/while-connected.js';
import { factRow, factStyles } from '../../ui/lists/fact-row.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { Status, statusStyles } from '../../ui/look/status.js';
import { textButton } from '../../ui/look/text-button.js';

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

  override render(): TemplateResult {
    const edits = Object.keys(tweakStore.changes()).length;
    const copy = () => this.status.copy(writeReport(this.facts(), tweakStore.changes()), 'Report copied');
    return html`<div class="scroller" tabindex="0" role="group" aria-label="About this page">
        <dl class="facts">${this.facts().rows.map((row) => factRow(...row))}</dl>
      </div>
      ${this.status.render()}
      <div class="footer">
        <span class="grow ${edits ? 'changed' : 'dim'}">${edits ? `${edits} changed` : 'No changes'}</span>
        ${textButton('Copy report', copy, { primary: true })}
      </div>`;
  }
}

defineElement('tl-info-tab', InfoTab);
