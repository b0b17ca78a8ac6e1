import { html, nothing, type TemplateResult } from 'lit';
import { withCommas } from '../../../src/base/counted.js';
import type { TreeRow } from '../../../src/base/tree-row.js';
import type { ColorAudit, ColorUse, ContrastFailure } from '../../../src/tools/inspect/color-audit.js';
import { formatRatio } from '../../../src/tools/inspect/contrast.js';
import { setStyle } from '../../ui/element/set-style.js';
import { swatch } from '../../ui/fields/swatch.js';
import { renderNode } from './element-row.js';

export interface ColorRow extends TreeRow {
  key: string;
  render(): TemplateResult;
  element?: WeakRef<Element>;
}

type Entry = Pick<ColorRow, 'key' | 'render'> & Pick<ColorUse, 'elements'>;

const count = (number: number): TemplateResult => html`<span class="aside">${withCommas(number)}</span>`;

const colorEntry = ({ color: { text }, near, elements }: ColorUse): Entry => ({
  key: text,
  elements,
  render: () =>
    html`${swatch(text)}<span class="grow clipped"
        >${text} ${near ? html`<span class="changed">≈ ${near}</span>` : nothing}</span
      >`,
});

const failureEntry = ({
  contrast: { text, background, ratio, needed },
  elements,
}: ContrastFailure): Entry => ({
  key: `${text} on ${background} ${needed}`,
  elements,
  render: () =>
    html`<span class="sample" aria-hidden="true" ${setStyle({ color: text, background })}></span>
      <span class="grow clipped"
        ><span class="error">${formatRatio(ratio)}</span> ${text} on ${background}</span
      >`,
});

/** The audit as a tree: sections, their entries, and each entry's elements. `toggled` holds what is not as it began. */
export function colorRows(audit: ColorAudit, toggled: ReadonlySet<string>, query: string): ColorRow[] {
  const rows: ColorRow[] = [];
  const wanted = query.trim().toLowerCase();
  const addElements = (key: string, elements: WeakRef<Element>[], depth: number): void =>
    elements.forEach((element, index) =>
      rows.push({ key: `${key} ${index}`, depth, element, render: () => renderNode(element.deref()) }),
    );
  const addHeading = (title: string, size: number, startsOpen: boolean): boolean => {
    const expanded = size ? startsOpen !== toggled.has(title) : undefined;
    rows.push({
      key: title,
      depth: 0,
      expanded,
      render: () => html`<b class="grow clipped">${title}</b>${count(size)}`,
    });
    return !!expanded;
  };
  const addSection = (title: string, all: Entry[], startsOpen = true): void => {
    const entries = all.filter(({ key }) => key.includes(wanted));
    if (!addHeading(title, entries.length, startsOpen)) return;
    for (const { key: own, render, elements } of entries) {
      const key = `${title} ${own}`;
      rows.push({
        key,
        depth: 1,
        expanded: toggled.has(key),
        render: () => html`${render()}${count(elements.length)}`,
      });
      if (toggled.has(key)) addElements(key, elements, 2);
    }
  };

  const { failures, overImages, colors } = audit;
  addSection('Text that fails WCAG AA', failures.map(failureEntry));
  if (overImages.length && addHeading('Text over an image, not judged', overImages.length, false))
    addElements('image', overImages, 1);
  addSection('Near-duplicates', colors.filter(({ near }) => near).map(colorEntry), false);
  addSection('All colors', colors.map(colorEntry));
  return rows;
}
