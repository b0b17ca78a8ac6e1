import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Region } from '../../../src/page/compare/regions.js';
import { withDecoded } from '../../../src/tools/replay/checks/decode-picture.js';
import type { Mismatch } from '../../../src/tools/replay/checks/screen-check.js';
import type { ScreenPicture } from '../../../src/tools/replay/flow.js';
import { defineElement } from '../../ui/element/define-element.js';
import { baseStyles } from '../../ui/look/base-styles.js';
import { textButton } from '../../ui/look/text-button.js';
import { elementLabel } from '../../ui/on-page/page-layer.js';

const MOST_LISTED = 10;
/** In CSS pixels: how much shows around the place that is looked at. */
const AROUND = 48;

const styles = css`
  .rows {
    padding: 0 0 6px;
  }
  .pictures {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 4px;
  }
  figure {
    margin: 0;
    padding: 4px;
  }
  figcaption {
    padding: 2px 6px 4px;
  }
  canvas {
    display: block;
    width: 100%;
    height: 150px;
    border-radius: 5px;
    object-fit: contain;
  }
  .place {
    gap: 8px;
    min-height: var(--tl-button);
    padding: 0 10px;
    border-radius: 6px;
    text-align: left;
  }
  .place[aria-pressed='true'] {
    background: var(--tl-fill);
  }
`;

/** A failed screen check: both pictures, and the elements that differ. Accept fires `tl-accept`. */
export class MismatchView extends LitElement {
  static override styles = [baseStyles, styles];

  @property({ attribute: false }) mismatch: Mismatch | undefined;
  /** The place that both pictures are cut down to. */
  @state() private close: Region | undefined;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('mismatch')) this.close = undefined;
  }

  protected override updated(): void {
    const [expected, actual] = this.renderRoot.querySelectorAll('canvas');
    // A picture that cannot be decoded has already failed the step, with the reason.
    this.draw(expected, this.mismatch?.expected).catch(() => undefined);
    this.draw(actual, this.mismatch?.actual).catch(() => undefined);
  }

  private async draw(
    canvas: HTMLCanvasElement | undefined,
    picture: ScreenPicture | undefined,
  ): Promise<void> {
    const context = canvas?.getContext('2d');
    if (!canvas || !context || !picture) return;
    await withDecoded(picture, ({ source, width, height }) => {
      const { close, mismatch } = this;
      const whole = { x: 0, y: 0, width: width / picture.scale, height: height / picture.scale };
      const [x, y] = close ? [Math.max(0, close.x - AROUND), Math.max(0, close.y - AROUND)] : [0, 0];
      const wide = Math.min(whole.width - x, close ? close.width + 2 * AROUND : Infinity);
      const high = Math.min(whole.height - y, close ? close.height + 2 * AROUND : Infinity);
      const zoom = Math.min(4, 480 / wide);
      Object.assign(canvas, { width: wide * zoom, height: high * zoom });
      context.setTransform(zoom, 0, 0, zoom, -x * zoom, -y * zoom);
      context.imageSmoothingQuality = 'high';
      context.drawImage(source, 0, 0, whole.width, whole.height);
      Object.assign(context, { strokeStyle: '#d81b60', lineWidth: 4 / zoom });
      for (const area of mismatch?.regions ?? [])
        context.strokeRect(area.x - 6, area.y - 6, area.width + 12, area.height + 12);
    });
  }

  private renderPlace(region: Region): TemplateResult {
    const isClose = region === this.close;
    return html`<button
      type="button"
      class="place across mono"
      title="Look closer"
      aria-pressed=${isClose}
      @click=${() => (this.close = isClose ? undefined : region)}
    >
      <span class="grow clipped">${region.element ? elementLabel(region.element) : 'The page'}</span>
      <span class="dim">${region.description}</span>
    </button>`;
  }

  override render(): unknown {
    const { mismatch } = this;
    if (!mismatch) return nothing;
    const figure = (name: string, isShown: boolean): TemplateResult =>
      html`<figure class="well" ?hidden=${!isShown}>
        <figcaption class="dim">${name}</figcaption>
        <canvas role="img" aria-label="${name} screen"></canvas>
      </figure>`;
    return html`<div class="rows">
      <div class="pictures">${figure('Expected', !!mismatch.expected)}${figure('Actual', true)}</div>
      ${mismatch.regions.slice(0, MOST_LISTED).map((region) => this.renderPlace(region))}
      ${textButton('Accept', () => this.dispatchEvent(new CustomEvent('tl-accept')))}
    </div>`;
  }
}

defineElement('tl-mismatch', MismatchView);
