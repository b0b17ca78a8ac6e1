import { css, html, LitElement, nothing, svg, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { clamp, roundTo } from '../../../src/base/numbers.js';
import { curvePoints, type Point } from '../../../src/core/curve-points.js';
import { type Bezier, parseBezier } from '../../../src/core/kinds/easing.js';
import type { Timing } from '../../../src/core/templates/values.js';
import { arrowStep, followDrag } from '../../../src/page/drag.js';
import { dataProperty } from '../element/data-property.js';
import { defineElement } from '../element/define-element.js';
import { setStyle } from '../element/set-style.js';
import { baseStyles } from '../look/base-styles.js';
import { iconButton, icons } from '../look/icon.js';

/** The progress at the bottom and at the top of the plot. */
type Span = readonly [low: number, high: number];

const styles = css`
  :host {
    position: relative;
    display: block;
    height: 92px;
    border-radius: 8px;
    background: var(--tl-field);
  }
  :host([editable]) {
    height: 132px;
  }
  .plot {
    position: absolute;
    inset: 12px calc(var(--tl-button) + 16px) 12px 16px;
  }
  .plot svg {
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  polyline {
    fill: none;
    stroke: var(--tl-dim);
    stroke-linecap: round;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  .rest {
    opacity: 0.3;
    stroke-dasharray: 3 4;
  }
  .ghost {
    opacity: 0.7;
    stroke-dasharray: 2 4;
  }
  .curve {
    stroke: var(--tl-accent);
    stroke-width: 2;
  }
  .handle,
  .dot,
  .puck {
    position: absolute;
    border-radius: 50%;
    translate: -50% -50%;
  }
  .handle {
    width: var(--tl-button);
    height: var(--tl-button);
    background: radial-gradient(circle, var(--tl-bg) 3px, var(--tl-accent) 3.5px 5.5px, transparent 6px);
    cursor: grab;
    touch-action: none;
    forced-color-adjust: none;
  }
  .dot,
  .puck {
    width: 8px;
    height: 8px;
    background: var(--tl-text);
    opacity: 0;
    pointer-events: none;
  }
  .puck {
    left: calc(100% + var(--tl-button) / 2 + 12px);
    width: 14px;
    height: 14px;
    border-radius: 4px;
    background: var(--tl-accent);
  }
  .icon-button {
    position: absolute;
    right: 4px;
    bottom: 4px;
  }
`;

/**
 * An easing over time, with the default's behind it and a preview to play. When `editable`, a Bézier curve
 * has handles, and fires `tl-input` and `tl-change` as a field does.
 */
export class Curve extends LitElement {
  static override styles = [baseStyles, styles];

  @property() label = '';
  @dataProperty() timing!: Timing;
  @dataProperty() ghost: Timing | undefined;
  @property({ type: Boolean, reflect: true }) editable = false;
  /** The plot keeps its scale during a drag, or the handle would run from the pointer. */
  @state() private heldSpan: Span | undefined;
  private span: Span = [0, 1];
  /** The share of the plot's width that the curve takes. */
  private reach = 1;

  private top(progress: number): number {
    const [low, high] = this.span;
    return ((high - progress) / (high - low)) * 100;
  }

  private readonly play = (): void => {
    const { easing, duration, delay } = this.timing;
    const top = [`${this.top(0)}%`, `${this.top(1)}%`];
    for (const marker of this.renderRoot.querySelectorAll('.dot, .puck')) {
      for (const running of marker.getAnimations()) running.cancel();
      marker.animate({ top }, { easing, duration, delay, fill: 'both' });
      marker.animate(
        { opacity: [1, 0] },
        { duration: 200, delay: Math.max(0, duration + delay) + 400, fill: 'backwards' },
      );
      if (marker.matches('.dot'))
        marker.animate({ left: ['0%', `${this.reach * 100}%`] }, { duration, delay, fill: 'both' });
    }
  };

  private moveHandle(bezier: Bezier, index: number, x: number, y: number): void {
    const numbers = [...bezier];
    numbers.splice(index * 2, 2, roundTo(clamp(x, 0, 1), 2), roundTo(clamp(y, -2, 3), 2));
    this.dispatchEvent(
      new CustomEvent('tl-input', { detail: `cubic-bezier(${numbers.join(', ')})`, bubbles: true }),
    );
  }

  private readonly endGesture = (): void => {
    this.heldSpan = undefined;
    this.dispatchEvent(new CustomEvent('tl-change', { bubbles: true }));
  };

  override render(): TemplateResult {
    const { timing, ghost } = this;
    const bezier = this.editable ? parseBezier(timing.easing) : undefined;
    const points = curvePoints(timing.easing);
    const ghostPoints = ghost ? curvePoints(ghost.easing) : [];
    const heights = [...points, ...ghostPoints].map(([, progress]) => progress);
    if (bezier) heights.push(-0.25, 1.25, bezier[1], bezier[3]);
    this.span = this.heldSpan ?? [Math.min(0, ...heights), Math.max(1.15, ...heights)];

    // Both curves share one time axis, so that a new duration shows. Handles need the whole width.
    const longest = bezier ? 0 : Math.max(timing.duration, ghost?.duration ?? 0);
    const reachOf = ({ duration }: Timing): number => (longest ? duration / longest : 1);
    this.reach = reachOf(timing);
    const timed = (curve: Point[], reach: number): Point[] => [
      ...curve.map(([t, p]): Point => [t * reach, p]),
      [1, 1],
    ];

    return html`<div class="plot">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${this.label} curve">
          ${this.renderLine('rest', [0, 1], [1, 1])}
          ${ghost && this.renderLine('ghost', ...timed(ghostPoints, reachOf(ghost)))}
          ${bezier && this.renderLine('arm', [0, 0], [bezier[0], bezier[1]])}
          ${bezier && this.renderLine('arm', [1, 1], [bezier[2], bezier[3]])}
          ${this.renderLine('curve', ...timed(points, this.reach))}
        </svg>
        <div class="dot"></div>
        <div class="puck"></div>
        ${bezier ? [this.renderHandle(bezier, 0), this.renderHandle(bezier, 1)] : nothing}
      </div>
      ${iconButton(`Play ${this.label}`, icons.play, this.play)}`;
  }

  private renderLine(name: string, ...points: Point[]): TemplateResult {
    const list = points.map(
      ([time, progress]) => `${roundTo(time * 100, 2)},${roundTo(this.top(progress), 2)}`,
    );
    return svg`<polyline class=${name} points=${list.join(' ')}></polyline>`;
  }

  private renderHandle(bezier: Bezier, index: number): TemplateResult {
    const [x = 0, y = 0] = bezier.slice(index * 2);
    const drag = (down: PointerEvent): void => {
      const { clientWidth = 1, clientHeight = 1 } = (down.currentTarget as HTMLElement).parentElement ?? {};
      const [low, high] = this.span;
      const move = (dx: number, dy: number): void =>
        this.moveHandle(bezier, index, x + dx / clientWidth, y - (dy / clientHeight) * (high - low));
      if (followDrag(down, { begins: () => true, move, end: this.endGesture })) this.heldSpan = this.span;
    };
    const nudge = (event: KeyboardEvent): void => {
      const step = arrowStep(event, 0.01);
      if (step) this.moveHandle(bezier, index, x + step[0], y - step[1]);
    };
    return html`<div
      class="handle"
      role="slider"
      tabindex="0"
      aria-label="${index ? 'End' : 'Start'} handle"
      aria-valuemin="0"
      aria-valuemax="1"
      aria-valuenow=${x}
      aria-valuetext="Time ${x}, progress ${y}"
      ${setStyle({ left: `${x * 100}%`, top: `${this.top(y)}%` })}
      @pointerdown=${drag}
      @keydown=${nudge}
      @keyup=${this.endGesture}
    ></div>`;
  }
}

defineElement('tl-curve', Curve);
