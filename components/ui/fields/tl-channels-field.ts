import { color } from '../../../src/core/kinds/color.js';
import { notationOf, readColor, writeColor } from '../../../src/page/color/notations.js';
import type { Reading } from '../../../src/page/typing/reading.js';
import { property } from 'lit/decorators.js';
import { defineElement } from '../element/define-element.js';
import { ColorField } from './tl-color-field.js';
import type { Readers } from './typed-field.js';

/** A color that is only the three numbers inside its function, such as `222.2 84% 4.9%`. It keeps that form. */
export class ChannelsField extends ColorField {
  /** The function, such as `hsl`. */
  @property() channels = 'rgb';

  protected override toColor(value: string): string {
    return `${this.channels}(${value})`;
  }

  protected override fromColor(text: string): string {
    return text.slice(text.indexOf('(') + 1, -1);
  }

  protected override get onlyForm(): string {
    return this.toColor(this.writtenLike ?? this.value);
  }

  protected override read(text: string, readers: Readers | undefined): Reading<string> | undefined {
    const own = this.toColor(text.trim());
    const isBare = !/[()]/.test(text) && color.accepts(own, {});
    const reading = isBare ? { value: own } : super.read(text, readers);
    if (reading?.value === undefined) return reading;
    const known = readColor(reading.value);
    if (!known) return { problem: 'Type a color with numbers of its own, such as #6d5efc.' };
    if (known.alpha < 1) return { problem: 'It holds no opacity. Each rule that uses it adds its own.' };
    // `rgba(var(--x), 0.5)` needs the commas, and `hsl(var(--x) / 0.5)` cannot have them.
    const isInForm =
      isBare &&
      text.includes(',') === this.onlyForm.includes(',') &&
      text.trim().split(/[\s,/]+/).length === 3;
    return { value: isInForm ? text.trim() : this.fromColor(writeColor(known, notationOf(this.onlyForm))) };
  }
}

defineElement('tl-channels-field', ChannelsField);
