import { sidesOf } from '../geometry.js';
import { exactPixels, type Styles, toCssText } from './style-copier.js';

const ATTRIBUTES =
  'type colspan rowspan span open start reversed size multiple min max step wrap low high optimum placeholder disabled value lang dir label'.split(
    ' ',
  );

/** Copies the attributes that affect drawing, and what the user has entered, which no attribute holds. */
export function copyState(source: Element, copy: Element): void {
  for (const name of ATTRIBUTES) {
    const value = source.getAttribute(name);
    if (value !== null) copy.setAttribute(name, xmlSafe(value));
  }
  const { localName, value, checked, selected, type } = source as HTMLInputElement & { selected?: boolean };
  if (localName === 'option') copy.toggleAttribute('selected', selected);
  if (localName === 'textarea') copy.textContent = xmlSafe(value);
  if (localName !== 'input') return;
  copy.toggleAttribute('checked', checked);
  if (type !== 'file')
    copy.setAttribute('value', type === 'password' ? '*'.repeat(value.length) : xmlSafe(value));
}

/** Chromium drops a field's line height once it has a height, which moves its text. Limits do not do that. */
export function keepAutoHeight(source: Element, styles: Styles): void {
  const height = styles.get('height');
  if (source.localName !== 'input' || !height || !source.matches(':read-write,[readonly],:disabled')) return;
  if (String(source.computedStyleMap?.().get('height')) !== 'auto') return;
  styles.set('height', 'auto').set('min-height', height).set('max-height', height);
}

/** One character that XML forbids would spoil the whole picture. */
export function xmlSafe(text: string): string {
  return text.replace(/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '');
}

const INNER_LAYOUT =
  /^(padding|flex-(direction|wrap)|grid-(template|auto)|justify-(content|items)|align-(content|items)|(row|column)-gap|column-(count|width))/;

/**
 * A picture has no scroll positions. So a scroller's content moves into a box of its own, shifted by margins:
 * unlike a transform, that leaves the paint order alone, and sticky children stick by themselves.
 * Returns where the children go.
 */
export function copyScrolling(source: Element, copy: Element, styles: Styles): Element {
  const { scrollLeft, scrollTop, clientWidth, clientHeight, offsetWidth, offsetHeight } =
    source as HTMLElement;
  if (!/auto|scroll|hidden/.test(`${styles.get('overflow-x')}${styles.get('overflow-y')}`)) return copy;
  styles.set('overflow-x', 'hidden').set('overflow-y', 'hidden');
  const bars = scrollbarsOf(source);
  if ((!scrollLeft && !scrollTop && !bars.length) || source.matches('input,textarea,select')) return copy;

  const [top, right, , left] = sidesOf(getComputedStyle(source), 'padding-*');
  const display = styles.get('display') ?? '';
  const inner: Styles = new Map([...styles].filter(([name]) => INNER_LAYOUT.test(name)));
  inner
    .set('display', /flex|grid/.exec(display)?.[0] ?? 'flow-root')
    .set('position', styles.has('position') && styles.get('position') !== 'static' ? 'relative' : 'static')
    .set('box-sizing', 'border-box')
    .set('width', `${clientWidth}px`)
    .set('height', `${clientHeight}px`)
    .set('margin', [-scrollTop - top, scrollLeft - right, 0, -scrollLeft - left].map(exactPixels).join(' '));
  const rect = source.getBoundingClientRect();
  const exact = (painted: number, rounded: number): string =>
    exactPixels(Math.abs(painted - rounded) < 1 ? painted : rounded);
  // The padding is in both boxes, since a sticky child stops at the scroller's.
  for (const name of inner.keys())
    if (INNER_LAYOUT.test(name) && !name.startsWith('padding')) styles.delete(name);
  styles
    .set('display', display.startsWith('inline') ? 'inline-block' : 'block')
    .set('box-sizing', 'border-box')
    .set('max-width', 'none')
    .set('max-height', 'none')
    .set('width', exact(rect.width, offsetWidth))
    .set('height', exact(rect.height, offsetHeight));
  const box = copy.appendChild(copy.ownerDocument.createElement('div'));
  box.style.cssText = toCssText(inner);
  return box;
}

/** The strips that classic scrollbars take, in the element's viewport. */
export function scrollbarsOf(element: Element): DOMRect[] {
  const { offsetWidth, offsetHeight, clientWidth, clientHeight } = element as HTMLElement;
  const style = getComputedStyle(element);
  if (!/auto|scroll/.test(style.overflow) || !clientWidth) return [];
  const taken = (outer: number, inner: number, ...borders: string[]): number =>
    outer - inner - borders.reduce((sum, border) => sum + parseFloat(border), 0);
  const wide = taken(offsetWidth, clientWidth, style.borderLeftWidth, style.borderRightWidth);
  const high = taken(offsetHeight, clientHeight, style.borderTopWidth, style.borderBottomWidth);
  const { x, y, width, height } = element.getBoundingClientRect();
  const left = style.direction === 'rtl' ? x : x + element.clientLeft + clientWidth;
  return [
    ...(wide > 2 ? [new DOMRect(left, y, wide, height)] : []),
    ...(high > 2 ? [new DOMRect(x, y + element.clientTop + clientHeight, width, high)] : []),
  ];
}
