import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import {
  formatNumber,
  type NumberScale,
  positionOf,
  stepFrom,
  valueAt,
} from '../../../src/core/kinds/number-scale.js';
import { arrowStep, followDrag } from '../../../src/page/drag.js';
import { clientRectOf } from '../../../src/page/zoom.js';
import { defineElement } from '../element/define-element.js';
import { setStyle } from '../element/set-style.js';
import type { FieldInput } from './field.js';
import { PartsField } from './parts-field.js';
import './tl-number-field.js';

type Point = [number, number];

/** Two to four numbers, each with its own slider. Two also get a pad, on which Alt makes a drag fine. */
export class VectorField extends PartsField {
  static override styles = [
    PartsField.styles,
    css`
      .body {
        --tl-field: var(--tl-bg);
        display: flex;
        flex-wrap: wrap;
        gap: 4px;
      }
      tl-number-field {
        flex: 1 1 0;
        min-width: min(100%, 2.6 * var(--tl-row));
      }
      .parts-4 tl-number-field {
        flex-basis: 40%;
      }
      .parts-2 {
        display: grid;
        grid-template-columns: 1fr 1fr;
      }
      .pad {
        position: relative;
        grid-row: span 2;
        cursor: crosshair;
        touch-action: none;
      }
      /* The handle's center stays inside this, so that all of it shows at the edges. */
      .plane {
        position: absolute;
        inset: 7px;
        contain: size layout;
        background-image: linear-gradient(var(--tl-fill) 0 0), linear-gradient(var(--tl-fill) 0 0);
        background-repeat: no-repeat;
        background-size:
          1px 100%,
          100% 1px;
      }
      /* As large as the plane, so that it is moved by shares of that, which takes no layout. */
      .handle {
        height: 100%;
        pointer-events: none;
      }
      .handle::after {
        content: '';
        position: absolute;
        left: 0;
        border: 5px solid var(--tl-accent);
        border-radius: 50%;
        translate: -50% -50%;
      }
      @media (forced-colors: active) {
        .pad {
          outline: 1px solid;
        }
      }
    `,
  ];

  /** Whether the second part grows upward. */
  @property({ type: Boolean }) invertY = false;

  private get scales(): NumberScale[] {
    return this.parts.map(({ scale }) => scale);
  }

  /** Between a share of the pad's height and one of the second part's scale. */
  private flipped([x, y]: Point): Point {
    return [x, this.invertY ? 1 - y : y];
  }

  private get handle(): Point {
    return this.flipped(this.scales.map((scale, at) => positionOf(scale, this.value[at] ?? 0)) as Point);
  }

  private onPointerdown(down: PointerEvent): void {
    const { left, top, width, height } = clientRectOf(
      (down.currentTarget as Element).children[0] as HTMLElement,
    );
    let [point, last] = [this.handle, down];
    const slide = (event: PointerEvent): void => {
      const { clientX, clientY, altKey } = event;
      point = altKey
        ? [
            point[0] + (clientX - last.clientX) / width / 10,
            point[1] + (clientY - last.clientY) / height / 10,
          ]
        : [(clientX - left) / width, (clientY - top) / height];
      last = event;
      this.input(this.scales.map((scale, at) => valueAt(scale, this.flipped(point)[at] ?? 0, altKey)));
    };
    const move = (_dx: number, _dy: number, event: PointerEvent): void => slide(event);
    if (followDrag(down, { begins: () => true, move, end: this.endGesture }) && !down.altKey) slide(down);
  }

  private onKeydown(event: KeyboardEvent): void {
    const [right, down] = (arrowStep(event, 1) ?? [0, 0]).map(Math.sign) as Point;
    if (!right && !down) return;
    const steps = [right, this.invertY ? -down : down];
    this.input(this.scales.map((scale, at) => stepFrom(scale, this.value[at] ?? 0, steps[at] ?? 0, event)));
  }

  private renderPad(): TemplateResult {
    const { parts, value } = this;
    const [x, y] = this.handle;
    const at = `${x * 100}% ${y * 100}%`;
    const said = parts.map(
      ({ label, scale, unit }, part) => `${label} ${formatNumber(scale, value[part] ?? 0)}${unit}`,
    );
    return html`<div
      class="pad well"
      role="slider"
      tabindex="0"
      aria-label="${this.label} pad"
      aria-valuenow=${Math.round(x * 100)}
      aria-valuetext=${said.join(', ')}
      @pointerdown=${this.onPointerdown}
      @keydown=${this.onKeydown}
      @keyup=${this.endGesture}
    >
      <div class="plane" ${setStyle({ 'background-position': at })}>
        <div class="handle" ${setStyle({ translate: at })}></div>
      </div>
    </div>`;
  }

  protected renderBody(): TemplateResult {
    const { parts } = this;
    return html`<div class="body parts-${parts.length}" @tl-change=${this.endGesture}>
      ${parts.length === 2 ? this.renderPad() : nothing}
      ${parts.map(
        (_part, at) =>
          html`<tl-number-field
            ${this.partAt(at)}
            @tl-input=${({ detail }: FieldInput<number>) => this.input(this.value.with(at, detail))}
          ></tl-number-field>`,
      )}
    </div>`;
  }
}

defineElement('tl-vector-field', VectorField);
