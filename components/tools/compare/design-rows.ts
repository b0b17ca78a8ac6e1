import { html, nothing, type TemplateResult } from 'lit';
import { roundTo } from '../../../src/base/numbers.js';
import { type Design, VIEWS } from '../../../src/tools/compare/design.js';
import type { Designs } from '../../../src/tools/compare/designs.js';
import { choiceRow, numberRow, switchRow } from '../../ui/fields/setting-rows.js';
import { codeField } from '../../ui/fields/tl-code-field.js';
import { menu } from '../../ui/popovers/menu.js';

const setter = (designs: Designs) => (key: keyof Design) => (value: unknown) =>
  designs.update({ [key]: value });

const PERCENT = { min: 0, max: 100, unit: '%' };
/** WebKitGTK takes `mix-blend-mode`, and yet does not blend the design's layer. Nothing in the page can tell. */
const CANNOT_BLEND = /Linux.*AppleWebKit\/6/.test(navigator.userAgent);

export function chooser(designs: Designs): TemplateResult {
  const { all, current } = designs;
  const choices = all.map(({ id, name, viewportWidth, route }) => ({
    value: id,
    label: `${name} (${viewportWidth} wide, ${route})`,
  }));
  const choose = (id?: string): void => {
    const design = all.find((other) => other.id === id);
    if (design) designs.choose(design);
  };
  const text = current?.name ?? 'None fits this page';
  return html`<div class="chooser well">
    ${menu({ name: 'Design', text }, choices, current?.id, choose)}
  </div>`;
}

export function viewRows(designs: Designs, { view, opacity, wipe }: Design): TemplateResult {
  const set = setter(designs);
  return html`${choiceRow('View', VIEWS, view, set('view'))}
  ${view === 'Overlay' ? numberRow('Opacity', opacity, PERCENT, set('opacity')) : nothing}
  ${view === 'Difference' && CANNOT_BLEND ? html`<p class="note changed">This browser cannot blend the design with the page. Use Find differences.</p>` : nothing}
  ${view === 'Wipe' ? numberRow('Wipe', wipe, PERCENT, set('wipe')) : nothing}`;
}

export function placeRows(designs: Designs, { x, y, scale, scrolls, shown, locked }: Design): TemplateResult {
  const set = setter(designs);
  const offset = { range: [-500, 500] as const };
  // It stays where it is on screen.
  const setScrolls = (on: boolean): void => {
    const before = designs.origin;
    designs.update({ scrolls: on });
    designs.update({ x: x + before.x - designs.origin.x, y: y + before.y - designs.origin.y });
  };
  return html`<div class="side-by-side">
      ${numberRow('X', roundTo(x, 2), offset, set('x'))} ${numberRow('Y', roundTo(y, 2), offset, set('y'))}
      ${numberRow('Scale', scale, { min: 0.25, range: [0.5, 4], step: 0.5, unit: '×' }, set('scale'))}
    </div>
    <div class="side-by-side">
      ${switchRow('Show', shown, set('shown'))}${switchRow('Lock', locked, set('locked'))}
    </div>
    ${switchRow('Scroll with the page', scrolls, setScrolls)}`;
}

export function fitRows(designs: Designs, { route, viewportWidth }: Design): TemplateResult {
  const set = setter(designs);
  const check = (text: string) => (text.startsWith('/') ? undefined : 'A route starts with /.');
  return html`${codeField({ label: 'Route', value: route, check }, set('route'))}
  ${numberRow('Viewport width', viewportWidth, { min: 1, range: [320, 2560], unit: 'px', whole: true }, set('viewportWidth'))}`;
}
