import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { clamp } from '../../../src/base/numbers.js';
import { followDrag } from '../../../src/page/drag.js';
import { zoomOf } from '../../../src/page/zoom.js';
import type { Designs } from '../../../src/tools/compare/designs.js';
import { defineElement } from '../../ui/element/define-element.js';
import { setStyle } from '../../ui/element/set-style.js';
import { whileConnected } from '../../ui/element/while-connected.js';
import { pageLayerStyles } from '../../ui/on-page/page-layer.js';
import '../../ui/on-page/tl-page-catcher.js';

/** How far a drag goes from clear to opaque, in pixels. */
const FADE_DISTANCE = 300;

/** What the pointer can do to the design while the Compare tab shows: move it, fade it, and slide the wipe. */
export class DesignGrip extends LitElement {
  static override styles = [
    pageLayerStyles,
    css`
      tl-page-catcher {
        zoom: 1;
        cursor: move;
      }
      tl-page-catcher.fades {
        cursor: ns-resize;
      }
      .wipe {
        position: absolute;
        inset-block: 0;
        width: 2px;
        margin-left: -1px;
        zoom: var(--tl-magnify, 1);
        background: #d81b60;
      }
      .wipe div {
        position: absolute;
        top: 30%;
        left: -17px;
        box-sizing: border-box;
        width: 36px;
        height: 36px;
        border: 2px solid #fff;
        border-radius: 50%;
        background: #d81b60;
        box-shadow: 0 2px 8px #0006;
        color: #fff;
        font: 700 16px/30px var(--tl-font);
        text-align: center;
        cursor: ew-resize;
        pointer-events: auto;
        touch-action: none;
        user-select: none;
      }
    `,
  ];

  @property({ attribute: false }) designs!: Designs;
  /** Whether a drag changes the opacity, and not the place. */
  @property({ type: Boolean }) fades = false;

  constructor() {
    super();
    whileConnected(this, (signal) => this.designs.watchers.add(() => this.requestUpdate(), signal));
  }

  private drag(down: PointerEvent): void {
    const { x = 0, y = 0, opacity = 0 } = this.designs.current ?? {};
    const move = (dx: number, dy: number): void =>
      this.designs.update(
        this.fades
          ? { opacity: clamp(Math.round(opacity - (dy * 100) / FADE_DISTANCE), 0, 100) }
          : { x: x + Math.round(dx), y: y + Math.round(dy) },
      );
    followDrag(down, { move });
  }

  private slide(down: PointerEvent): void {
    const wipe = this.designs.current?.wipe ?? 0;
    const width = this.clientWidth / zoomOf(down.currentTarget as Element);
    const move = (dx: number): void =>
      this.designs.update({
        wipe: clamp(Math.round(wipe * 10 + (dx * 1000) / width) / 10, 0, 100),
      });
    followDrag(down, { move, begins: () => true });
  }

  override render(): TemplateResult | typeof nothing {
    const { current, picture } = this.designs;
    if (!current?.shown || !picture) return nothing;
    return html`${
      current.locked
        ? nothing
        : html`<tl-page-catcher
            class=${this.fades ? 'fades' : ''}
            @pointerdown=${this.drag}
          ></tl-page-catcher>`
    }
    ${
      current.view === 'Wipe'
        ? html`<div class="wipe" aria-hidden="true" ${setStyle({ left: `${current.wipe}%` })}>
            <div @pointerdown=${this.slide}>‹›</div>
          </div>`
        : nothing
    }`;
  }
}

defineElement('tl-design-grip', DesignGrip);
