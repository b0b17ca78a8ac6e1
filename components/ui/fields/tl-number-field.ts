import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { clamp } from '../../../src/base/numbers.js';
import {
  formatNumber,
  type NumberScale,
  positionOf,
  stepFrom,
  valueAt,
} from '../../../src/core/kinds/number-scale.js';
import { followDrag } from '../../../src/page/drag.js';
import type { Reading } from '../../../src/page/typing/reading.js';
import type { UnitSizes } from '../../../src/page/typing/units.js';
import { clientRectOf } from '../../../src/page/zoom.js';
import { dataProperty } from '../element/data-property.js';
import { defineElement } from '../element/define-element.js';
import { setStyle } from '../element/set-style.js';
import { type Readers, TypedField } from './typed-field.js';

const UP_AND_DOWN: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
export const SLIDER_STEPS: Record<string, number> = { ...UP_AND_DOWN, ArrowRight: 1, ArrowLeft: -1 };
/** A slider that ends no higher than this is taken for a ratio, such as an opacity or a scale. */
const HIGHEST_RATIO = 5;
/** It reads the same in every locale. */
const PLAIN_NUMBER = /^-?\d{1,9}(\.\d\d?)?$/;

/** A number. The row itself is the slider. Shift makes a step coarse, and Alt makes a step or a drag fine. */
export class NumberField extends TypedField<number> {
  static override styles = [
    TypedField.styles,
    css`
      .row > .slider {
        position: absolute;
        inset: 0;
        border-radius: inherit;
        /* A shorthand that holds a variable is parsed again at each new value. */
        background-image: linear-gradient(var(--tl-fill) 0 0);
        background-repeat: no-repeat;
        background-size: var(--tl-at) 100%;
        contain: size layout;
        cursor: ew-resize;
        /* An upward swipe still scrolls the list. */
        touch-action: pan-y;
      }
      /* It has no content until it shows, since moving it costs a layout. */
      .slider::after {
        position: absolute;
        inset-block: 25%;
        left: clamp(3px, var(--tl-at) - 1px, 100% - 5px);
        width: 2px;
        border-radius: 1px;
        background: var(--tl-accent);
      }
      .slider:active::after {
        content: '';
      }
      @media (hover: hover) {
        .slider:hover::after {
          content: '';
        }
      }
      @media (forced-colors: active) {
        .slider::after {
          border: 1px solid;
          content: '';
        }
      }
      .label,
      .unit {
        pointer-events: none;
      }
      .label {
        flex: auto;
        min-width: 1em;
        max-width: none;
      }
      /* A new value lays out the text box alone, as long as that is no flex item. */
      .holder {
        flex: none;
        max-width: 65%;
      }
      .entry {
        display: block;
        min-width: calc(var(--tl-row) + 2px);
        max-width: 100%;
        contain: size layout;
      }
      .unit {
        flex: none;
        margin: 0 4px 0 -3px;
      }
      .holder:has(:focus, [aria-invalid='true']) + .unit {
        margin-left: 2px;
      }
    `,
  ];

  @dataProperty() scale!: NumberScale;
  @property() unit = '';
  /** The unit of a field that has no room to show one. */
  impliedUnit = '';
  /** More units that may be typed, with their sizes and that of `unit`. */
  @dataProperty() sizes: UnitSizes | undefined;
  /** What the owner makes of a number within the limits, so that the field can say when that is another. */
  constrain = (number: number): number => (this.scale.whole ? Math.round(number) + 0 : number);

  protected override format(): string {
    return formatNumber(this.scale, this.value);
  }

  protected read(text: string, readers: Readers | undefined): Reading<number> | undefined {
    const { sizes } = this;
    const unit = this.unit || this.impliedUnit;
    const { min, max, high, whole } = this.scale;
    const reading: Reading<number> | undefined = PLAIN_NUMBER.test(text)
      ? { value: Number(text) + 0 }
      : readers?.readNumber(text, { unit, sizes, whole, isRatio: !whole && high <= HIGHEST_RATIO });
    if (reading?.value === undefined) return reading;
    const limited = clamp(reading.value, min, max);
    const value = this.constrain(limited);
    if (value === reading.value) return reading;
    const change =
      limited === reading.value
        ? `Rounded ${reading.value} to ${value}.`
        : `The ${limited === max ? 'maximum' : 'minimum'} is ${value}.`;
    return { value, note: `${change} ${reading.note ?? ''}`.trim() };
  }

  protected override entryAttributes() {
    const { min, max } = this.scale;
    // The number pad on iOS has no minus sign.
    const inputMode = min !== undefined && min >= 0 ? 'decimal' : 'text';
    return { role: 'spinbutton' as const, inputMode, now: this.value, min, max };
  }

  protected override onEntryKeydown(event: KeyboardEvent): void {
    super.onEntryKeydown(event);
    this.#stepBy(UP_AND_DOWN[event.key], event);
  }

  #onSliderKeydown(event: KeyboardEvent): void {
    const end = { Home: 0, End: 1 }[event.key];
    if (end === undefined) return this.#stepBy(SLIDER_STEPS[event.key], event);
    event.preventDefault();
    this.input(valueAt(this.scale, end));
  }

  #stepBy(steps: number | undefined, event: KeyboardEvent): void {
    if (!steps) return;
    event.preventDefault();
    this.input(stepFrom(this.scale, this.reading?.value ?? this.value, steps, event));
  }

  #onPointerdown(down: PointerEvent): void {
    const { left, width } = clientRectOf(down.currentTarget as HTMLElement);
    let position = positionOf(this.scale, this.value);
    let lastX = down.clientX;
    const slide = ({ clientX, altKey }: PointerEvent): void => {
      position = altKey ? position + (clientX - lastX) / width / 10 : (clientX - left) / width;
      lastX = clientX;
      this.input(valueAt(this.scale, position, altKey));
    };
    // A finger may be about to scroll, so it has to go sideways first.
    const isMouse = down.pointerType === 'mouse';
    const following = followDrag(down, {
      begins: (dx, dy) => isMouse || Math.abs(dx) > Math.max(5, Math.abs(dy)),
      move: (_dx, _dy, event) => slide(event),
      end: this.endGesture,
    });
    if (following && isMouse && !down.altKey) slide(down);
  }

  protected override renderBackdrop(): unknown {
    const { value, scale } = this;
    // No tab stop: the text box beside it takes the same keys.
    return html`<div
      class="slider"
      role="slider"
      tabindex="-1"
      aria-label=${this.label}
      aria-valuemin=${scale.low}
      aria-valuemax=${scale.high}
      aria-valuenow=${value}
      aria-valuetext="${this.format()}${this.unit}"
      ${setStyle({ '--tl-at': `${positionOf(scale, value) * 100}%` })}
      @pointerdown=${this.#onPointerdown}
      @keydown=${this.#onSliderKeydown}
      @keyup=${this.endGesture}
    ></div>`;
  }

  protected override renderControl(): TemplateResult {
    return html`<span class="holder">${super.renderControl()}</span
      >${this.unit ? html`<span class="unit mono dim">${this.unit}</span>` : nothing}`;
  }
}

defineElement('tl-number-field', NumberField);
