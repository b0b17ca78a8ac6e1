import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { EASING_KEYWORDS } from '../../../src/core/kinds/easing.js';
import { readEasing } from '../../../src/page/typing/typed-easing.js';
import { dataProperty } from '../element/data-property.js';
import { defineElement } from '../element/define-element.js';
import { menu, menuStyles } from '../popovers/menu.js';
import type { FieldInput } from './field.js';
import './tl-curve.js';
import { TypedField } from './typed-field.js';

const KEYWORDS = [...EASING_KEYWORDS.keys()].map((value) => ({ value, label: value }));

/** A keyword or a `cubic-bezier()`: typed, chosen, or shaped by its handles. */
export class EasingField extends TypedField<string> {
  static override styles = [
    TypedField.styles,
    menuStyles,
    css`
      tl-curve {
        margin-top: 4px;
      }
      .menu {
        flex: none;
        gap: 0;
        min-width: 24px;
      }
    `,
  ];

  /** What the preview plays: its name, and its length and delay in milliseconds. */
  @dataProperty() motion = { name: '', duration: 600, delay: 0 };
  /** An easing to draw behind this one. */
  @property({ attribute: false }) ghost: string | undefined;
  protected readonly read = readEasing;

  /** The four numbers alone fit in the row, and are what design tools show. */
  protected override format(): string {
    return this.value.replace(/^cubic-bezier\((.*)\)$/i, '$1');
  }

  protected override renderControl(): TemplateResult {
    const keywords = menu({ name: 'Keyword', text: '' }, KEYWORDS, this.value, (keyword) =>
      this.commit(keyword),
    );
    return html`${super.renderControl()}${keywords}`;
  }

  override render(): TemplateResult {
    const { motion, ghost, value } = this;
    return html`${super.render()}
      <tl-curve
        editable
        .label=${motion.name || this.label}
        .timing=${{ ...motion, easing: value }}
        .ghost=${ghost ? { ...motion, easing: ghost } : undefined}
        @tl-input=${({ detail }: FieldInput<string>) => this.input(detail)}
        @tl-change=${this.endGesture}
      ></tl-curve>`;
  }
}

defineElement('tl-easing-field', EasingField);
