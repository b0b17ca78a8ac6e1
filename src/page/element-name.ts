import { roundTo } from '../base/numbers.js';

/** An element's tag, and its id and first classes as they would follow it in a selector. For people to read. */
export function nameParts(element: Element): [tag: string, rest: string] {
  const id = element.getAttribute('id');
  const classes = Array.from(element.classList, (name) => `.${name}`);
  return [
    element.localName,
    (id ? `#${id}` : '') + classes.slice(0, 3).join('') + (classes.length > 3 ? '…' : ''),
  ];
}

export function nameOf(element: Element): string {
  return nameParts(element).join('');
}

/** A length with its fraction, to the hundredth. */
export function formatLength(pixels: number): string {
  return String(roundTo(pixels, 2));
}

export function formatSize({ width, height }: { width: number; height: number }): string {
  return `${formatLength(width)}×${formatLength(height)}`;
}
