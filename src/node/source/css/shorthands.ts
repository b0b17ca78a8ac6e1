// What a browser knows of shorthands, for a server that has none.
import { splitNumber } from '../../../base/split-number.js';
import { readColor } from '../../../page/color/notations.js';
import { mapWords, type Word, wordsOf } from './value-words.js';

const SIDES = ['top', 'right', 'bottom', 'left'];
const LINE = ['width', 'style', 'color'];
const named = (pattern: string, parts: string[] | string): string[] =>
  (typeof parts === 'string' ? parts.split(' ') : parts).map((part) => pattern.replace('*', part));
const each = (names: string[], parts: (name: string) => string[]): [string, string[]][] =>
  names.map((name) => [name, parts(name)]);
const BOXES = ['margin', 'padding', 'scroll-margin', 'scroll-padding'];
const AXES = ['inline', 'block'];

/** Those whose values go by position: the second stands for the fourth, and the first for any other. */
const BY_POSITION = new Map<string, string[]>([
  ...each(BOXES, (name) => named(`${name}-*`, SIDES)),
  ...each(named('border-*', LINE), (name) => named(name.replace('-', '-*-'), SIDES)),
  ...each(
    [...BOXES, 'inset'].flatMap((name) => named(`${name}-*`, AXES)),
    (name) => named(`${name}-*`, 'start end'),
  ),
  ...each(['overflow', 'overscroll-behavior'], (name) => named(`${name}-*`, 'x y')),
  ['inset', SIDES],
  ['gap', ['row-gap', 'column-gap']],
  ['border-radius', named('border-*-radius', 'top-left top-right bottom-right bottom-left')],
]);

const EDGES = [...SIDES, ...AXES.flatMap((axis) => named(`${axis}-*`, 'start end'))];
const LINES = ['border', 'outline', 'column-rule', ...named('border-*', EDGES)];

const PARTS = new Map<string, string[]>([
  ...BY_POSITION,
  ...each(LINES, (name) => named(`${name}-*`, LINE)),
  ...each(named('border-*', AXES), (name) => named(`${name}-*`, 'start end')),
  ...each(named('place-*', 'items content self'), (name) =>
    named(name.replace('place', '*'), 'align justify'),
  ),
  ...each(['grid-row', 'grid-column'], (name) => named(`${name}-*`, 'start end')),
  ['background', named('background-*', 'color image position size repeat attachment origin clip')],
  ['background-position', named('background-position-*', 'x y')],
  ['font', [...named('font-*', 'style variant weight stretch size family'), 'line-height']],
  ['flex', named('flex-*', 'grow shrink basis')],
  ['flex-flow', named('flex-*', 'direction wrap')],
  ['transition', named('transition-*', 'property duration timing-function delay behavior')],
  [
    'animation',
    named(
      'animation-*',
      'name duration timing-function delay iteration-count direction fill-mode play-state',
    ),
  ],
  ['text-decoration', named('text-decoration-*', 'line style color thickness')],
  ['list-style', named('list-style-*', 'type position image')],
  ['mask', named('mask-*', 'image position size repeat origin clip mode composite')],
  ['columns', named('column-*', 'width count')],
  ['container', named('container-*', 'name type')],
  ['white-space', ['white-space-collapse', 'text-wrap-mode']],
  ['text-wrap', named('text-wrap-*', 'mode style')],
  ['grid-area', ['grid-row', 'grid-column']],
  ['grid-template', named('grid-template-*', 'rows columns areas')],
  ['grid', ['grid-template', ...named('grid-auto-*', 'rows columns flow')]],
]);

/** A property by its standard name. */
export function standardName(property: string): string {
  if (property.startsWith('--')) return property;
  return property
    .toLowerCase()
    .replace(/^-webkit-|^grid-(?=(row-|column-)?gap$)/, '')
    .replace(/^word-wrap$/, 'overflow-wrap');
}

/** Itself, unless it is a shorthand. */
export function longhandsOf(property: string): string[] {
  const name = standardName(property);
  return PARTS.get(name)?.flatMap(longhandsOf) ?? [name];
}

/** Whether setting one property sets all of another. */
export function covers(property: string, other: string): boolean {
  const longhands = longhandsOf(property);
  return longhandsOf(other).every((longhand) => longhands.includes(longhand));
}

