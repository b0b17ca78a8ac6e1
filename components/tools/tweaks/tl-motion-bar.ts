import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { slowMotion } from '../../../src/page/clock/slow-motion.js';
import { defineElement } from '../../ui/element/define-element.js';
import { everyFrame } from '../../ui/element/every-frame.js';
import { segments, segmentStyles } from '../../ui/fields/segments.js';
import { numberRow } from '../../ui/fields/setting-rows.js';
import { baseStyles } from '../../ui/look/base-styles.js';

const SPEEDS = Object.entries({ '1×': 1, '½': 0.5, '⅕': 0.2, '⅒': 0.1, Pause: 0 }).map(([label, value]) => ({
  label,
  value,
}));

/** The page's speed, and a scrubber while it is paused. */
export class MotionBar extends LitElement {
  static override styles = [
    baseStyles,
    segmentStyles,
    css`
      .rows {
        padding-block: 0 4px;
      }
      [role='radiogroup'] {
        padding: 3px;
        border-radius: 8px;
        background: var(--tl-field);
      }
      .segment {
        flex: 1;
      }
    `,
  ];

  private readonly motion = slowMotion();
  private span = '';

  constructor() {
    super();
    everyFrame(
      this,
      () => this.motion?.rate === 0 && this.motion.span.join() !== this.span && this.requestUpdate(),
    );
  }

  override render(): TemplateResult | typeof nothing {
    const { motion } = this;
    if (!motion) return nothing;
    const then = (change: (value: number) => void) => (value: number) => {
      change(value);
      this.requestUpdate();
    };
    const { span } = motion;
    this.span = span.join();
    const scrubber =
      span[0] < span[1]
        ? numberRow(
            'Time',
            motion.offset,
            { min: span[0], max: span[1], unit: 'ms' },
            then((offset) => motion.scrub(offset)),
          )
        : html`<p class="note dim">Nothing is moving. What starts now will wait here.</p>`;
    return html`<div class="rows">
      ${segments(
        { name: 'Speed' },
        SPEEDS,
        motion.rate,
        then((rate) => motion.setRate(rate)),
      )}
      ${motion.rate ? nothing : scrubber}
    </div>`;
  }
}

defineElement('tl-motion-bar', MotionBar);
