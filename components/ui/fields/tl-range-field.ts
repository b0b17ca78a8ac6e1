import { css, html, nothing, type TemplateResult } from 'lit';
import {
  formatNumber,
  type NumberScale,
  positionOf,
  stepFrom,
  valueAt,
} from '../../../src/core/kinds/number-scale.js';
import { followDrag } from '../../../src/page/drag.js';
import { clientRectOf } from '../../../src/page/zoom.js';
import { defineElement } from '../element/define-element.js';
import { setStyle } from '../element/set-style.js';
import type { FieldInput } from './field.js';
import { type NumberPart, PartsField } from './parts-field.js';
import { NumberField, SLIDER_STEPS } from './tl-number-field.js';

/** Only the text box of a number field. Its message takes a line of the row that it stands in. */
class EndField extends NumberField {
  static override styles = [
    NumberField.styles,
    css`
      :host {
        display: contents;
      }
      .row {
        padding: 0;
      }
      .row > .label {
        position: absolute;
        clip-path: inset(50%);
      }
      .holder {
        max-width: none;
      }
      .entry {
        text-align: center;
      }
      .message {
        flex: 100%;
        order: 1;
        padding-left: 0;
      }
    `,
  ];

  protected override renderBackdrop(): unknown {
    return nothing;
  }
}

defineElement('tl-end-field', EndField);

/** Two ends on one slider. A thumb stops at the other, and a typed end takes the other along. */
export class RangeField extends PartsField {
  static override styles = [
    PartsField.styles,
    css`
      .row {
        flex-wrap: wrap;
      }
      .slider {
        --tl-thumb: calc(var(--tl-row) - 6px);
        padding: 0 calc(var(--tl-thumb) / 2 + 4px);
        cursor: ew-resize;
        /* An upward swipe still scrolls the list. */
        touch-action: pan-y;
      }
      .track {
        position: relative;
        height: var(--tl-thumb);
        background: linear-gradient(
            90deg,
            var(--tl-fill) var(--tl-from),
            var(--tl-accent) 0 var(--tl-to),
            var(--tl-fill) 0
          )
          0 45% / 100% 4px no-repeat;
      }
      .thumb {
        position: absolute;
        left: var(--tl-from);
        display: grid;
        place-items: center;
        width: var(--tl-thumb);
        height: calc(100% - 2px);
        border-radius: 50%;
        translate: -50%;
      }
      .thumb + .thumb {
        left: var(--tl-to);
      }
      .thumb::after {
        content: '';
        box-sizing: border-box;
        width: 55%;
        aspect-ratio: 1;
        border: 2px solid var(--tl-accent);
        border-radius: 50%;
        background: var(--tl-bg);
      }
    `,
  ];

  private get scale(): NumberScale {
    return (this.parts[0] as NumberPart).scale;
  }

  private get ends(): [number, number] {
    return this.value as [number, number];
  }

  private slideTo(end: number, number: number): void {
    const [from, to] = this.ends;
    this.input(end ? [from, Math.max(from, number)] : [Math.min(number, to), to]);
  }

  private enter(end: number, number: number): void {
    const [from, to] = this.ends;
    this.input(end ? [Math.min(from, number), number] : [number, Math.max(number, to)]);
  }

  private onPointerdown(down: PointerEvent): void {
    const track = (down.currentTarget as Element).children[0] as HTMLElement;
    const { left, width } = clientRectOf(track);
    const [from, to] = this.ends.map((number) => positionOf(this.scale, number)) as [number, number];
    const pressed = (down.clientX - left) / width;
    const isOnThumb = down.target !== track && down.target !== down.currentTarget;
    // Of two thumbs in one place, the first move picks the one that can go that way.
    let end = isOnThumb && from === to ? undefined : Number(pressed > (from + to) / 2);
    let position = isOnThumb ? (end ? to : from) : pressed;
    let lastX = down.clientX;
    const slide = ({ clientX, altKey }: PointerEvent): void => {
      end ??= Number(clientX > lastX);
      position += (clientX - lastX) / width / (altKey ? 10 : 1);
      lastX = clientX;
      this.slideTo(end, valueAt(this.scale, position, altKey));
    };
    // A finger may be about to scroll, so it has to go sideways first.
    const isMouse = down.pointerType === 'mouse';
    const following = followDrag(down, {
      begins: (dx, dy) => Math.abs(dx) > (isMouse ? 0 : Math.max(5, Math.abs(dy))),
      move: (_dx, _dy, event) => slide(event),
      end: this.endGesture,
    });
    if (following && isMouse && !isOnThumb) slide(down);
  }

  private onKeydown(end: number, event: KeyboardEvent): void {
    const [edge, steps] = [{ Home: 0, End: 1 }[event.key], SLIDER_STEPS[event.key]];
    if (edge === undefined && !steps) return;
    event.preventDefault();
    const { scale, ends } = this;
    this.slideTo(end, steps ? stepFrom(scale, ends[end] ?? 0, steps, event) : valueAt(scale, edge ?? 0));
  }

  protected override renderControl(): TemplateResult {
    const field = (end: number): TemplateResult =>
      html`<tl-end-field
        ${this.partAt(end)}
        @tl-input=${({ detail }: FieldInput<number>) => this.enter(end, detail)}
        @tl-change=${this.endGesture}
      ></tl-end-field>`;
    return html`${field(0)}<span class="dim" aria-hidden="true">–</span>${field(1)}`;
  }

  protected renderBody(): TemplateResult {
    const { scale, ends } = this;
    const [from, to] = ends.map((number) => `${positionOf(scale, number) * 100}%`) as [string, string];
    const thumb = ({ label, unit }: NumberPart, end: number): TemplateResult =>
      html`<div
        class="thumb"
        role="slider"
        tabindex="0"
        aria-label=${label}
        aria-valuemin=${end ? ends[0] : scale.low}
        aria-valuemax=${end ? scale.high : ends[1]}
        aria-valuenow=${ends[end] ?? 0}
        aria-valuetext="${formatNumber(scale, ends[end] ?? 0)}${unit}"
        @keydown=${(event: KeyboardEvent) => this.onKeydown(end, event)}
        @keyup=${this.endGesture}
      ></div>`;
    return html`<div class="slider" @pointerdown=${this.onPointerdown}>
      <div class="track" ${setStyle({ '--tl-from': from, '--tl-to': to })}>${this.parts.map(thumb)}</div>
    </div>`;
  }
}

defineElement('tl-range-field', RangeField);
