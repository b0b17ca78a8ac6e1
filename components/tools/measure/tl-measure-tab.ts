import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { pageScroll } from '../../../src/page/page-scroll.js';
import { LiveRaster } from '../../../src/page/raster/live-raster.js';
import { DEFAULT_TOLERANCE } from '../../../src/tools/measure/edges.js';
import { guidesInViewport, type Marks, Pin } from '../../../src/tools/measure/marks.js';
import { ElementsMode, type Instruments, PixelsMode, RulerMode } from '../../../src/tools/measure/modes.js';
import { snap } from '../../../src/tools/measure/snap.js';
import { type Axis, type Measurement, otherAxis } from '../../../src/tools/measure/spans.js';
import { defineElement } from '../../ui/element/define-element.js';
import { redrawOnChange } from '../../ui/element/every-frame.js';
import { focusPanel } from '../../ui/element/focus-panel.js';
import { OneJob } from '../../ui/element/one-job.js';
import { isEmbedded } from '../../ui/element/show-element.js';
import { whileConnected } from '../../ui/element/while-connected.js';
import { choiceRow, numberRow, switchRow } from '../../ui/fields/setting-rows.js';
import { swatchStyles } from '../../ui/fields/swatch.js';
import { factRow, factStyles } from '../../ui/lists/fact-row.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { Status, statusStyles } from '../../ui/look/status.js';
import { textButton } from '../../ui/look/text-button.js';
import '../../ui/on-page/tl-page-catcher.js';
import { Aim } from './aim.js';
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
  private readonly aim = new Aim(this, new MODES[settings.mode](), () => this.instruments);
  /** Off, the page can be used, as for opening the menu that is to be measured. */
  private measuring = true;
  /** Boxes move under a pointer that is at rest. */
  private readonly look = redrawOnChange(this, () => this.measure());
  private pixels: LiveRaster | undefined;
  private readonly reading = new OneJob(this);

  constructor() {
    super();
    whileConnected(this, () => {
      // In a page, it must not take the pointer unasked.
      if (!this.hasUpdated) this.measuring = !isEmbedded(this);
      this.set({});
    });
  }

  private get instruments(): Instruments {
    const { point, reach } = this.aim;
    return {
      point,
      pixels: this.pixels,
      reach,
      tolerance: settings.tolerance,
      guides: guidesInViewport(this.marks?.marks.guides ?? []),
    };
  }

  private measure(): Measurement | undefined {
    const all = this.measuring ? this.aim.mode.measure(this.instruments) : undefined;
    return all && { ...all, spans: all.spans.filter(({ axis }) => AXES[settings.axis].includes(axis)) };
  }

  private set(change: Partial<typeof settings>): void {
    Object.assign(settings, change);
    if (change.mode) this.aim.changeMode(new MODES[change.mode]());
    if (!(this.aim.mode instanceof PixelsMode)) {
      this.reading.stop();
      this.pixels = undefined;
    } else if (!this.reading.isRunning)
      this.pixels = new LiveRaster(() => this.requestUpdate(), this.reading.start().signal);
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
    const point = snap(this.aim.point ?? { x: innerWidth / 2, y: innerHeight / 2 }, 6);
    const scroll = pageScroll();
    const added = AXES[settings.axis]
      .map(otherAxis)
      .map((axis) => ({ axis, place: point[axis] + scroll[axis] }));
    this.changeMarks({ guides: [...guides, ...added] });
  }

  private renderFooter(marks: Marks, measurement: Measurement | undefined): TemplateResult {
    const pin = (): unknown =>
      measurement && this.changeMarks({ pins: [...marks.pins, new Pin(measurement, this.aim.point)] });
    const isEmpty = !marks.pins.length && !marks.guides.length;
    return html`<div class="footer">
      ${textButton('Clear all', () => this.removeMarks({ pins: [], guides: [] }), { disabled: isEmpty })}
      <span class="grow"></span>
      ${textButton('Add guide', () => this.addGuides(marks))}
      ${textButton('Pin', pin, { primary: true, disabled: !measurement?.spans.length })}
    </div>`;
  }

  override render(): TemplateResult | typeof nothing {
    const { pixels, measuring } = this;
    const { point } = this.aim;
    const marks = this.marks?.marks;
    const measurement = this.look();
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
      @keydown=${this.aim.onKeydown}
    >
      ${
        measuring
          ? html`<tl-page-catcher
                @pointerdown=${this.aim.onPointerdown}
                @pointermove=${this.aim.onPointermove}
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
        <p class="note dim hint">${this.aim.mode.hint}</p>
        ${choiceRow('Axis', namesOf(AXES), settings.axis, (axis) => this.set({ axis }))}
        ${pixels && numberRow('Tolerance', settings.tolerance, { min: 0, max: 128 }, (tolerance) => this.set({ tolerance }))}
        ${pixels && captureRow(pixels, this.status.fail)}
        ${switchRow('Use the page instead', !measuring, (on) => ((this.measuring = !on), this.requestUpdate()))}
        ${gridRows(marks.grid, this.changeMarks)} ${pinnedRows(marks, this.changeMarks, this.removeMarks)}
      </div>
      ${this.status.render()} ${this.renderFooter(marks, measurement)}
    </div>`;
  }
}

defineElement('tl-measure-tab', MeasureTab);
