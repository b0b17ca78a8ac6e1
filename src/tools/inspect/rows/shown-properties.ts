import { SIDES } from '../../../page/geometry.js';
import { renderParentOf } from '../../../page/render-parent.js';

export const sidesFor = (box: string): string[] => SIDES.map((side) => `${box}-${side}`);

const withSides = (box: string): string[] => [
  box,
  ...['top', 'bottom', 'left', 'right'].map((side) => `${box}-${side}`),
];
const words = (text: string): string[] => text.split(/\s+/);

const FONT = words('font-size font-weight line-height font-family');
const BORDER = words('border-width border-style border-color');
const TRANSITION = words('transition-duration transition-timing-function transition-property');
const FLEX = words('gap flex-direction flex-wrap justify-content align-items');
const GRID = words('gap grid-template-columns justify-items align-items');

/** What any element has a row for, in the order that rows take within a group. */
const ALWAYS = [
  ...words('font-size font-weight line-height color background-color'),
  ...withSides('padding'),
  ...withSides('margin'),
  ...words('gap border-radius box-shadow opacity width height display font-family letter-spacing text-align'),
];
const ORDER = [...ALWAYS.slice(0, 18), ...BORDER, ...ALWAYS.slice(18), ...FLEX, ...GRID, ...TRANSITION];

/** A shorthand that has better controls as its parts. */
const PARTS: [RegExp, string[]][] = [
  [/^font$/, FONT],
  [/^background$/, ['background-color']],
  [/^border$/, BORDER],
  [/^transition$/, TRANSITION],
  [/^animation$/, words('animation-name animation-duration animation-timing-function')],
  // The sides have rows already, and the rest is a framework's own.
  [/^(padding|margin)-(inline|block)|^--tw-|^-(webkit|moz)-|^all$/, []],
];

/** What a block declares, with its shorthands whole. A shorthand's unset parts are left out. */
function namesIn(style: CSSStyleDeclaration): string[] {
  const names = style.cssText.replace(/"(\\.|[^"\\])*"/g, '').match(/(?<=^|; )[\w-]+(?=:)/g) ?? [];
  return names
    .filter((name) => !/^(inherit|initial|)$/.test(style.getPropertyValue(name)))
    .flatMap((name) => PARTS.find(([pattern]) => pattern.test(name))?.[1] ?? [name]);
}

/** The properties that are worth a row for an element: the usual ones, its layout's, and all that its blocks declare. */
export function shownProperties(element: Element, blocks: readonly CSSStyleDeclaration[]): string[] {
  const { display, position, backgroundImage, rowGap, columnGap } = getComputedStyle(element);
  const parent = renderParentOf(element);
  const around = parent ? getComputedStyle(parent).display : '';
  const isRoot = element === element.ownerDocument.documentElement;
  const names = new Set([
    ...ALWAYS.filter((name) => name !== 'gap'),
    ...(/flex/.test(display) ? FLEX : []),
    ...(/grid/.test(display) ? GRID : []),
    ...(rowGap === columnGap ? [] : ['row-gap', 'column-gap']),
    ...(/flex/.test(around) ? ['flex-grow', 'align-self'] : []),
    ...(/absolute|fixed/.test(position) ? [...SIDES, 'z-index'] : []),
    ...(backgroundImage === 'none' ? [] : ['background-image']),
    ...(element.namespaceURI?.endsWith('/svg') ? ['fill', 'stroke', 'stroke-width'] : []),
    // The root's variables have their rows in Tweaks.
    ...blocks.flatMap(namesIn).filter((name) => !isRoot || !name.startsWith('--')),
  ]);
  const rank = (name: string): number => ORDER.indexOf(name) + 1 || ORDER.length + 1;
  return [...names].sort((a, b) => rank(a) - rank(b));
}