const isMath = (text: string): boolean => /^(calc|clamp|min|max)\(/i.test(text);
/** It may stand for any number of words. */
const isOpen = (text: string): boolean => /^(var|env|attr)\(|^([\w-]+\.)?[$@]|^#\{/i.test(text);
const isTime = (text: string): boolean => /^m?s$/i.test(splitNumber(text)?.unit ?? '');
const isSize = (text: string): boolean => !!splitNumber(text) || isMath(text);
const isColor = (text: string): boolean =>
  /^(currentcolor$|(color-mix|light-dark|rgba?|hsla?|(ok)?l(ab|ch))\()/i.test(text) || !!readColor(text);
const WIDE_KEYWORD = /^(inherit|initial|unset|revert(-layer)?)$/i;

const KINDS: Record<string, (text: string) => boolean> = {
  width: (text) => isSize(text) || /^(thin|medium|thick)$/i.test(text),
  style: (text) => /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset|auto)$/i.test(text),
  color: isColor,
  'timing-function': (text) =>
    /^(ease(-in)?(-out)?|linear|step-(start|end))$|^(cubic-bezier|steps|linear)\(/i.test(text),
};

/** The word of a shorthand that is known by its kind, as a border's color is. */
function wordByKind(shorthand: string, words: Word[], property: string): Word | undefined {
  const kind = property.slice(shorthand.length + 1);
  const only = (test?: (text: string) => boolean): Word | undefined => {
    const found = words.filter(({ text }) => test?.(text));
    return found.length === 1 ? found[0] : undefined;
  };
  if (shorthand === 'font') {
    const slash = words.findIndex(({ text }) => text === '/');
    if (property === 'line-height') return slash < 0 ? undefined : words[slash + 1];
    if (kind === 'weight')
      return words.slice(0, slash < 0 ? -1 : slash).find(({ text }) => /^(bold|[1-9]00)$/.test(text));
    if (kind !== 'size') return undefined;
    return slash < 0 ? only((text) => isMath(text) || /\d(r?em|px|pt|%)$/.test(text)) : words[slash - 1];
  }
  if (!PARTS.get(shorthand)?.includes(property) || words.some(({ text }) => text === ',')) return undefined;
  if (LINES.includes(shorthand)) {
    const others = LINE.filter((other) => other !== kind);
    const isLeft = words.length === 3 && others.every((other) => only(KINDS[other]));
    return only(KINDS[kind]) ?? (isLeft ? only(isOpen) : undefined);
  }
  if (kind === 'duration' || kind === 'delay') {
    const isDoubtful = words.some(({ text }) => isOpen(text) || isMath(text));
    return isDoubtful ? undefined : words.filter(({ text }) => isTime(text))[Number(kind === 'delay')];
  }
  if (shorthand === 'flex')
    return words.length === 3 && words.slice(0, 2).every(({ text }) => /^[\d.]+$/.test(text))
      ? words[PARTS.get('flex')?.indexOf(property) ?? 3]
      : undefined;
  return kind === 'color' || kind === 'timing-function' ? only(KINDS[kind]) : undefined;
}

/** How a shorthand's value is written, and what each of its words comes to. */
export interface Shorthand {
  property: string;
  value: string;
  /** For a Sass or Less variable, its value if that is known. */
  meaning?(word: string): string;
  /** How many words to keep, at the least. Default: as many as it has. */
  least?: number;
}

function wordsMeant({ value, meaning = (word) => word }: Shorthand): Word[] {
  return wordsOf(value).map((word) => {
    const meant = meaning(word.text);
    return wordsOf(meant).length === 1 ? { ...word, text: meant } : word;
  });
}

/** The written word for each of the longhands, if they go by position and each can be told. */
function byPosition(shorthand: Shorthand): Map<string, string> | undefined {
  const longhands = BY_POSITION.get(standardName(shorthand.property)) ?? [];
  const words = wordsMeant(shorthand);
  const isUnsure = ({ type, text }: Word): boolean =>
    type === 'div' ||
    WIDE_KEYWORD.test(text) ||
    /^[*+%-]$/.test(text) ||
    (isOpen(text) && words.length < longhands.length);
  if (!words.length || words.length > longhands.length || words.some(isUnsure)) return undefined;
  const written = words.map(({ start, end }) => shorthand.value.slice(start, end));
  return new Map(longhands.map((name, at) => [name, written[at] ?? written[at - 2] ?? written[0] ?? '']));
}

/** What a shorthand's value says for one of its properties, if that can be told from its words. */
export function partOf(shorthand: Shorthand, property: string): string | undefined {
  const [whole, name] = [standardName(shorthand.property), standardName(property)];
  if (whole === name) return shorthand.value;
  if (BY_POSITION.has(whole)) return byPosition(shorthand)?.get(name);
  // Each side has what all have.
  const part = whole === 'border' ? name.replace(/-(top|right|bottom|left)(?=-)/, '') : name;
  const word = wordByKind(whole, wordsMeant(shorthand), part);
  return word && shorthand.value.slice(word.start, word.end);
}

/**
 * A shorthand's value with one part changed, or nothing if that part has no word of its own and can get none.
 * `8px 16px` with a new `padding-left` gives `8px 16px 8px 24px`.
 */
export function setPart(
  shorthand: Shorthand,
  property: string,
  change: (old: string) => string,
): string | undefined {
  const [whole, name, { value }] = [standardName(shorthand.property), standardName(property), shorthand];
  const old = partOf(shorthand, name);
  const part = old === undefined ? '' : change(old);
  if (wordsOf(part).length !== 1 || WIDE_KEYWORD.test(part)) return undefined;
  const sides = byPosition(shorthand);
  if (!sides) {
    const word = wordByKind(whole, wordsMeant(shorthand), name);
    if (!word) return undefined;
    const changed = value.slice(0, word.start) + part + value.slice(word.end);
    // The new word has to be read as the same part.
    return partOf({ ...shorthand, value: changed }, name) === part ? changed : undefined;
  }
  const words = [...sides.set(name, part).values()];
  const count = wordsOf(value).length;
  const implied = (at: number): string | undefined => words[at - 2] ?? words[0];
  while (words.length > (shorthand.least ?? count) && words.at(-1) === implied(words.length - 1)) words.pop();
  if (words.length < count) return words.join(' ');
  return [mapWords(value, (_word, at) => words[at] ?? ''), ...words.slice(count)].join(' ');
}
