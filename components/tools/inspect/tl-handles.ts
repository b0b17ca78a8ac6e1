import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { clamp, roundTo } from '../../../src/base/numbers.js';
import { arrowStep, followDrag } from '../../../src/page/drag.js';
import type { Point } from '../../../src/page/geometry.js';
import { isInPage } from '../../../src/page/page-tree.js';
import { isTouchFirst } from '../../../src/page/screen.js';
import { inSlices } from '../../../src/page/slices.js';
import { zoomOf } from '../../../src/page/zoom.js';
import {
  draggedTo,
  type Grip,
  gripsOf,
  type Spread,
  spreadFor,
  SPREADS,
} from '../../../src/tools/inspect/handles/grips.js';
import { cssOf, NO_STOPS, readStops, snap, type Stop } from '../../../src/tools/inspect/handles/stops.js';
import { StyleGesture } from '../../../src/tools/inspect/handles/style-gesture.js';
import { defineElement } from '../../ui/element/define-element.js';
import { redrawOnChange } from '../../ui/element/every-frame.js';
import { OneJob } from '../../ui/element/one-job.js';
import { setStyle } from '../../ui/element/set-style.js';
import { baseStyles } from '../../ui/look/base-styles.js';
import { pageLayerStyles } from '../../ui/on-page/page-layer.js';
import '../../ui/on-page/tl-highlight.js';
import { handleStyles } from './handle-styles.js';
import type { Inspector } from './inspect-view.js';

/** The size of a handle's target, in pixels. */
const REACH = { mouse: 16, finger: 44 };

interface Drag {
  grip: Grip;
  /** Where the handle is now. */
  at: Point;
  stop: Stop;
  spread: Spread;
  gesture: StyleGesture;
}

/** Handles on the page, by which the picked element's padding, margin, gap and corner radius are dragged. */
export class Handles extends LitElement {
  static override styles = [baseStyles, pageLayerStyles, handleStyles];

  @property({ attribute: false }) element!: Element;
  @property({ attribute: false }) inspector!: Inspector;
  @state() private drag: Drag | undefined;
  /** The name of the handle whose value shows. */
  @state() private pointedAt = '';
  /** A finger has no modifier key, so a tap on a handle chooses how much its drags change. */
  @state() private chosen: { name: string; spread: Spread } | undefined;
  private stops = NO_STOPS;
  private readonly job = new OneJob(this);
  private readonly look = redrawOnChange(this, () => this.measure());

  private get zoom(): number {
    return Number(getComputedStyle(this).getPropertyValue('--tl-magnify')) || 1;
  }

  private get reach(): number {
    return isTouchFirst() ? REACH.finger : REACH.mouse;
  }

