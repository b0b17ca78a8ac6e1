import { html, type TemplateResult } from 'lit';
import { hands } from '../../../src/core/hands.js';
import { history } from '../../../src/core/history.js';
import type { NumberScale } from '../../../src/core/kinds/number-scale.js';
import { declarationProblem } from '../../../src/tools/inspect/declaration-problem.js';
import { rowValue, type ShownStyle } from '../../../src/tools/inspect/rows/row-value.js';
import { lengthsAt, styleScale } from '../../../src/tools/inspect/style-values.js';
import { setProperties } from '../../ui/element/set-properties.js';
import type { FieldInput } from '../../ui/fields/field.js';
import '../../ui/fields/tl-channels-field.js';
import '../../ui/fields/tl-color-field.js';
import '../../ui/fields/tl-easing-field.js';
import './fields/tl-keyword-field.js';
import './fields/tl-length-field.js';
import './fields/tl-shadow-field.js';
import type { Inspector } from './inspect-view.js';

export interface FieldOptions {
  /** Takes CSS text. It may throw. */
  set(css: string): void;
  reset(): void;
  edited: boolean;
  remark?: string;
  description?: string;
  said?: string;
  buttons?: unknown;
}

function endGesture({ currentTarget }: Event): void {
  history.endGesture();
  // The diff has come up under the rows, and may have covered this one.
  requestAnimationFrame(() => (currentTarget as Element).scrollIntoView({ block: 'nearest' }));
}

/** Renders the CSS properties of one element, each with the control that suits its value. */
export class StyleFields {
  /** A slider keeps its ends, or it would slip from under the pointer. */
  private readonly scales = new Map<string, NumberScale>();

  constructor(
    private readonly inspector: Inspector,
    private readonly element: Element,
  ) {}

  private scaleOf(property: string, number: number, unit: string): NumberScale {
    const known = this.scales.get(property + unit);
    if (known && (hands().isBusy || (number >= known.low && number <= known.high))) return known;
    const scale = styleScale(property, number, unit);
    this.scales.set(property + unit, scale);
    return scale;
  }

  render(style: ShownStyle, options: FieldOptions): TemplateResult {
    const { property } = style;
    const { set, reset, edited, remark = '', description, said = '', buttons } = options;
    const shown = rowValue(style);
    const value = shown.control === 'number' ? shown.number : shown.text;
    const common = setProperties({ label: property, edited, remark, description, value });
    const check = (text: string): string | undefined => declarationProblem(property, text.trim());
    const unit = shown.control === 'number' ? shown.unit : '';
    const input = ({ detail }: FieldInput<string | number>): void =>
      this.inspector.edit(() => set(typeof detail === 'number' ? `${detail}${unit}` : detail.trim()));

    const field = (): TemplateResult => {
      switch (shown.control) {
        case 'number': {
          const scale = this.scaleOf(property, shown.number, unit);
          const own = setProperties({ unit, sizes: lengthsAt(this.element), scale, said });
          return html`<tl-length-field ${common} ${own}>${buttons}</tl-length-field>`;
        }
        case 'color':
          return html`<tl-color-field ${common}>${buttons}</tl-color-field>`;
        case 'channels':
          return html`<tl-channels-field ${common} .channels=${shown.channels}
            >${buttons}</tl-channels-field
          >`;
        case 'easing':
          return html`<tl-easing-field ${common}>${buttons}</tl-easing-field>`;
        case 'shadow':
          return html`<tl-shadow-field ${common} .check=${check}>${buttons}</tl-shadow-field>`;
        case 'text':
          return html`<tl-keyword-field ${common} .check=${check} .said=${said}
            >${buttons}</tl-keyword-field
          >`;
      }
    };
    return html`<div
      class="field"
      @tl-input=${input}
      @tl-change=${endGesture}
      @tl-reset=${() => this.inspector.edit(() => (reset(), history.endGesture()))}
    >
      ${field()}
    </div>`;
  }
}
