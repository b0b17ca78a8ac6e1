import type { Use } from '../../page/source/uses.js';
import { isTag, type Span, type Tag } from './tag.js';

/** What the page saw of one use of a component. */
export interface Clues extends Pick<Use, 'names' | 'line' | 'props'> {
  /** Whether an element of this file is around it on the page. */
  isAround(tag: Tag): boolean;
  /** The text of an element in it. */
  text: string;
}

/** `base-button`, `BaseButton`, `ui.BaseButton` and `Styled(BaseButton)` are one name. */
export const plainName = (name: string): string =>
  name
    .replace(/^.*[.(]|\)+$/g, '')
    .replace(/[-_]/g, '')
    .toLowerCase();

/** The element that a tag is written in. */
export const elementAround = ({ parent }: Tag): Tag | undefined =>
  !parent || parent.kind === 'element' ? parent : elementAround(parent);

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

/** The tag that the clues point to, if it is only one. A line may be out of date, so it counts after the rest. */
export function findUse(tags: Tag[], source: string, clues: Clues): Tag | undefined {
  const { line, props, text } = clues;
  const written = ({ start, end }: Span): string => source.slice(start, end);
  const names = clues.names.map(plainName);
  const components = tags.filter(({ kind }) => kind === 'component');

  // Frameworks merge classes, so a prop may hold more than is written.
  const hasItsProps = ({ attributes }: Tag): boolean =>
    attributes.every(({ name, value: [piece, more] }) => {
      if (!props || piece?.kind !== 'text' || more || /^(key|ref|style)$/.test(name)) return true;
      const seen = wordsOf(props[name] ?? '');
      return wordsOf(written(piece)).every((word) => word.includes('&') || seen.includes(word));
    });
  const literalText = ({ children }: Tag): string =>
    children.map((child) => (!isTag(child) && child.kind === 'text' ? written(child) : '')).join('');
  const squeezed = (value: string): string => value.replace(/\s/g, '');
  const hasItsText = (tag: Tag): boolean =>
    !!squeezed(text) && squeezed(literalText(tag)) === squeezed(props?.children ?? text);
  const isInPlace = (tag: Tag): boolean => {
    const around = elementAround(tag);
    return !around || clues.isAround(around);
  };
  const hasItsName = (tag: Tag): boolean => names.includes(plainName(tag.name));
  const isOnLine = (tag: Tag): boolean => tag.line === line;

  const start = [
    (tag: Tag) => hasItsName(tag) && hasItsProps(tag),
    // It is imported under another name, or has none.
    (tag: Tag) => isOnLine(tag) && hasItsProps(tag),
    hasItsName,
    // Nuxt puts a component's folders before its name.
    (tag: Tag) => names.some((name) => name && plainName(tag.name).endsWith(name)),
    (tag: Tag) => !!tag.mayBeElement,
  ]
    .map((test) => components.filter(test))
    .find(({ length }) => length);
  const fitting = [isInPlace, hasItsProps, hasItsText, isOnLine].reduce((left, test) => {
    const fewer = left.filter(test);
    return fewer.length ? fewer : left;
  }, start ?? []);
  return fitting.length === 1 ? fitting[0] : undefined;
}
