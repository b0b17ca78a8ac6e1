/** Offsets into a file's text, as `slice` takes them. */
export interface Span {
  start: number;
  end: number;
}

/** Text as it is written, with its entities and white space, or an expression without the braces around it. */
export interface Piece extends Span {
  kind: 'text' | 'expression';
}

/** From its name to its closing quote or brace. */
export interface Attribute extends Span {
  /** As it is written, such as `className`, `:class` or `style:color`. A spread has `...`. */
  name: string;
  /** What stands around the value: `"`, `'` or nothing. */
  quote: string;
  /** None for `disabled`, one empty text for `class=""`, and several for Svelte's `class="a {b}"`. */
  value: Piece[];
}

/** From its `<` to the end of its closing tag. */
export interface Tag extends Span {
  /** `other` is neither: `<template>`, `<svelte:head>`, or a tag of another renderer, such as `<mesh>`. */
  kind: 'element' | 'component' | 'other';
  name: string;
  /** It is named as a component is, but the name may hold a tag's, as after `const Comp = asChild ? Slot : 'a'`. */
  mayBeElement?: boolean;
  /** Of its `<`, from 1. */
  line: number;
  column: number;
  attributes: Attribute[];
  /** Where one more attribute can go, with a space before it. */
  attributesEnd: number;
  /** What a Svelte block holds is listed in its place. A tag within an expression is not: it only has a `parent`. */
  children: (Piece | Tag)[];
  /** The tag that it is written in, also through an expression or an attribute. */
  parent: Tag | undefined;
  /** In a script, the named functions and classes that it is written in, outermost first. */
  owners: Owner[];
}

export interface Owner {
  name: string;
  start: number;
}

/** A tag as a parser finds it. */
export type FoundTag = Pick<Tag, 'kind' | 'name' | 'start' | 'end' | 'attributes' | 'parent'> &
  Partial<Pick<Tag, 'attributesEnd' | 'owners' | 'mayBeElement'>>;

/** Notes a tag. The parser fills in the `children` of the result. */
export type AddTag = (found: FoundTag) => Tag;

/** Finds the tags of one language. Throws on a syntax error. */
export type TagFinder = (text: string, add: AddTag) => void;

export const isTag = (child: Piece | Tag): child is Tag => 'name' in child;

/** An attribute whose value is one piece, from its span alone. */
export function plainAttribute(text: string, { start, end }: Span, kind: Piece['kind'] = 'text'): Attribute {
  const parts = /^(.(?:\[[^\]]*\]|[^\s=])*)(?:(\s*=\s*)(["']?))?/s.exec(text.slice(start, end));
  const name = parts?.[1] ?? '';
  const quote = parts?.[3] ?? '';
  const value = parts?.[2] ? [{ kind, start: start + parts[0].length, end: end - quote.length }] : [];
  return { name, start, end, quote, value };
}
