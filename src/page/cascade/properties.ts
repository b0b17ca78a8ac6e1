export type Flow = Pick<CSSStyleDeclaration, 'writingMode' | 'direction'>;

let scratch: CSSStyleDeclaration | undefined;

/** The longhands that a property sets: itself, unless it is a shorthand or an alias. None, if it is unknown. */
export function longhandsOf(property: string): string[] {
  if (property.startsWith('--')) return [property];
  scratch ??= document.createElement('div').style;
  scratch.setProperty(property, 'initial');
  const longhands = [...scratch];
  scratch.removeProperty(property);
  return longhands;
}

/** The physical name that a property has under an element's writing mode: `margin-left` for `margin-inline-start`. */
export function physicalName(name: string, { writingMode, direction }: Flow): string {
  if (name.startsWith('--') || !/inline|block|(start|end)-radius/.test(name)) return name;
  const isVertical = /^(vertical|sideways)/.test(writingMode);
  const inline = isVertical ? ['top', 'bottom'] : ['left', 'right'];
  if ((direction === 'rtl') !== (writingMode === 'sideways-lr')) inline.reverse();
  const across = writingMode.endsWith('rl') ? ['right', 'left'] : ['left', 'right'];
  const block = isVertical ? across : ['top', 'bottom'];
  const side = (axis: string, edge: string): string =>
    (axis === 'inline' ? inline : block)[Number(edge === 'end')] ?? '';
  const isAcross = (axis: string): boolean => (axis === 'inline') !== isVertical;
  return name
    .replace(/(?:^inset-)?(inline|block)-(start|end)/, (_all, axis: string, edge: string) => side(axis, edge))
    .replace(/(inline|block)-size/, (_all, axis: string) => (isAcross(axis) ? 'width' : 'height'))
    .replace(/(?<=^overflow-|^overscroll-behavior-)(inline|block)$/, (axis) => (isAcross(axis) ? 'x' : 'y'))
    .replace(/(start|end)-(start|end)(?=-radius)/, (_all, first: string, second: string) => {
      const sides = [side('block', first), side('inline', second)];
      return (isVertical ? sides.reverse() : sides).join('-');
    });
}

/** Whether a declaration of `name` sets the longhand that has this physical name. */
export function sets(name: string, physical: string, flow: Flow): boolean {
  if (name === 'all') return !/^(--|direction$|unicode-bidi$)/.test(physical);
  return physicalName(name, flow) === physical;
}

/** What a block says for a longhand. A shorthand with `var()` in it is not split until it is used, so it is given whole. */
export function writtenIn(style: CSSStyleDeclaration, longhand: string): { property: string; value: string } {
  const value = style.getPropertyValue(longhand);
  if (value || longhand.startsWith('--')) return { property: longhand, value };
  const property =
    style.cssText
      .match(/(?<=^|; )[a-z-]+(?=:)/g)
      ?.find((name) => style.getPropertyValue(name) && longhandsOf(name).includes(longhand)) ?? longhand;
  return { property, value: style.getPropertyValue(property) };
}

const INHERITED =
  /^(--|color(-scheme)?$|font|line-(height|break)|letter-spacing|word-|white-space|text-(align|indent|transform|shadow|wrap|rendering|underline|emphasis|orientation)|(overflow-wrap|hyphens|tab-size|direction|writing-mode|visibility|cursor|pointer-events|quotes|caret-color|accent-color|border-(collapse|spacing)|caption-side|empty-cells|image-rendering|scrollbar-color|paint-order)$|list-style|fill|stroke|-webkit-(text|font|border-\w+-spacing))/;

/** Whether an element takes this longhand from its parent, when nothing declares it. */
export const isInherited = (longhand: string): boolean => INHERITED.test(longhand);
