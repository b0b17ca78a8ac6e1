import { customPropertiesIn } from './style-copier.js';

const PAINT = (
  'display visibility opacity color fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap ' +
  'stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset stop-color stop-opacity flood-color ' +
  'flood-opacity marker-start marker-mid marker-end font-family font-size font-weight font-style font-variant ' +
  'letter-spacing word-spacing white-space text-transform text-decoration text-shadow text-anchor dominant-baseline ' +
  'alignment-baseline baseline-shift filter clip-path clip-rule mask-image mask-type mix-blend-mode paint-order ' +
  'shape-rendering vector-effect transform transform-origin transform-box translate rotate scale'
).split(' ');
/** A stylesheet can give a shape its place and size too. */
const GEOMETRY: Record<string, string[] | undefined> = {
  circle: ['cx', 'cy', 'r'],
  ellipse: ['cx', 'cy', 'rx', 'ry'],
  rect: ['x', 'y', 'width', 'height', 'rx', 'ry'],
  path: ['d'],
};
/** What is in these inherits from where it is defined. */
const RESOURCES = 'linearGradient,radialGradient,pattern,clipPath,mask,marker,filter';
const REFERENCE = /(href="|url\((?:&quot;|"|')?)#([^"&')]+)/g;

let scopes = 0;

/** Fills `copy`, an empty `<svg>`, with the drawing in `source`. Returns whether all of it could be copied. */
export function copySvgContent(source: Element, copy: Element): boolean {
  for (const { namespaceURI, name, value } of source.attributes) {
    if (!/^(on|style$|class$)/.test(name) && !namespaceURI) copy.setAttribute(name, value);
  }
  for (const child of source.children) copy.append(styledCopyOf(child, copy.ownerDocument));

  // Sprites and gradients that are defined elsewhere in the page, and what those refer to in turn.
  const defs = copy.appendChild(copy.ownerDocument.createElementNS(copy.namespaceURI, 'defs'));
  const root = source.getRootNode() as Document | ShadowRoot;
  const held = [source];
  const markups = [new XMLSerializer().serializeToString(copy)];
  for (const markup of markups) {
    for (const [, , id = ''] of markup.matchAll(REFERENCE)) {
      const defined = root.getElementById(id);
      if (defined?.namespaceURI !== source.namespaceURI || held.some((one) => one.contains(defined)))
        continue;
      held.push(defined);
      markups.push(
        new XMLSerializer().serializeToString(defs.appendChild(styledCopyOf(defined, copy.ownerDocument))),
      );
    }
  }
  const uses = copy.querySelectorAll('use');
  source.querySelectorAll('use').forEach((use, index) => {
    if (isTemplate(use)) return;
    for (const [name, value] of customPropertiesIn(markups.join(), use))
      uses[index]?.style.setProperty(name, value);
  });
  if ('host' in root) scopeIds(copy);

  // The copy is laid out in the live page for a moment, where none of this may run, load or upgrade.
  const isOutside = (element: Element): boolean =>
    /^[^#]/.test((element as SVGUseElement).href?.baseVal?.replace(/^data:/, '#') ?? '');
  const lost = [
    ...copy.querySelectorAll('foreignObject'),
    ...[...copy.querySelectorAll('use,image')].filter(isOutside),
  ];
  for (const element of [...lost, ...copy.querySelectorAll('script,style')]) element.remove();
  for (const element of copy.querySelectorAll('*')) {
    for (const name of element.getAttributeNames()) if (name.startsWith('on')) element.removeAttribute(name);
  }
  return !lost.length;
}

/** What a `<use>` draws inherits from the `<use>`, and not from where it is defined. */
function isTemplate(shape: Element): boolean {
  return !!shape.closest('symbol,defs') && !shape.closest(RESOURCES);
}

function styledCopyOf(source: Element, into: Document): Element {
  const copy = into.importNode(source, true);
  const copies = [copy, ...copy.querySelectorAll('*')] as Partial<SVGElement>[];
  [source, ...source.querySelectorAll('*')].forEach((shape, index) => {
    const style = getComputedStyle(shape);
    const target = copies[index]?.style;
    const above = isTemplate(shape) && shape.parentElement && getComputedStyle(shape.parentElement);
    for (const name of [...PAINT, ...(GEOMETRY[shape.localName] ?? [])]) {
      const value = style.getPropertyValue(name);
      // Not every engine reports the attributes for these here.
      if (/^(transform|d|width|height|rx|ry)$/.test(name) && /^(none|auto)$/.test(value)) continue;
      if (!above) target?.setProperty(name, value);
      // So a template gets only what a stylesheet has given it.
      else if (
        value !== above.getPropertyValue(name) &&
        !shape.hasAttribute(name) &&
        !target?.getPropertyValue(name)
      )
        target?.setProperty(name, name !== 'color' && value === style.color ? 'currentcolor' : value);
    }
  });
  return copy;
}

/** Each shadow root has ids of its own, and the copy has one set for all. */
function scopeIds(copy: Element): void {
  const prefix = `scope${scopes++}-`;
  for (const element of copy.querySelectorAll('*')) {
    for (const attribute of element.attributes) {
      const { localName, value } = attribute;
      if (localName === 'id') attribute.value = prefix + value;
      else if (localName === 'href') attribute.value = value.replace(/^#/, `#${prefix}`);
      else if (value.includes('url(')) attribute.value = value.replace(REFERENCE, `$1#${prefix}$2`);
    }
  }
}
