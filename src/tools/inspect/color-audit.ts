import type { KnownColor } from '../../page/color/rgba.js';
import { SIDES } from '../../page/geometry.js';
import { isElement, ownTextNodes, walk } from '../../page/page-tree.js';
import type { Work } from '../../page/slices.js';
import { type Contrast, ContrastMeter } from './contrast.js';

/** The distance in OKLab under which two colors are hard to tell apart. */
const NEAR = 0.02;
const COLOR_FUNCTION = /(?:rgba?|(?:ok)?l(?:ab|ch)|color)\([^()]*\)/g;

export interface ColorUse {
  color: KnownColor;
  elements: WeakRef<Element>[];
  /** The more common color that this one nearly is. */
  near?: string;
}

export interface ContrastFailure {
  contrast: Extract<Contrast, { over: 'color' }>;
  elements: WeakRef<Element>[];
}

export interface ColorAudit {
  /** The most used first. */
  colors: ColorUse[];
  /** The worst first. */
  failures: ContrastFailure[];
  /** Text whose contrast cannot be told. */
  overImages: WeakRef<Element>[];
}

/** Every color that the page paints, and the text that fails WCAG AA. */
export function* auditColors(): Work<ColorAudit> {
  const meter = new ContrastMeter();
  const uses = new Map<string, ColorUse>();
  const texts: Element[] = [];
  for (const [node] of walk(document.documentElement)) {
    yield;
    if (!isElement(node)) continue;
    const style = getComputedStyle(node);
    const shown = { opacityProperty: true, visibilityProperty: true };
    if (!node.checkVisibility(shown)) continue;
    const hasText = ownTextNodes(node).length > 0 || (node.matches('input,textarea') && showsValue(node));
    if (hasText && !node.closest(':disabled,[aria-disabled=true]')) texts.push(node);
    meter.notice(node, style);

    const reference = new WeakRef(node);
    for (const computed of colorsOf(node, style, hasText)) {
      const color = meter.color(computed);
      if (!color?.rgba[3]) continue;
      const use = uses.get(color.text) ?? { color, elements: [] };
      if (use.elements.at(-1) !== reference) use.elements.push(reference);
      uses.set(color.text, use);
    }
  }

  const failures = new Map<string, ContrastFailure>();
  const overImages: WeakRef<Element>[] = [];
  for (const element of texts) {
    yield;
    const contrast = meter.measure(element);
    if (contrast.over === 'image') overImages.push(new WeakRef(element));
    else if (contrast.ratio < contrast.needed) {
      const key = [contrast.text, contrast.background, contrast.needed].join();
      const failure = failures.get(key) ?? { contrast, elements: [] };
      failure.elements.push(new WeakRef(element));
      failures.set(key, failure);
    }
  }

  const colors = [...uses.values()].sort((a, b) => b.elements.length - a.elements.length);
  yield* markNearDuplicates(colors);
  return {
    colors,
    failures: [...failures.values()].sort((a, b) => a.contrast.ratio - b.contrast.ratio),
    overImages,
  };
}

function showsValue(element: Element): boolean {
  const { type, value } = element as HTMLInputElement;
  return !!value && !/checkbox|radio|range|color/.test(type);
}

function colorsOf(element: Element, style: CSSStyleDeclaration, hasText: boolean): string[] {
  if (element.matches('path,rect,circle,ellipse,line,polyline,polygon,text,tspan'))
    return [style.fill, style.stroke];
  const colors = paintedBy(style, hasText);
  for (const pseudo of ['::before', '::after']) {
    const own = getComputedStyle(element, pseudo);
    if (!/^(none|normal)$/.test(own.content)) colors.push(...paintedBy(own, own.content !== '""'));
  }
  return colors;
}

function paintedBy(style: CSSStyleDeclaration, hasText: boolean): string[] {
  const colors = [style.backgroundColor];
  if (hasText) colors.push(style.color);
  for (const edge of [...SIDES.map((side) => `border-${side}`), 'outline']) {
    const read = (part: string): string => style.getPropertyValue(`${edge}-${part}`);
    if (read('style') !== 'none' && parseFloat(read('width'))) colors.push(read('color'));
  }
  const gradients = style.backgroundImage.replace(/url\("(\\.|[^"])*"\)/g, '');
  return colors.concat(
    `${gradients} ${style.boxShadow} ${hasText ? style.textShadow : ''}`.match(COLOR_FUNCTION) ?? [],
  );
}

function isNear({ oklab: [l, a, b], rgba }: KnownColor, { oklab, rgba: other }: KnownColor): boolean {
  return Math.abs(other[3] - rgba[3]) < NEAR && Math.hypot(oklab[0] - l, oklab[1] - a, oklab[2] - b) < NEAR;
}

/** Each color is held against the more common ones that are nobody's duplicate, which stay few. */
function* markNearDuplicates(colors: ColorUse[]): Work<void> {
  const distinct: KnownColor[] = [];
  for (const use of colors) {
    const near = distinct.find((other) => isNear(use.color, other));
    if (near) use.near = near.text;
    else distinct.push(use.color);
    yield;
  }
}
