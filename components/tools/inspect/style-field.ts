import { html, type TemplateResult } from 'lit';
import { splitNumber } from '../../../src/base/numbers.js';
import { color } from '../../../src/core/kinds/color.js';
import type { UnitSizes } from '../../../src/page/typing/units.js';
import { declarationProblem } from '../../../src/tools/inspect/inline-style.js';
import { shownStyle, styleScale } from '../../../src/tools/inspect/style-values.js';
import { setProperties } from '../../ui/element/set-properties.js';
import type { FieldInput } from '../../ui/fields/field.js';
import '../../ui/fields/tl-code-field.js';
import '../../ui/fields/tl-color-field.js';
import '../../ui/fields/tl-number-field.js';
import { type Inspector, pageEdits } from './inspect-view.js';

/** One CSS property of an element, with the control that suits its value. */
export function styleField(
  inspector: Inspector,
  element: Element,
  property: string,
  remark = '',
): TemplateResult {
  const edit = pageEdits.find(element, 'style', property);
  const value = edit?.after ?? shownStyle(getComputedStyle(element), property);
  const original = edit?.before ?? value;
  const length = splitNumber(value);
  const input = ({ detail }: FieldInput<string | number>): void =>
    inspector.edit(() =>
      pageEdits.setStyle(element, property, `${detail}${length?.unit ?? ''}`.trim(), original),
    );
  const reset = (): void => inspector.edit(() => pageEdits.undo(edit));

  const common = setProperties({ label: property, edited: !!edit, value: length?.number ?? value });
  let field: TemplateResult;
  if (length) {
    const scale = styleScale(property, splitNumber(original)?.number ?? 0, length.unit);
    const own = setProperties({ unit: length.unit, sizes: lengthsAt(element), scale });
    field = html`<tl-number-field ${common} ${own}></tl-number-field>`;
  } else if (color.accepts(value, {})) {
    field = html`<tl-color-field ${common} .remark=${remark}></tl-color-field>`;
  } else {
    const check = (text: string): string | undefined => declarationProblem(property, text.trim());
    field = html`<tl-code-field ${common} .check=${check}></tl-code-field>`;
  }
  return html`<div class="line across" data-property=${property} @tl-input=${input} @tl-reset=${reset}>
    ${field}
  </div>`;
}

/** The lengths that mean the same in any property of an element, in pixels. */
function lengthsAt(element: Element): UnitSizes {
  const root = element.ownerDocument.documentElement;
  // In the root's own font size, a rem is the browser's default size instead.
  const rem = element === root ? NaN : parseFloat(getComputedStyle(root).fontSize);
  return { px: 1, pt: 4 / 3, rem };
}

/** Splits `name: value` or `name=value`, as it may have been pasted. */
export function splitPair(text: string, mark: ':' | '='): [name: string, value: string] {
  const [name = '', ...rest] = text.split(mark);
  const value = rest.join(mark).trim();
  return [
    name.trim(),
    mark === ':' ? value.replace(/\s*(!important)?\s*;?$/, '') : value.replace(/^(["'])(.*)\1$/, '$2'),
  ];
}
