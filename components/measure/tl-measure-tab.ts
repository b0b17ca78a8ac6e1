import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { DEFAULT_TOLERANCE } from '../../src/measure/edges.js';
import { guidesInViewport, type Marks, Pin } from '../../src/measure/marks.js';
import { ElementsMode, type Instruments, type Mode, PixelsMode, RulerMode } from '../../src/measure/modes.js';
import { snap } from '../../src/measure/snap.js';
import { type Axis, type Measurement, otherAxis } from '../../src/measure/spans.js';
import { clamp } from '../../src/numbers.js';
import { arrowStep, followDrag } from '../../src/page/drag.js';
import { deepActiveElement, takesText } from '../../src/page/focus.js';
import type { Point } from '../../src/page/geometry.js';
import { pageScroll } from '../../src/page/page-scroll.js';
import { LiveRaster } from '../../src/page/raster/live-raster.js';
import { baseStyles, toolStyles } from '../ui/base-styles.js';
import { defineElement } from '../ui/define-element.js';
import { everyFrame } from '../ui/every-frame.js';
import { factRow, factStyles } from '../ui/fact-row.js';
import { focusPanel } from '../ui/focus-panel.js';
import { OneJob } from '../ui/one-job.js';
import { choiceRow, numberRow, switchRow } from '../ui/setting-rows.js';
import { isEmbedded } from '../ui/show-element.js';
import { Status, statusStyles } from '../ui/status.js';
import { swatchStyles } from '../ui/swatch.js';
import { textButton } from '../ui/text-button.js';
import '../ui/tl-page-catcher.js';
import { whileConnected } from '../ui/while-connected.js';
import { lengthOf } from './drawing.js';
import { gridRows, pinnedRows } from './mark-rows.js';
import { captureRow, loupeRows } from './pixel-rows.js';
import './tl-measure-layer.js';
import { pageMarks } from './tl-page-marks.js';

const MODES = { Elements: ElementsMode, Pixels: PixelsMode, Ruler: RulerMode };
const AXES: Record<'Horizontal' | 'Vertical' | 'Both', Axis[]> = {
  Horizontal: ['x'],
  Vertical: ['y'],
  Both: ['x', 'y'],
};
const namesOf = <Name extends string>(record: Record<Name, unknown>): Name[] => Object.keys(record) as Name[];

/** They last from one showing of the tab to the next. */
const settings = {
  mode: 'Elements' as keyof typeof MODES,
  axis: 'Both' as keyof typeof AXES,
  tolerance: DEFAULT_TOLERANCE,
};

/** The Measure tab. While it shows, it takes the pointer from the page. */
export class MeasureTab extends LitElement {
  static override styles = [
    baseStyles,
    toolStyles,
    factStyles,
    swatchStyles,
    statusStyles,
    css`
      .pinned {
        padding-left: 10px;
      }
      .readings {
        grid-template-columns: 1fr 1fr;
      }
      .readings > :only-child {
        grid-column: 1 / -1;
      }
      .readings dt {
        flex: auto;
        max-width: none;
      }
      .readings dd {
        flex: none;
      }
      .hint {
        grid-column: 1 / -1;
        min-height: var(--tl-row);
        padding-block: 0;
        align-content: center;
      }
    `,
  ];

  private readonly status = new Status(this);
  private readonly marks = pageMarks();
  private mode: Mode = new MODES[settings.mode]();
  /** Off, the page can be used, as for opening the menu that is to be measured. */
  private measuring = true;
  private point: Point | undefined;
  /** A click holds the point still, so that the mouse can go to Pin without changing what is measured. */
  private isHeld = false;
  /** Read from each event and never kept from a key press, so it cannot stay stuck. */
  private reach = 0;
  private measurement: Measurement | undefined;
  private pixels: LiveRaster | undefined;
  private readonly reading = new OneJob(this);

  constructor() {
    super();
    whileConnected(this, () => {
      // In a page, it must not take the pointer unasked.
      if (!this.hasUpdated) this.measuring = !isEmbedded(this);
      this.set({});
    });
    // Boxes move under a pointer that is at rest.
    everyFrame(
      this,
      () => JSON.stringify(this.measure()) !== JSON.stringify(this.measurement) && this.requestUpdate(),
    );
  }

  private get instruments(): Instruments {
    const { point, pixels, reach } = this;
    return {
      point,
      pixels,
      reach,
      tolerance: settings.tolerance,
      guides: guidesInViewport(this.marks?.marks.guides ?? []),
    };
  }

  private measure(): Measurement | undefined {
    const all = this.measuring ? this.mode.measure(this.instruments) : undefined;
    return all && { ...all, spans: all.spans.filter(({ axis }) => AXES[settings.axis].includes(axis)) };
  }

  private set(change: Partial<typeof settings>): void {
    Object.assign(settings, change);
    if (change.mode) [this.mode, this.isHeld] = [new MODES[change.mode](), false];
    if (!(this.mode instanceof PixelsMode)) {
      this.reading.stop();
      this.pixels = undefined;
    } else if (!this.reading.isRunning)
      this.pixels = new LiveRaster(() => this.requestUpdate(), this.reading.start().signal);
    this.requestUpdate();
  }

