import { html } from 'lit';
import type { VectorOptions } from '../../src/core/kinds/vector.js';
import '../ui/fields/tl-vector-field.js';
import type { Control } from './control.js';
import { partsRow } from './parts.js';

export const vectorControl: Control = ({ owner }, buttons) => {
  const { invertY = false }: VectorOptions = owner.options;
  return partsRow(
    owner,
    true,
    (properties) => html`<tl-vector-field ${properties} .invertY=${invertY}>${buttons}</tl-vector-field>`,
  );
};