  private measure(): Grip[] {
    if (this.drag) return [this.drag.grip];
    const viewport = { x: 0, y: 0, width: innerWidth, height: innerHeight };
    return isInPage(this.element) ? gripsOf(this.element, this.reach * this.zoom, viewport) : [];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.endDrag();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('element')) return;
    this.endDrag();
    [this.stops, this.chosen, this.pointedAt] = [NO_STOPS, undefined, ''];
    inSlices(readStops(this.element), this.job.start()).then(
      (stops) => (this.stops = stops),
      // It was given up for another element, or a drag does without snapping.
      () => undefined,
    );
  }

  private spreadOf(grip: Grip): Spread {
    return this.chosen?.name === grip.name ? this.chosen.spread : grip.usual;
  }

  private endDrag(): void {
    this.drag?.gesture.end();
    this.drag = undefined;
  }

  private onPointerdown(down: PointerEvent, grip: Grip): void {
    if (this.drag) return;
    const handle = down.currentTarget as HTMLElement;
    const zoom = zoomOf(handle);
    const gesture = new StyleGesture(this.element);
    const move = (dx: number, dy: number, event: PointerEvent): void => {
      if (gesture.isOver) return;
      const length = draggedTo(grip, dx * zoom, dy * zoom);
      const stops = this.stops[grip.kind === 'radius' ? 'radius' : 'spacing'];
      const stop = snap(length, event.ctrlKey || event.metaKey ? [] : stops);
      const spread = spreadFor(grip, event) ?? this.spreadOf(grip);
      const gone = stop.pixels - grip.value;
      const at = { x: grip.at.x + grip.way.x * gone, y: grip.at.y + grip.way.y * gone };
      this.drag = { grip, at, stop, spread, gesture };
      // Back where it began, a value keeps the form that its author gave it.
      const isBack = Math.abs(gone) < 0.01 && spread === grip.usual;
      this.inspector.edit(() => gesture.set(isBack ? [] : grip.properties[spread], cssOf(stop)));
    };
    const end = ({ dragged }: { dragged: boolean }): void => {
      this.endDrag();
      if (dragged || down.pointerType === 'mouse') return;
      const spread = SPREADS[(SPREADS.indexOf(this.spreadOf(grip)) + 1) % SPREADS.length] ?? 'one';
      this.chosen = { name: grip.name, spread };
    };
    if (!followDrag(down, { move, end })) return;
    this.pointedAt = grip.name;
    handle.focus({ preventScroll: true });
  }

  private onKeydown(event: KeyboardEvent, grip: Grip): void {
    const { drag } = this;
    if (drag && event.key === 'Escape') {
      event.preventDefault();
      this.inspector.edit(() => drag.gesture.set([], ''));
      this.endDrag();
    }
    const step = drag ? undefined : arrowStep(event, 1);
    if (!step) return;
    const pixels = Math.round(draggedTo(grip, ...step));
    const gesture = new StyleGesture(this.element);
    if (pixels !== grip.value)
      this.inspector.edit(() => gesture.set(grip.properties[grip.usual], cssOf({ pixels })));
    gesture.end();
  }

  private renderHandle(grip: Grip, zoom: number): TemplateResult {
    const { at, way, name, kind } = grip;
    const { x, y } = this.drag?.at ?? at;
    const place = {
      translate: `${x / zoom}px ${y / zoom}px`,
      '--tl-turn': `${Math.atan2(way.y, way.x)}rad`,
      '--tl-reach': `${this.reach}px`,
      cursor: `${kind === 'radius' ? (way.x * way.y > 0 ? 'nwse' : 'nesw') : Math.abs(way.x) > Math.abs(way.y) ? 'ew' : 'ns'}-resize`,
    };
    const leave = (event: PointerEvent): unknown => event.pointerType === 'mouse' && (this.pointedAt = '');
    return html`<div
      class="handle ${kind}"
      role="slider"
      tabindex="-1"
      aria-label="${name} handle"
      aria-valuenow=${roundTo(this.drag?.stop.pixels ?? grip.value, 2)}
      aria-valuemin=${Math.min(0, grip.value)}
      aria-valuemax=${Math.max(1000, grip.value)}
      ${setStyle(place)}
      @pointerdown=${(down: PointerEvent) => this.onPointerdown(down, grip)}
      @pointerover=${() => (this.pointedAt = name)}
      @pointerout=${leave}
      @blur=${() => (this.pointedAt = '')}
      @keydown=${(event: KeyboardEvent) => this.onKeydown(event, grip)}
    ></div>`;
  }

  private renderValue(grip: Grip, zoom: number): TemplateResult {
    const { at, stop, spread } = this.drag ?? { ...grip, stop: undefined, spread: this.spreadOf(grip) };
    const others = grip.usual === 'all' ? 'Alt: only this one' : 'Shift: all sides · Alt: opposite';
    const hint = isTouchFirst() ? 'Tap to change the sides' : others;
    // Clear of the finger, and shifted by as much of its own size as would stick out.
    const lift = this.reach / 2 + (isTouchFirst() ? 20 : 6);
    const y = at.y / zoom > lift + 48 ? `calc(${at.y / zoom - lift}px - 100%)` : `${at.y / zoom + lift}px`;
    const right = this.clientWidth / zoom - 4;
    const translate = `clamp(4px, ${clamp(at.x / zoom, 0, right)}px - 50%, ${right}px - 100%) ${y}`;
    return html`<div class="value" aria-hidden="true" ${setStyle({ translate })}>
      <span class="mono">
        <span class="dim">${grip.properties[spread].join(', ')}</span>
        <b>${roundTo(stop?.pixels ?? grip.value, 2)}px</b>
        ${stop?.variable ? html`<span class="tag">${stop.variable}</span>` : nothing}
      </span>
      ${this.drag ? nothing : html`<small class="dim">${hint}</small>`}
    </div>`;
  }

  override render(): TemplateResult {
    const [grips, zoom] = [this.look(), this.zoom];
    const shown = this.drag?.grip ?? grips.find(({ name }) => name === this.pointedAt);
    return html`${this.drag && html`<tl-highlight quiet box=${this.drag.grip.kind} .element=${this.element}></tl-highlight>`}
    ${repeat(
      grips,
      ({ name }) => name,
      (grip) => this.renderHandle(grip, zoom),
    )}
    ${shown && this.renderValue(shown, zoom)}`;
  }
}

defineElement('tl-handles', Handles);
