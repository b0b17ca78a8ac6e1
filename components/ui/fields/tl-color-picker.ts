import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { clamp, roundTo } from '../../../src/base/numbers.js';
import { scaleOf } from '../../../src/core/kinds/number-scale.js';
import {
  type Channel,
  notationOf,
  OFFERED,
  readColor,
  writeColor,
} from '../../../src/page/color/notations.js';
import { PickerModel } from '../../../src/page/color/picker-model.js';
import { arrowStep, followDrag } from '../../../src/page/drag.js';
import { clientRectOf } from '../../../src/page/zoom.js';
import { defineElement } from '../element/define-element.js';
import { setStyle } from '../element/set-style.js';
import { baseStyles } from '../look/base-styles.js';
import { iconButton, icons } from '../look/icon.js';
import { showPopover } from '../popovers/popover.js';
import { colorPickerStyles } from './color-picker-styles.js';
import type { FieldInput } from './field.js';
import { segments, segmentStyles } from './segments.js';
import { swatch, swatchStyles } from './swatch.js';
import './tl-number-field.js';

declare const EyeDropper: (new () => { open(): Promise<{ sRGBHex: string }> }) | undefined;

/** The popover of a color field. It fires `tl-input` and `tl-change` as a field does. */
export class ColorPicker extends LitElement {
  static override styles = [baseStyles, segmentStyles, swatchStyles, colorPickerStyles];

  @property() label = '';
  @property() value = '';
  @property() writtenLike = '';
  /** If set, it gives only opaque colors in the notation of this one, whichever it shows. */
  @property() onlyForm = '';
  private model!: PickerModel;
  /** The last color that came from here. Reading it back would round the handles' places. */
  private sent: string | undefined;

  async open(anchor: Element, signal: AbortSignal): Promise<void> {
    await this.updateComplete;
    if (signal.aborted) return;
    this.popover = 'manual';
    showPopover(this, anchor, signal);
    this.renderRoot.querySelector<HTMLElement>('.area')?.focus({ preventScroll: true });
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.model ??= new PickerModel(notationOf(this.writtenLike));
    if (!changed.has('value') || this.value === this.sent) return;
    this.sent = undefined;
    this.model.load(readColor(this.value) ? this.value : this.computed(this.value));
  }

  /** The browser works out what has no numbers of its own, such as a system color or `color-mix()`. */
  private computed(color: string): string {
    this.style.outlineColor = color;
    return getComputedStyle(this).outlineColor;
  }

  private change(edit: (model: PickerModel) => void): void {
    edit(this.model);
    this.sent = this.onlyForm ? writeColor(this.model.color, notationOf(this.onlyForm)) : this.model.text;
    this.dispatchEvent(new CustomEvent('tl-input', { detail: this.sent, bubbles: true }));
    this.requestUpdate();
  }

  private readonly endGesture = (): void => {
    this.dispatchEvent(new CustomEvent('tl-change', { bubbles: true }));
  };

  private moveHandle(saturation: number, brightness: number): void {
    this.change((model) =>
      model.setHsv([model.hsv[0], clamp(saturation, 0, 100), clamp(brightness, 0, 100)]),
    );
  }

  private onAreaPointerdown(down: PointerEvent): void {
    const { left, bottom, width, height } = clientRectOf(down.currentTarget as HTMLElement);
    const pick = ({ clientX, clientY }: PointerEvent): void =>
      this.moveHandle(((clientX - left) / width) * 100, ((bottom - clientY) / height) * 100);
    const move = (_dx: number, _dy: number, event: PointerEvent): void => pick(event);
    if (followDrag(down, { begins: () => true, move, end: this.endGesture })) pick(down);
  }

  private onAreaKeydown(event: KeyboardEvent): void {
    const step = arrowStep(event, 1);
    if (step) this.moveHandle(this.model.hsv[1] + step[0], this.model.hsv[2] - step[1]);
  }

  private readonly sampleScreen = async (): Promise<void> => {
    // It rejects when the user presses Escape, which is no error.
    const sample = EyeDropper && (await new EyeDropper().open().catch(() => undefined));
    if (!sample) return;
    this.change((model) => {
      const { alpha } = model.color;
      model.load(sample.sRGBHex);
      model.setAlpha(alpha);
    });
    this.endGesture();
  };

