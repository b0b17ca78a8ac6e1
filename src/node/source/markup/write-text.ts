import { decodeHTML } from 'entities/decode';
import { quote } from '../../../base/errors.js';
import { isTag, type Piece, type Span } from '../../markup/tag.js';
import type { Replacement } from '../change.js';
import { asAttribute, asMarkup, asString, quoteFor } from './escapes.js';
import { branchesOf, spanOf, stringOf } from './expressions.js';
import type { MarkupFile } from './markup-file.js';
import type { Use } from './markup-files.js';
import { propOf } from './props.js';
import type { Draft } from './write-classes.js';

/** Text that is written out, and the way to change it. */
export interface Literal {
  file: MarkupFile;
  at: number;
  text: string;
  write(value: string): Replacement;
}

const SPACE = /[ \t\r\n\f]+/g;
const collapsed = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The literal that an element's text comes from: in its own tag, or in that of a component which hands it on. */
export function findText(uses: [Use, ...Use[]], seen: string): Literal {
  const [{ file, tag }] = uses;
  if (/^(script|style|xmp|iframe|noscript)$/i.test(tag.name))
    throw file.skip('its text is computed', tag.start);
  let props = ['children'];
  let isAllWritten = true;
  for (const use of uses) {
    const { literals, passed, isComputed } = sourcesIn(use, props);
    const [first, second] = literals.filter(({ text }) => collapsed(text) === collapsed(seen));
    if (first && second) throw first.file.skip('its text is written more than once', first.at);
    if (first) return first;
    isAllWritten &&= !isComputed && literals.length === 1;
    props = passed;
    if (!props.length) break;
  }
  const isStale = isAllWritten && !props.length && tag.kind === 'element' && tag.children.length === 1;
  throw file.skip(
    isStale ? 'its file has changed since the page loaded it' : 'its text is computed',
    tag.start,
  );
}

export function writeText(uses: [Use, ...Use[]], seen: string, value: string): Draft {
  const { file, at, write } = findText(uses, seen);
  // With the `u` flag, only half a pair is a surrogate.
  if (/[^\P{Cc}\t\n\r]|\p{Cs}/u.test(value))
    throw file.skip('the value does not fit', at, `: ${quote(value)} has a control character`);
  let core = value.replace(/\r\n?/g, '\n');
  // The space around the old text stays as it is written.
  if (/^[ \t\r\n]/.test(seen)) core = core.replace(/^[ \t\n]+/, '');
  if (/[ \t\r\n]$/.test(seen)) core = core.replace(/[ \t\n]+$/, '');
  return { file, at, replacements: [write(core)] };
}

/** What a tag gives for some props, and the props of its own component that it hands on for them. */
function sourcesIn(
  { file, tag }: Use,
  props: string[],
): { literals: Literal[]; passed: string[]; isComputed: boolean } {
  const found = { literals: [] as Literal[], passed: [] as string[], isComputed: false };
  const readExpression = (piece: Piece, outer: string): void => {
    const whole = file.expressionAt(piece);
    for (const path of whole ? branchesOf(whole) : []) {
      const [text, span] = [stringOf(path), spanOf(path)];
      if (text !== undefined) {
        found.literals.push(inString(file, span, text, outer));
        continue;
      }
      found.isComputed = true;
      const [, object, name] =
        /^((?:this\.|Astro\.|\$)?props\.)?(\w+)(?:\??\.?\(\))?$/.exec(file.slice(span)) ?? [];
      const binding =
        name && !object ? (path.scope.getBinding(name) ?? file.program.scope.getBinding(name)) : undefined;
      const declarator = binding?.path.isVariableDeclarator() ? binding.path.node : undefined;
      const isLocal = declarator?.id.type === 'Identifier' && binding?.kind === 'const';
      if (name && !isLocal && binding?.constant !== false) found.passed.push(name);
    }
  };
  for (const { name, quote: mark, value } of tag.attributes) {
    const prop = name === 'v-text' ? 'children' : propOf(name);
    const [piece, more] = value;
    if (name === '...') found.passed.push(...props);
    if (!piece || more || !props.includes(prop)) continue;
    if (piece.kind === 'expression') readExpression(piece, mark);
    else found.literals.push(inAttribute(file, piece, mark));
  }
  const readChildren = (children: typeof tag.children): void => {
    for (const child of children) {
      if (!isTag(child)) {
        if (child.kind === 'expression') readExpression(child, '');
        else if (file.slice(child).trim()) found.literals.push(inMarkup(file, child));
      } else if (/^(slot|template|Fragment|svelte:fragment)$/.test(child.name) && file.language !== 'html') {
        if (child.name === 'slot') found.passed.push('children');
        readChildren(child.children);
      }
    }
  };
  if (props.includes('children')) readChildren(tag.children);
  return found;
}

