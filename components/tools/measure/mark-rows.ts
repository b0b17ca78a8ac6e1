import { html, nothing, type TemplateResult } from 'lit';
import { roundTo } from '../../../src/base/numbers.js';
import type { Grid, Marks } from '../../../src/tools/measure/marks.js';
import { choiceRow, numberRow } from '../../ui/fields/setting-rows.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { lengthOf } from './drawing.js';

type Change = (marks: Partial<Marks>) => void;

export function gridRows(grid: Grid, change: Change): TemplateResult {
  const set = (key: keyof Grid) => (value: unknown) => change({ grid: { ...grid, [key]: value } });
  const pixels = (high: number) => ({ min: 0, range: [0, high] as const, unit: 'px' });
  return html`${choiceRow('Grid', ['Off', 'Columns', 'Baseline'], grid.kind, set('kind'))}
  ${
    grid.kind === 'Columns'
      ? html`<div class="side-by-side">
            ${numberRow('Columns', grid.columns, { min: 1, max: 48, whole: true }, set('columns'))}
            ${numberRow('Gutter', grid.gutter, pixels(64), set('gutter'))}
          </div>
          <div class="side-by-side">
            ${numberRow('Margin', grid.margin, pixels(200), set('margin'))}
            ${numberRow('Max width', grid.maxWidth, pixels(2000), set('maxWidth'))}
          </div>`
      : nothing
  }
  ${grid.kind === 'Baseline' ? numberRow('Baseline', grid.baseline, { min: 2, range: [2, 48], unit: 'px' }, set('baseline')) : nothing}`;
}

/** A row for each pin and guide. `remove` is told before the row's button goes. */
export function pinnedRows({ pins, guides }: Marks, change: Change, remove: Change): TemplateResult {
  return html`${pins.map(
    (pin, index) =>
      html`<div class="side-by-side">
        <span class="pinned mono clipped"
          >${pin.now.spans.map((span) => `${span.name} ${lengthOf(span)}`).join(' · ')}</span
        >
        ${iconButton(`Remove pin ${index + 1}`, icons.close, () => remove({ pins: pins.filter((other) => other !== pin) }))}
      </div>`,
  )}
  ${guides.map((guide, index) => {
    const end = guide.axis === 'x' ? innerWidth : document.documentElement.scrollHeight;
    const move = (place: number): void => change({ guides: guides.with(index, { ...guide, place }) });
    const name = `${guide.axis === 'x' ? 'Vertical' : 'Horizontal'} guide`;
    return html`<div class="side-by-side">
      ${numberRow(name, roundTo(guide.place, 2), { range: [0, end], unit: 'px' }, move)}
      ${iconButton(`Remove guide ${index + 1}`, icons.close, () => remove({ guides: guides.filter((other) => other !== guide) }))}
    </div>`;
  })}`;
}
