import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../../src/base/errors.js';
import { pageUrl } from '../../../src/base/page-url.js';
import { filesLeftOut } from '../../../src/core/files/file-name.js';
import { linkForPhone } from '../../../src/core/share/for-phone.js';
import { writeLink } from '../../../src/core/share/link.js';
import type { TweakValues } from '../../../src/core/types.js';
import { dataProperty } from '../../ui/element/data-property.js';
import { defineElement } from '../../ui/element/define-element.js';
import { baseStyles } from '../../ui/look/base-styles.js';
import { qrCode, qrStyles } from '../../ui/look/qr-code.js';
import { textButton } from '../../ui/look/text-button.js';
import type { TabActions } from './tab-actions.js';

/** The most that a QR code holds. */
const MOST_CHARACTERS = 2900;

/** The edits as a QR code, through the system's share sheet, or as a file. */
export class HandOver extends LitElement {
  static override styles = [
    baseStyles,
    qrStyles,
    css`
      .button {
        min-height: var(--tl-row);
      }
      .note {
        text-align: center;
      }
    `,
  ];

  @property({ attribute: false }) tab!: TabActions;
  @dataProperty() values: TweakValues = {};
  @state() private showsCode = false;
  @state() private code: { picture: TemplateResult; host: string } | { reason: string } | undefined;

  protected override willUpdate(changed: PropertyValues): void {
    if (this.showsCode && (changed.has('values') || changed.has('showsCode')))
      void this.drawCode(this.values);
  }

  private async drawCode(values: TweakValues): Promise<void> {
    let code: HandOver['code'];
    try {
      const target = linkForPhone(writeLink(values, pageUrl()));
      if ('reason' in target) throw new Error(target.reason);
      if (target.url.length > MOST_CHARACTERS)
        throw new Error('This link is too long for a QR code. Export a file instead.');
      code = { picture: await qrCode(target.url, 'QR code of the link'), host: new URL(target.url).host };
    } catch (error) {
      code = { reason: messageOf(error) };
    }
    if (JSON.stringify(values) !== JSON.stringify(this.values)) return;
    this.code = code;
    await this.updateComplete;
    this.scrollIntoView({ block: 'nearest' });
  }

  private readonly share = async (): Promise<void> => {
    try {
      // The sheet opens only straight from a click, so nothing is awaited before it.
      const link = writeLink(this.values, pageUrl());
      const target = linkForPhone(link);
      await navigator.share({ title: document.title, url: 'url' in target ? target.url : link });
    } catch (error) {
      // The user closed the sheet.
      if ((error as Error).name !== 'AbortError') this.tab.status.fail(error);
    }
  };

  private renderCode(): unknown {
    const { code } = this;
    if (!code || !this.showsCode) return nothing;
    if ('reason' in code) return html`<p class="note changed" role="status">${code.reason}</p>`;
    return html`${code.picture}
      <p class="note dim">Opens on ${code.host}</p>`;
  }

  override render(): TemplateResult {
    const { tab, values } = this;
    const leftOut = filesLeftOut(values);
    return html`<div class="side-by-side">
        ${textButton('QR code', () => (this.showsCode = !this.showsCode))}
        ${'share' in navigator ? textButton('Share', this.share) : nothing}
        ${textButton('Export file', () => tab.exportFile(values))}
        ${textButton('Import file', () => tab.importFile())}
      </div>
      ${leftOut ? html`<p class="note changed">${leftOut}</p>` : nothing} ${this.renderCode()}`;
  }
}

defineElement('tl-hand-over', HandOver);
