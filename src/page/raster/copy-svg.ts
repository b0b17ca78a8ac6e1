const PAINT = (
  'display visibility opacity color fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap ' +
  'stroke-linejoin stroke-dasharray stroke-dashoffset stop-color stop-opacity font-family font-size font-weight ' +
  'font-style letter-spacing text-anchor dominant-baseline filter clip-path mask-image paint-order vector-effect ' +
  'transform transform-origin transform-box translate rotate scale'
).split(' ');

/** Fills `copy`, an empty `<svg>`, with the drawing in `source`. Returns whether all of it could be copied. */
export function copySvgContent(source: Element, copy: Element): boolean {
  for (const { namespaceURI, name, value } of source.attributes) {
    if (!/^(on|style$|class$)/.test(name) && !namespaceURI) copy.setAttribute(name, value);
  }
  for (const child of source.childNodes) copy.append(copy.ownerDocument.importNode(child, true));

  const copies = copy.querySelectorAll<SVGElement>('*');
  source.querySelectorAll('*').forEach((shape, index) => {
    // What a <use> draws inherits from the <use>, and not from where it is defined.
    if (shape.closest('symbol,defs') && shape.localName !== 'stop') return;
    const style = getComputedStyle(shape);
    for (const name of PAINT) {
      const value = style.getPropertyValue(name);
      // Not every engine reports the transform attribute here.
      if (name !== 'transform' || value !== 'none') copies[index]?.style?.setProperty(name, value);
    }
  });

  // Sprites and gradients that are defined elsewhere in the page.
  const defs = copy.ownerDocument.createElementNS(copy.namespaceURI, 'defs');
  const root = source.getRootNode() as Document | ShadowRoot;
  for (const [, id = ''] of new XMLSerializer()
    .serializeToString(copy)
    .matchAll(/(?:href="|url\((?:&quot;|')?)#([^"&')]+)/g)) {
    const defined = root.getElementById(id);
    if (defined && !source.contains(defined)) defs.append(copy.ownerDocument.importNode(defined, true));
  }
  copy.append(defs);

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
