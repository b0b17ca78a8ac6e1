import { type ElementPart, noChange } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import type { Cell } from '../../src/core/cell.js';
import { labelOf } from '../../src/core/paths.js';
import type { Renderer } from '../ui/element/on-demand.js';

/** @param buttons More buttons for the row, beside its reset. */
export type Control = Renderer<[cell: Cell, buttons: unknown]>;

/** Sets what every field takes from its cell. */
export const fieldFor = directive(
  class extends Directive {
    render(_cell: Cell): typeof noChange {
      return noChange;
    }

    override update({ element }: ElementPart, [cell]: [Cell]): typeof noChange {
      const { path, value, edited, problem, declaration } = cell;
      const description = declaration.options.hint;
      Object.assign(element, { label: labelOf(path), value, description, edited: edited || !!problem });
      return noChange;
    }
  },
);
