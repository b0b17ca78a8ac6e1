// Puts values into the page's own declaration blocks, and takes them out again without a trace.
import { longhandsOf, writtenIn } from '../../../page/cascade/properties.js';
import type { SeenDeclaration } from '../edit-place.js';
import { scratchStyle } from './same-value.js';

export type Declaration = readonly [property: string, value: string, priority: string];

interface Original {
  style: CSSStyleDeclaration;
  /** Its longhands, also those whose values cannot be read. */
  names: string[];
}

interface Overwritten {
  original: Original;
  /** The block's text once ours were in. If it differs, the page has written to it. */
  text: string;
  wanted: readonly Declaration[];
  undo: (() => void)[];
}

const overwritten = new WeakMap<CSSStyleDeclaration, Overwritten>();

/** What a block says without our values. */
export function originalOf(style: CSSStyleDeclaration): Original {
  const known = overwritten.get(style);
  if (known) overwrite(style, known.wanted);
  return overwritten.get(style)?.original ?? { style, names: [...style] };
}

/** What a block says for a property, without our values. It may be a whole shorthand with `var()`. */
export function seenIn(block: CSSStyleDeclaration, property: string): SeenDeclaration | undefined {
  const { style, names } = originalOf(block);
  const value = style.getPropertyValue(property);
  if (value) return { property, value };
  const part = longhandsOf(property).find((name) => names.includes(name));
  return part === undefined ? undefined : writtenIn(style, part);
}

/** A shorthand with `var()` cannot be read once another declaration has replaced a part of it, so it could not be put back. */
export function canOverwrite(block: CSSStyleDeclaration, property: string): boolean {
  const { style, names } = originalOf(block);
  return longhandsOf(property).every((name) => !names.includes(name) || writtenIn(style, name).value);
}

function put(style: CSSStyleDeclaration, [property, value, priority]: Declaration): () => void {
  const before = longhandsOf(property).map((name): Declaration => {
    const written = writtenIn(style, name);
    return [written.property, written.value, style.getPropertyPriority(name)];
  });
  style.setProperty(property, value, priority);
  const ours = style.getPropertyValue(property);
  return () => {
    // If the page has written over ours, that is its new value.
    if (style.getPropertyValue(property) === ours) for (const part of before) style.setProperty(...part);
  };
}

/** Makes these the values of ours in a block, in this order. With none, it is as its author wrote it. */
export function overwrite(style: CSSStyleDeclaration, wanted: readonly Declaration[]): void {
  const known = overwritten.get(style);
  if (known?.text === style.cssText && known.wanted.join() === wanted.join()) return;
  for (const undo of known?.undo.reverse() ?? []) undo();
  overwritten.delete(style);
  if (!wanted.length) return;
  const original = { style: scratchStyle(), names: [...style] };
  original.style.cssText = style.cssText;
  const undo = wanted.map((declaration) => put(style, declaration));
  overwritten.set(style, { original, wanted, undo, text: style.cssText });
}
