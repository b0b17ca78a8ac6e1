import { css, html, LitElement, nothing, svg, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { counted } from '../../../src/base/counted.js';
import { pageScroll } from '../../../src/page/page-scroll.js';
import { setPickedElement } from '../../../src/page/picked.js';
import type { Comparison } from '../../../src/page/compare/compare-to.js';
import type { Region } from '../../../src/page/compare/regions.js';
import { defineElement } from '../../ui/element/define-element.js';
import { everyFrame } from '../../ui/element/every-frame.js';
import { baseStyles } from '../../ui/look/base-styles.js';
import { elementLabel } from '../../ui/on-page/page-layer.js';

const MOST_LISTED = 50;

/** The result of Find differences: listed in the window, and boxed on the page. A press picks an element, and fires `tl-pick`. */
export class Differences extends LitElement {
  static override styles = [
    baseStyles,
    css`
      .summary,
      button {
        gap: 8px;
        width: 100%;
        min-height: var(--tl-button);
        padding: 0 10px;
        border-radius: 6px;
        text-align: left;
      }
      button[aria-current='true'] {
        background: var(--tl-fill);
      }
      svg {
        position: fixed;
        inset: 0;
        z-index: -1;
        width: 100%;
        height: 100%;
        fill: none;
        stroke: #d81b60;
        stroke-width: 1.5;
        pointer-events: none;
      }
      rect.current {
        fill: #d81b6030;
        stroke-width: 3;
      }
    `,
  ];

  @property({ attribute: false }) comparison!: Comparison;
  @state() private current: Region | undefined;
  /** How far the page has scrolled since. */
  @state() private shift = '';
  private readonly origin = pageScroll();

  constructor() {
    super();
    everyFrame(this, () => {
      const { x, y } = pageScroll();
      this.shift = `translate(${this.origin.x - x} ${this.origin.y - y})`;
    });
  }

  private pick({ element }: Region): void {
    setPickedElement(element ?? undefined);
    if (element) this.dispatchEvent(new CustomEvent('tl-pick'));
  }

  private renderRegion(region: Region): TemplateResult {
    const point = (): void => void (this.current = region);
    return html`<button
      type="button"
      class="across mono"
      aria-current=${region === this.current}
      @pointerenter=${point}
      @focus=${point}
      title=${region.element ? 'Select it in Inspect' : nothing}
      @click=${() => this.pick(region)}
    >
      <span class="grow clipped">${region.element ? elementLabel(region.element) : 'The page'}</span>
      <span class="dim">${region.description}</span>
    </button>`;
  }

  override render(): TemplateResult {
    const { ratio, regions } = this.comparison;
    const listed = regions.slice(0, MOST_LISTED);
    const share = ratio < 0.001 ? 'Under 0.1%' : `${(ratio * 100).toFixed(1)}%`;
    const box = (region: Region): TemplateResult =>
      svg`<rect class=${region === this.current ? 'current' : ''} x=${region.x - 2} y=${region.y - 2} width=${region.width + 4} height=${region.height + 4} rx="3"></rect>`;
    return html`<div class="summary across" role="status">
        <b class="grow">${regions.length ? `${share} differs` : 'No differences in view'}</b>
        ${regions.length ? html`<span class="dim">${counted(regions.length, 'place')}</span>` : nothing}
      </div>
      ${listed.map((region) => this.renderRegion(region))}
      <svg aria-hidden="true"><g transform=${this.shift || nothing}>${listed.map(box)}</g></svg>`;
  }
}

defineElement('tl-differences', Differences);
