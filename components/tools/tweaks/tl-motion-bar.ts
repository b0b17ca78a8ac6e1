import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { hookDateNow } from '../../../src/base/real-time.js';
import { slowMotion } from '../../../src/page/clock/slow-motion.js';
import { defineElement } from '../../ui/element/define-element.js';
import { redrawOnChange } from '../../ui/element/every-frame.js';
import { segments, segmentStyles } from '../../ui/fields/segments.js';
import { numberRow, switchRow } from '../../ui/fields/setting-rows.js';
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
  private readonly span = redrawOnChange(this, () => (this.motion?.rate === 0 ? this.motion.span : []));

  override render(): TemplateResult | typeof nothing {
    const { motion } = this;
    if (!motion) return nothing;
    const { rate, offset, hasScripts } = motion;
    const [min = 0, max = 0] = this.span();
    const setRate = (next: number): void => (motion.setRate(next), this.requestUpdate());
    const scrub = (next: number): void => (motion.scrub(next), this.requestUpdate());
    const setScripts = (isOn: boolean): void => (motion.setScripts(isOn), this.requestUpdate());
    const scrubber =
      min < max
        ? numberRow('Time', offset, { min, max, unit: 'ms' }, scrub)
        : html`<p class="note dim">
            ${hasScripts ? 'Scripts wait, and cannot be scrubbed.' : 'Nothing is moving. What starts now will wait here.'}
          </p>`;
    const isGsapLeftOut = hasScripts && hookDateNow().isLate;
    return html`<div class="rows">
      ${segments({ name: 'Speed' }, SPEEDS, rate, setRate)} ${rate ? nothing : scrubber}
      ${switchRow('Scripts too', hasScripts, setScripts)}
      ${isGsapLeftOut ? html`<p class="note dim">GSAP loaded before Tweaklens, so it keeps its speed.</p>` : nothing}
    </div>`;
  }
}

defineElement('tl-motion-bar', MotionBar);
