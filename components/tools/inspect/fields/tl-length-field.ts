import type { TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Reading } from '../../../../src/page/typing/reading.js';
import { declarationProblem } from '../../../../src/tools/inspect/declaration-problem.js';
import { defineElement } from '../../../ui/element/define-element.js';
import { NumberField } from '../../../ui/fields/tl-number-field.js';
import type { Readers } from '../../../ui/fields/typed-field.js';
import { shortLabel, shortLabelStyles } from './short-label.js';

/** A number of a CSS property. It also takes what no slider can give, such as `auto` or `50%`, and fires that as text. */
export class LengthField extends NumberField {
  static override styles = [...NumberField.styles, shortLabelStyles];

  /** The start of the label that the row above has already said. It is read out, and not shown. */
  @property() said = '';
  /** The draft, if it is CSS and no number. */
  private css: string | undefined;

  protected override read(text: string, readers: Readers | undefined): Reading<number> | undefined {
    const reading = super.read(text, readers);
    const isCss = !!reading?.problem && !declarationProblem(this.label, text.trim());
    this.css = isCss ? text.trim() : undefined;
    return isCss ? { value: this.value } : reading;
  }

  protected override commit(value: number): void {
    const detail = this.css;
    if (detail === undefined) return super.commit(value);
    this.draft = this.css = undefined;
    this.dispatchEvent(new CustomEvent('tl-input', { detail, bubbles: true }));
    this.dispatchEvent(new CustomEvent('tl-change', { bubbles: true }));
  }

  protected override entryAttributes() {
    // A number pad has no letters for a unit.
    return { ...super.entryAttributes(), inputMode: 'text' };
  }

  protected override renderLabel(): TemplateResult {
    return shortLabel(this.label, this.said);
  }
}

defineElement('tl-length-field', LengthField);
