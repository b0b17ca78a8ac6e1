import { property } from 'lit/decorators.js';
import { sameData } from '../../../src/base/same-data.js';
import type { NumberScale } from '../../../src/core/kinds/number-scale.js';
import { dataProperty } from '../element/data-property.js';
import { setProperties } from '../element/set-properties.js';
import { TallField } from './tall-field.js';

export interface NumberPart {
  label: string;
  scale: NumberScale;
  unit: string;
  /** What the owner makes of a number within the limits. */
  constrain(number: number): number;
}

const shown = (parts: readonly NumberPart[] = []): unknown =>
  parts.map((part) => [part.label, part.scale, part.unit]);

/** Several numbers in one row. */
export abstract class PartsField extends TallField<readonly number[]> {
  // The owner answers each step of a drag with equal copies, which need no second render.
  @dataProperty() declare value: readonly number[];
  @property({
    attribute: false,
    hasChanged: (now: NumberPart[], before?: NumberPart[]) => !sameData(shown(now), shown(before)),
  })
  parts: readonly NumberPart[] = [];

  /** Sets what a number field takes from one part. */
  protected partAt(index: number): unknown {
    return setProperties({ ...this.parts[index], value: this.value[index] });
  }
}
