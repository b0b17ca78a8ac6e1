import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { scaleOf } from '../../../../src/core/kinds/number-scale.js';
import { shadow } from '../../../../src/core/templates/built-in.js';
import {
  NEW_LAYER,
  readShadow,
  SHADOW_LENGTHS,
  type ShadowLayer,
  writeShadow,
} from '../../../../src/tools/inspect/rows/shadow-layers.js';
import { defineElement } from '../../../ui/element/define-element.js';
import { setProperties } from '../../../ui/element/set-properties.js';
import type { FieldInput } from '../../../ui/fields/field.js';
import { CodeField } from '../../../ui/fields/tl-code-field.js';
import '../../../ui/fields/tl-color-field.js';
import { icon, icons } from '../../../ui/look/icon.js';
import './tl-length-field.js';

/** A `box-shadow`: as text, and unfolded, as sliders and a color for each layer. */
export class ShadowField extends CodeField {
  static override styles = [
    ...CodeField.styles,
    css`
      .row > .unfold {
        margin-right: -4px;
        order: 2;
      }
      [aria-expanded='false'] .icon {
        rotate: -90deg;
      }
      .layer {
        display: grid;
        grid-template-columns: repeat(2, minmax(0, 1fr));
        gap: 4px;
        margin: 4px 0 0 4px;
        padding-left: 6px;
        border-left: 2px solid var(--tl-fill);
      }
      tl-color-field {
        grid-column: 1 / -1;
      }
    `,
  ];

  @state() private unfolded = false;

  protected override renderControl(): TemplateResult {
    return html`${super.renderControl()}
      <button
        type="button"
        class="icon-button unfold"
        aria-label="Parts of ${this.label}"
        title="Parts"
        aria-expanded=${this.unfolded}
        ?disabled=${!readShadow(this.value)}
        @click=${() => (this.unfolded = !this.unfolded)}
      >
        ${icon(icons.chevron)}
      </button>`;
  }

  private renderLayer(layer: ShadowLayer, index: number, layers: ShadowLayer[]): TemplateResult {
    const name = index ? `Shadow ${index + 1} ` : 'Shadow ';
    const change = (part: keyof ShadowLayer) => (event: FieldInput<string | number>) =>
      this.input(writeShadow(layers.map((one) => (one === layer ? { ...one, [part]: event.detail } : one))));
    return html`<div class="layer" @tl-change=${this.endGesture}>
      ${SHADOW_LENGTHS.map((part) => {
        const scale = scaleOf(0, shadow.parts[part], false);
        const own = setProperties({ label: name + part, said: name, value: layer[part], unit: 'px', scale });
        return html`<tl-length-field ${own} @tl-input=${change(part)}></tl-length-field>`;
      })}
      <tl-color-field
        .label="${name}color"
        .value=${layer.color}
        @tl-input=${change('color')}
      ></tl-color-field>
    </div>`;
  }

  override render(): TemplateResult {
    const read = this.unfolded ? readShadow(this.value) : undefined;
    const layers = read?.length === 0 ? [NEW_LAYER] : read;
    return html`${super.render()}${layers?.map((layer, index) => this.renderLayer(layer, index, layers)) ?? nothing}`;
  }
}

defineElement('tl-shadow-field', ShadowField);
