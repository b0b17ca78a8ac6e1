import { property } from 'lit/decorators.js';
import type { NumberScale } from '../../../src/core/kinds/number-scale.js';
import { setProperties } from '../element/set-properties.js';
import { TallField } from './tall-field.js';

export interface NumberPart {
  label: string;
  scale: NumberScale;
  unit: string;
  /** What the owner makes of a number within the limits. */
  constrain(number: number): number;
}

/** Several numbers in one row. */
export abstract class PartsField extends TallField<readonly number[]> {
  @property({ attribute: false }) parts: readonly NumberPart[] = [];

  /** Sets what a number field takes from one part. */
  protected partAt(index: number): unknown {
    return setProperties({ ...this.parts[index], value: this.value[index] });
  }
}