function inString(file: MarkupFile, { start, end }: Span, text: string, outer: string): Literal {
  const [before, after] = [/^\s*/.exec(text)?.[0] ?? '', /(?<=\S)\s*$/.exec(text)?.[0] ?? ''];
  const write = (value: string): Replacement => ({
    start,
    end,
    code: asString(file, before + value + after, file.text.charAt(start), outer),
  });
  return { file, at: start, text, write };
}

function inAttribute(file: MarkupFile, { start, end }: Span, mark: string): Literal {
  const write = (value: string): Replacement => {
    const code = asAttribute(value, mark || '"');
    // Not every version of Astro decodes what a component is given.
    if (file.language === 'astro' && code !== value)
      return { start: start - mark.length, end: end + mark.length, code: `{${asString(file, value, '"')}}` };
    return { start, end, code: mark ? code : `"${code}"` };
  };
  return { file, at: start, text: decodeHTML(file.slice({ start, end })), write };
}

function inMarkup(file: MarkupFile, piece: Span): Literal {
  const raw = file.slice(piece);
  const words = [...raw.matchAll(/[^ \t\r\n\f]+/g)].map(({ 0: text, index }) => ({
    text: decodeHTML(text),
    start: piece.start + index,
    end: piece.start + index + text.length,
  }));
  const between = (first: number, last: number): Span => ({
    start: words.at(first)?.start ?? piece.start,
    end: words.at(last)?.end ?? piece.end,
  });
  const escape = (text: string): string =>
    // A linter asks for these in JSX, and an author who heeds it shows that.
    /&(apos|quot);/.test(file.text) && file.language === 'jsx'
      ? asMarkup(text).replaceAll("'", '&apos;').replaceAll('"', '&quot;')
      : asMarkup(text);

  function write(value: string): Replacement {
    const wanted = value.split(SPACE);
    if (value && (wanted.join(' ') !== value || wanted.includes('') || /^\s|\s$/.test(value)))
      return { ...between(0, -1), code: withExactSpace(file, value) };
    // The words that stay keep their line breaks and entities.
    const most = Math.min(words.length, wanted.length) - 1;
    let [same, sameAtEnd] = [0, 0];
    while (same < most && words[same]?.text === wanted[same]) same++;
    while (same + sameAtEnd < most && words.at(-1 - sameAtEnd)?.text === wanted.at(-1 - sameAtEnd))
      sameAtEnd++;
    const code = escape(wanted.slice(same, wanted.length - sameAtEnd).join(' '));
    return { ...between(same, -1 - sameAtEnd), code };
  }
  return { file, at: between(0, -1).start, text: decodeHTML(raw), write };
}

/** Compilers join lines and drop spaces in markup, but not in a string. */
function withExactSpace(file: MarkupFile, value: string): string {
  if (file.language === 'html')
    return asMarkup(value).replaceAll('\n', file.text.includes('\r\n') ? '\r\n' : '\n');
  const string = asString(file, value, quoteFor(file));
  return file.language === 'vue' ? `{{ ${string} }}` : `{${string}}`;
}
