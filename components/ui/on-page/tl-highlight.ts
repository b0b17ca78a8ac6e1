import { css, html, LitElement, nothing, svg, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { clamp, roundTo } from '../../../src/base/numbers.js';
import { formatSize } from '../../../src/page/element-name.js';
import { boundsOf, boxModelOf, cornersOf, type Rect } from '../../../src/page/geometry.js';
import { isInPage } from '../../../src/page/page-tree.js';
import { defineElement } from '../element/define-element.js';
import { redrawOnChange } from '../element/every-frame.js';
import { setStyle } from '../element/set-style.js';
import { baseStyles } from '../look/base-styles.js';
import { elementLabel, pageLayerStyles } from './page-layer.js';

const TAG_HEIGHT = 28;
const BOXES = ['margin', 'border', 'padding', 'content'] as const;

interface Drawing {
  paths: string[];
  bounds: Rect;
  size: string;
}

/** Marks an element of the page: its margin, border, padding and content. It follows it on every frame. */
export class Highlight extends LitElement {
  static override styles = [
    baseStyles,
    pageLayerStyles,
    css`
      svg {
        width: 100%;
        height: 100%;
        fill-rule: evenodd;
      }
      .margin {
        fill: #f6a04d55;
      }
      .border {
        fill: #ffd66b77;
      }
      .padding {
        fill: #6cc47455;
      }
      .content {
        fill: #4d9bf044;
      }
      :host([quiet]) :is(.margin, .border, .padding, .content, .name) {
        display: none;
      }
      :host([quiet][box='padding']) .padding,
      :host([quiet][box='margin']) .margin {
        display: inline;
      }
      .outline {
        fill: none;
        stroke: #3d8bfd;
      }
      .name {
        position: absolute;
        max-width: calc(100% - 8px);
        padding: 4px 7px;
        border-radius: 6px;
        background: var(--tl-bg);
        box-shadow: 0 2px 8px #0005;
        font-size: 11.5px;
        zoom: var(--tl-magnify, 1);
      }
    `,
  ];

  @property({ attribute: false }) element: Element | undefined;
  /** Draws only the outline, so that the element's own colors can be judged. The attribute `box` adds one box. */
  @property({ type: Boolean, reflect: true }) quiet = false;
  private readonly look = redrawOnChange(this, () => this.measure());

  private measure(): Drawing | undefined {
    const { element } = this;
    if (!element || !isInPage(element) || !element.getClientRects().length) return undefined;
    const model = boxModelOf(element);
    const { boxes, matrix } = model;
    const path = (box: Rect): string =>
      `M${cornersOf(box, matrix)
        .map(({ x, y }) => `${roundTo(x, 2)},${roundTo(y, 2)}`)
        .join(' ')}Z`;
    return {
      paths: BOXES.map((box) => path(boxes[box])),
      bounds: boundsOf(cornersOf(boxes.border, matrix)),
      size: formatSize(model),
    };
  }

  override render(): TemplateResult | typeof nothing {
    const drawing = this.look();
    if (!drawing || !this.element) return nothing;
    const { paths, bounds, size } = drawing;
    const painted = formatSize(bounds);
    // The name is placed in its own, magnified pixels.
    const zoom = Number(getComputedStyle(this).getPropertyValue('--tl-magnify')) || 1;
    const above = bounds.y / zoom - TAG_HEIGHT;
    const top = above > 0 ? above : (bounds.y + bounds.height) / zoom + 4;
    const left = Math.max(4, bounds.x / zoom);
    // It shifts left by as much of its own width as would stick out.
    const place = {
      top: `${clamp(top, 4, innerHeight / zoom - TAG_HEIGHT)}px`,
      translate: `min(${left}px, ${this.clientWidth / zoom - 4}px - 100%)`,
    };
    return html`<svg aria-hidden="true">
        ${BOXES.map((box, at) => svg`<path class=${box} d=${paths.slice(at, at + 2).join('')}></path>`)}
        <path class="outline" d=${paths[1] ?? ''}></path>
      </svg>
      <div class="name mono clipped" aria-hidden="true" ${setStyle(place)}>
        ${elementLabel(this.element)}
        <span class="dim">${size}${painted === size ? '' : ` → ${painted}`}</span>
      </div>`;
  }
}

defineElement('tl-highlight', Highlight);
