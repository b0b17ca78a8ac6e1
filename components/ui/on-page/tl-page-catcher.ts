import { css, html, LitElement, type TemplateResult } from 'lit';
import { scrollAt } from '../../../src/page/hit-test.js';
import { defineElement } from '../element/define-element.js';
import { pageLayerStyles } from './page-layer.js';

const LINE_HEIGHT = 16;

/**
 * A clear sheet over the page that takes the pointer, so that the page gets no click, frames and disabled
 * controls included. Listen on it for pointer events. The wheel still scrolls what is under it.
 */
export class PageCatcher extends LitElement {
  static override styles = [
    pageLayerStyles,
    css`
      /* A scroller with nowhere to pass a scroll on to, or the page would scroll twice. */
      :host {
        overflow: scroll;
        overscroll-behavior: contain;
        outline: none;
        scrollbar-width: none;
        cursor: crosshair;
        pointer-events: auto;
        -webkit-user-select: none;
        user-select: none;
      }
      :host,
      div {
        touch-action: none;
      }
      div {
        width: calc(100% + 1px);
        height: calc(100% + 1px);
      }
    `,
  ];

  constructor() {
    super();
    const scroll = ({ clientX: x, clientY: y, deltaX, deltaY, deltaMode }: WheelEvent): void => {
      const unit = deltaMode ? LINE_HEIGHT : 1;
      scrollAt({ x, y }, deltaX * unit, deltaY * unit);
    };
    this.addEventListener('wheel', scroll, { passive: true });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.tabIndex = -1;
  }

  override render(): TemplateResult {
    return html`<div></div>`;
  }
}

defineElement('tl-page-catcher', PageCatcher);
