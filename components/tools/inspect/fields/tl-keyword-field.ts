import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { keywordsOf } from '../../../../src/tools/inspect/rows/keywords.js';
import { defineElement } from '../../../ui/element/define-element.js';
import { CodeField } from '../../../ui/fields/tl-code-field.js';
import { menu, menuStyles } from '../../../ui/popovers/menu.js';
import { shortLabel, shortLabelStyles } from './short-label.js';

/** The value of the CSS property that its label names: typed, or chosen from that property's keywords. */
export class KeywordField extends CodeField {
  static override styles = [
    ...CodeField.styles,
    menuStyles,
    shortLabelStyles,
    css`
      .menu {
        flex: none;
        gap: 0;
        justify-content: center;
        min-width: var(--tl-button);
        margin-right: -4px;
      }
      slot,
      .row > .icon-button {
        order: 0;
      }
      .label {
        max-width: 65%;
      }
      .entry {
        flex: 0 1 auto;
      }
    `,
  ];

  /** The start of the label that is read out, and not shown. */
  @property() said = '';

  protected override renderLabel(): TemplateResult {
    return shortLabel(this.label, this.said);
  }

  protected override renderControl(): TemplateResult {
    const { label, value } = this;
    const choices = keywordsOf(label).map((word) => ({ value: word, label: word }));
    const list = menu({ name: `Keywords of ${label}`, text: '' }, choices, value, (word) =>
      this.commit(word),
    );
    return html`${super.renderControl()}${choices.length > 1 ? list : nothing}`;
  }
}

defineElement('tl-keyword-field', KeywordField);
