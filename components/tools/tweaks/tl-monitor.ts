import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { clamp } from '../../../src/base/numbers.js';
import type { Monitor } from '../../../src/core/monitor.js';
import { labelOf } from '../../../src/core/paths.js';
import type { MonitorOptions } from '../../../src/core/types.js';
import { formatReading, GRAPH_LENGTH, keepReading, readingsOf } from '../../../src/tools/tweaks/readings.js';
import { defineElement } from '../../ui/element/define-element.js';
import { whileConnected } from '../../ui/element/while-connected.js';
import { TallField } from '../../ui/fields/tall-field.js';

const GRAPH_HEIGHT = 40;

/** What a function returns, as text and perhaps as a graph. It reads only while it is in view. */
export class MonitorField extends TallField<undefined> {
  static override styles = [
    TallField.styles,
    css`
      .label {
        flex: none;
        max-width: 55%;
      }
      /* A new reading lays out the text alone, as long as that is no flex item. */
      output {
        display: block;
        height: 1lh;
        contain: strict;
        text-align: right;
        padding: 0 4px;
        font-size: var(--tl-input-size);
      }
      .body {
        display: flex;
        gap: 8px;
        height: 44px;
        padding: 0 10px 6px;
        contain: strict;
      }
      svg {
        height: 100%;
        overflow: visible;
      }
      .line {
        fill: none;
        stroke: var(--tl-accent);
        stroke-width: 1.5;
        stroke-linejoin: round;
        vector-effect: non-scaling-stroke;
      }
      .area {
        fill: var(--tl-accent);
        opacity: 0.14;
      }
      .ends {
        display: grid;
        align-content: space-between;
        min-width: 11ch;
        font-size: 0.85em;
        white-space: nowrap;
      }
      .ends > span {
        display: flex;
        justify-content: space-between;
        gap: 1ch;
      }
    `,
  ];

  @property({ attribute: false }) monitor!: Monitor;
  @property({ attribute: false }) options: MonitorOptions = {};
  private isInView = false;
  private stop: (() => void) | undefined;

  constructor() {
    super();
    whileConnected(this, (signal) => {
      const observer = new IntersectionObserver((seen) => this.follow(!!seen.at(-1)?.isIntersecting));
      observer.observe(this);
      signal.addEventListener('abort', () => (observer.disconnect(), this.follow(false)));
    });
  }

  private follow(isInView: boolean): void {
    this.stop?.();
    this.isInView = isInView;
    this.stop = isInView ? keepReading(this.monitor, () => this.requestUpdate()) : undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('monitor') || changed.has('options')) this.follow(this.isInView);
  }

  protected override renderControl(): TemplateResult {
    const { value = '', error } = readingsOf(this.monitor).newest ?? {};
    const text = error ?? formatReading(value);
    const { unit } = this.options;
    // A screen reader would announce each reading.
    return html`<span class="grow"
      ><output
        id="control"
        class="mono clipped ${error ? 'error' : ''}"
        aria-live="off"
        title=${typeof value === 'string' ? text : nothing}
        >${text}${unit && text && !error ? html`<span class="dim"> ${unit}</span>` : nothing}</output
      ></span
    >`;
  }

  protected renderBody(): unknown {
    if (!this.options.graph) return nothing;
    const { numbers } = readingsOf(this.monitor);
    const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
    const { min = low, max = high } = this.options;
    const first = GRAPH_LENGTH - numbers.length + 1;
    const points = numbers
      .map((number, at) => {
        const share = max > min ? clamp((number - min) / (max - min), 0, 1) : 0.5;
        return `${first + at},${Math.round((1 - share) * GRAPH_HEIGHT * 4) / 4}`;
      })
      .join(' ');
    const end = (name: string, number: number): TemplateResult =>
      html`<span
        >${name}
        <span
          >${numbers.length ? formatReading(Math.abs(number) < 10 ? number : Number(number.toFixed(1))) : '–'}</span
        ></span
      >`;
    return html`<div class="body">
      <svg
        class="grow"
        viewBox="1 0 ${GRAPH_LENGTH - 1} ${GRAPH_HEIGHT}"
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        <polygon
          class="area"
          points="${first},${GRAPH_HEIGHT} ${points} ${GRAPH_LENGTH},${GRAPH_HEIGHT}"
        ></polygon>
        <polyline class="line" points=${points}></polyline>
      </svg>
      <div class="ends mono dim">${end('High', high)}${end('Low', low)}</div>
    </div>`;
  }
}

defineElement('tl-monitor', MonitorField);

export const monitorRow = (monitor: Monitor): TemplateResult => {
  const { path, options } = monitor;
  return html`<tl-monitor
    .monitor=${monitor}
    .options=${options}
    .label=${labelOf(path)}
    .description=${options.hint}
  ></tl-monitor>`;
};