  override render(): TemplateResult {
    const { model } = this;
    const { color, notation, hsv, numbers } = model;
    const [hue, saturation, brightness] = hsv;
    const solid = writeColor({ ...color, alpha: 1 }, notation);
    // A screen without P3 would clip its gradients into bands.
    const space = notation.wide && matchMedia('(color-gamut: p3)').matches ? 'display-p3' : 'srgb';
    const hues = [0, 60, 120, 180, 240, 300, 360].map((degrees) => model.pureHue(space, degrees));
    return html`<div
      class="picker"
      role="dialog"
      tabindex="-1"
      aria-label="${this.label} picker"
      ${setStyle({ '--tl-hue': model.pureHue(space), '--tl-solid': solid, '--tl-space': space })}
    >
      <div
        class="area"
        role="slider"
        tabindex="0"
        aria-label="Saturation and brightness"
        aria-valuenow=${Math.round(saturation)}
        aria-valuetext="Saturation ${Math.round(saturation)}%, brightness ${Math.round(brightness)}%"
        @pointerdown=${this.onAreaPointerdown}
        @keydown=${this.onAreaKeydown}
        @keyup=${this.endGesture}
      >
        <div class="handle" ${setStyle({ left: `${saturation}%`, top: `${100 - brightness}%` })}></div>
      </div>
      <div class="across line">
        ${swatch(this.value)}
        <div
          class="strips grow"
          ${setStyle({ '--tl-track': `linear-gradient(90deg in ${space}, ${hues.join()})` })}
        >
          ${this.renderStrip('Hue', hue, 360, (next) => model.setHsv([next, saturation, brightness]))}
          ${this.onlyForm ? nothing : this.renderStrip('Alpha', color.alpha * 100, 100, (next) => model.setAlpha(next / 100))}
        </div>
        ${typeof EyeDropper === 'undefined' ? nothing : iconButton('Eyedropper', icons.eyedropper, this.sampleScreen)}
      </div>
      ${this.renderNotations()}
      <div class="across line" @tl-change=${this.endGesture}>
        ${notation.channels.map((channel, index) => this.renderChannel(channel, index, numbers[index] ?? 0))}
      </div>
    </div>`;
  }

  private renderStrip(
    name: string,
    value: number,
    max: number,
    set: (value: number) => void,
  ): TemplateResult {
    return html`<input
      type="range"
      class=${name.toLowerCase()}
      aria-label=${name}
      max=${max}
      .value=${live(String(Math.round(value)))}
      @input=${(event: Event) => this.change(() => set((event.target as HTMLInputElement).valueAsNumber))}
      @change=${this.endGesture}
    />`;
  }

  private renderNotations(): TemplateResult {
    // The default's own notation stands in for the offered one of its name, such as RGB with commas.
    const all = [...OFFERED, notationOf(this.writtenLike), this.model.notation];
    const byName = new Map(all.map((notation) => [notation.name, notation]));
    const choices = [...byName].map(([label, value]) => ({ label, value }));
    return segments({ name: 'Notation' }, choices, this.model.notation, (notation) => {
      this.change((model) => model.setNotation(notation));
      this.endGesture();
    });
  }

  private renderChannel(
    { name, low, high, decimals, unit, factor }: Channel,
    index: number,
    number: number,
  ): TemplateResult {
    const scale = scaleOf(number, { min: low, max: high, step: decimals > 1 ? 0.001 : 1 }, false);
    return html`<tl-number-field
      .label=${name}
      .value=${live(number)}
      .scale=${scale}
      .impliedUnit=${name === 'H' ? 'deg' : (unit ?? '')}
      .sizes=${factor === 255 ? { '': 1, '%': 2.55 } : undefined}
      .constrain=${(typed: number) => roundTo(typed, decimals)}
      @tl-input=${({ detail }: FieldInput<number>) => this.change((model) => model.setChannel(index, detail))}
    ></tl-number-field>`;
  }
}

defineElement('tl-color-picker', ColorPicker);