  private readonly follow = ({ clientX: x, clientY: y, altKey, pointerType }: PointerEvent): void => {
    this.point = { x, y };
    this.reach = altKey ? 0 : pointerType === 'touch' ? 12 : 6;
    this.requestUpdate();
  };

  private onPointermove(event: PointerEvent): void {
    if (this.isHeld && !event.buttons) return;
    // So that the arrow keys carry on from where the pointer is. A field that is being typed in keeps the focus.
    if (!takesText(deepActiveElement() ?? undefined)) focusPanel(this);
    this.follow(event);
  }

  private onPointerdown(down: PointerEvent): void {
    const end = ({ dragged }: { dragged: boolean }): void => {
      this.mode.release?.(this.instruments, dragged);
      this.isHeld = this.mode.holds(this.instruments, this.isHeld);
      this.requestUpdate();
    };
    if (!followDrag(down, { move: () => undefined, end })) return;
    this.follow(down);
    this.mode.press?.(this.instruments);
  }

  /** The keys work where the focus is on no control of its own. */
  private onKeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && (this.mode.isFixed || this.isHeld) && !event.defaultPrevented) {
      event.preventDefault();
      this.mode.clear?.();
      this.isHeld = false;
    } else if (!(event.target as Element).matches('.panel, tl-page-catcher')) return;
    const step = arrowStep(event, this.pixels ? 1 / devicePixelRatio : 1);
    const { x, y } = this.point ?? { x: Math.round(innerWidth / 3), y: Math.round(innerHeight / 3) };
    if (step)
      this.point = { x: clamp(x + step[0], 0, innerWidth - 1), y: clamp(y + step[1], 0, innerHeight - 1) };
    if (step) this.reach = 0;
    if (event.key === 'Enter') this.mode.enter?.(this.instruments);
    this.requestUpdate();
  }

  private readonly changeMarks = (marks: Partial<Marks>): void => {
    this.marks?.change(marks);
    this.requestUpdate();
  };

  private readonly removeMarks = (marks: Partial<Marks>): void => {
    focusPanel(this);
    this.changeMarks(marks);
  };

  /** Through the last point. The horizontal axis gets a horizontal guide. */
  private addGuides({ guides }: Marks): void {
    const [point, scroll] = [snap(this.point ?? { x: innerWidth / 2, y: innerHeight / 2 }, 6), pageScroll()];
    const added = AXES[settings.axis]
      .map(otherAxis)
      .map((axis) => ({ axis, place: point[axis] + scroll[axis] }));
    this.changeMarks({ guides: [...guides, ...added] });
  }

  private renderFooter(marks: Marks): TemplateResult {
    const { measurement } = this;
    const pin = (): unknown =>
      measurement && this.changeMarks({ pins: [...marks.pins, new Pin(measurement, this.point)] });
    const isEmpty = !marks.pins.length && !marks.guides.length;
    return html`<div class="footer">
      ${textButton('Clear all', () => this.removeMarks({ pins: [], guides: [] }), { disabled: isEmpty })}
      <span class="grow"></span>
      ${textButton('Add guide', () => this.addGuides(marks))}
      ${textButton('Pin', pin, { primary: true, disabled: !measurement?.spans.length })}
    </div>`;
  }

  override render(): TemplateResult | typeof nothing {
    const { pixels, point, measuring } = this;
    const marks = this.marks?.marks;
    const measurement = (this.measurement = this.measure());
    if (!marks) return nothing;
    const useElements = (): void => {
      focusPanel(this);
      this.set({ mode: 'Elements' });
    };
    return html`<div
      class="panel"
      tabindex="0"
      role="group"
      aria-label="Arrow keys move the point, and Enter fixes it"
      @keydown=${this.onKeydown}
    >
      ${
        measuring
          ? html`<tl-page-catcher
                @pointerdown=${this.onPointerdown}
                @pointermove=${this.onPointermove}
              ></tl-page-catcher>
              <tl-measure-layer
                .measurement=${measurement}
                .point=${point}
                .unseen=${pixels?.raster?.unseen ?? []}
              ></tl-measure-layer>`
          : nothing
      }
      <div class="scroller rows">
        ${choiceRow('Mode', namesOf(MODES), settings.mode, (mode) => this.set({ mode }))}
        ${pixels && loupeRows(pixels, point, useElements)}
        ${measurement?.spans.length ? html`<dl class="facts readings">${measurement.spans.map((span) => factRow(span.name, lengthOf(span)))}</dl>` : nothing}
        <p class="note dim hint">${this.mode.hint}</p>
        ${choiceRow('Axis', namesOf(AXES), settings.axis, (axis) => this.set({ axis }))}
        ${pixels && numberRow('Tolerance', settings.tolerance, { min: 0, max: 128 }, (tolerance) => this.set({ tolerance }))}
        ${pixels && captureRow(pixels, this.status.fail)}
        ${switchRow('Use the page instead', !measuring, (on) => ((this.measuring = !on), this.requestUpdate()))}
        ${gridRows(marks.grid, this.changeMarks)} ${pinnedRows(marks, this.changeMarks, this.removeMarks)}
      </div>
      ${this.status.render()} ${this.renderFooter(marks)}
    </div>`;
  }
}

defineElement('tl-measure-tab', MeasureTab);
