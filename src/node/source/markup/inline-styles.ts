// Finds the declarations of a tag's inline style, in any language's way of writing one.
import type { NodePath } from '@babel/traverse';
import { decodeHTMLAttribute } from 'entities/decode';
import { roundTo } from '../../../base/numbers.js';
import type { Attribute, Span } from '../../markup/tag.js';
import { childrenAt } from '../../transform/children.js';
import { inner, nameOf } from '../../transform/parse.js';
import { literalOf } from '../../transform/static-value.js';
import { asCssAttribute, asDirective, asString, quoteFor } from './escapes.js';
import { branchesOf, definitionOf, type Expression, spanOf } from './expressions.js';
import type { MarkupFile } from './markup-file.js';
import type { MarkupFiles, Use } from './markup-files.js';
import { takesAllProps } from './props.js';

/** The span is that of its value. */
export interface InlineDeclaration extends Span {
  file: MarkupFile;
  property: string;
  /** As CSS. Nothing, if it is computed. */
  value: string | undefined;
  isConditional: boolean;
  /** The code that gives another value in this place. */
  codeFor(value: string): string;
}

export interface InlineStyle {
  /** The weakest first. */
  declarations: InlineDeclaration[];
  /** Some come from the `style` that its component is given. */
  isOpen: boolean;
}

export const isStyleAttribute = ({ name }: Attribute): boolean => /^((v-bind)?:)?style$/i.test(name);

/** React leaves a number bare for these, and takes it for pixels otherwise. */
const UNITLESS =
  /^(--|(-\w+-)?(animation-iteration-count|aspect-ratio|border-image-(outset|slice|width)|column-count|columns|flex(-grow|-shrink)?|font-weight|grid-(area|(row|column)(-start|-end)?)|line-(clamp|height)|(\w+-)?opacity|order|orphans|scale|stroke-(dash\w+|miterlimit|width)|tab-size|widows|z-index|zoom)$)/;

const cssName = (key: string): string =>
  key.startsWith('--')
    ? key
    : key.replace(/^ms(?=[A-Z])/, 'Ms').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The code for a value in a style object: a number where the framework reads one as that value. */
export function objectValue(file: MarkupFile, property: string, value: string): string | undefined {
  const unit = file.dialect === 'react' && !UNITLESS.test(property) ? 'px' : '';
  const [, digits, own = ''] = /^(-?\d*\.?\d+)(px)?$/.exec(value) ?? [];
  return digits && (own === unit || value === '0') ? String(roundTo(Number(digits), 9)) : undefined;
}

/** It takes the place of code within CSS text. */
const HOLE = '\0';

export function inlineStyleOf(files: MarkupFiles, use: Use): InlineStyle {
  const { file: home, tag } = use;
  const style: InlineStyle = {
    declarations: [],
    isOpen: takesAllProps(use),
  };
  const visited = new Set<unknown>();

  /** @param texts The parts of the span that are not code. */
  function readCss(
    base: Pick<InlineDeclaration, 'file' | 'isConditional' | 'codeFor'>,
    { start, end }: Span,
    texts: Span[],
    decode: (text: string) => string,
  ): void {
    const text = texts
      .reduce((all, one) => all.padEnd(one.start - start, HOLE) + base.file.slice(one), '')
      .padEnd(end - start, HOLE);
    const blank = (all: string): string => ' '.repeat(all.length);
    const plain = text
      .replace(/\/\*[^]*?\*\/|\\[nrt]/g, blank)
      .replace(/\\?(["'])[^]*?\1|&quot;[^]*?&quot;|url\([^)]*\)|&#?\w+;/g, (all) =>
        all.replace(/[^\0]/g, 'x'),
      );
    for (const { index, 0: all } of plain.matchAll(/[^;]+/g)) {
      const [, before, property = '', written = ''] =
        /^([\s\0]*([\w-]+)\s*:\s*)([^]*?)\s*(?:!\s*important\s*)?$/i.exec(all) ?? [];
      if (!before)
        style.isOpen ||=
          all.includes(HOLE) &&
          /\bstyle\b/.test(base.file.text.slice(start + index, start + index + all.length));
      if (!before) continue;
      const at = index + before.length;
      const value = written.includes(HOLE) ? undefined : decode(text.slice(at, at + written.length));
      const name = property.startsWith('--') ? property : property.toLowerCase();
      style.declarations.push({
        ...base,
        property: name,
        value,
        start: start + at,
        end: start + at + written.length,
      });
    }
  }

  function readValue(
    property: string,
    { file, path: whole }: Expression,
    outer: string,
    isConditional: boolean,
  ): void {
    const branches = branchesOf(whole);
    for (const path of branches) {
      const { value } = literalOf(path) ?? {};
      const span = spanOf(path);
      const isNumber = typeof value === 'number';
      const css = isNumber ? `${value}${objectValue(home, property, `${value}px`) ? 'px' : ''}` : value;
      const quote = isNumber ? quoteFor(file, outer) : file.text.charAt(span.start);
      const mark = typeof css === 'string' ? (/\s*!important$/.exec(css)?.[0] ?? '') : '';
      style.declarations.push({
        ...span,
        file,
        property,
        value: typeof css === 'string' ? css.replace(mark, '') : undefined,
        isConditional: isConditional || branches[0] !== inner(whole),
        codeFor: (next) =>
          (isNumber && objectValue(home, property, next)) || asString(file, next + mark, quote, outer),
      });
    }
  }

  function visit({ file, path: whole }: Expression, outer: string, isConditional: boolean): void {
    const path = inner(whole);
    if (!path.node || visited.has(path.node)) return;
    visited.add(path.node);
    const branches = branchesOf(path);
    const each = (paths: NodePath[], under = isConditional): void => {
      for (const one of paths) visit({ file, path: one }, outer, under);
    };
    if (branches[0] !== path) each(branches, true);
    else if (path.isArrayExpression()) each(childrenAt(path, 'elements'));
    else if (path.isSpreadElement()) each([path.get('argument')]);
    else if (path.isObjectExpression()) each(path.get('properties'));
    else if (path.isObjectProperty()) {
      const key = nameOf(path.node.key, path.node.computed);
      if (key) readValue(cssName(key), { file, path: path.get('value') }, outer, isConditional);
    } else if (path.isStringLiteral() || path.isTemplateLiteral()) {
      const { start, end } = spanOf(path);
      const inside = { start: start + 1, end: end - 1 };
      const codeFor = (next: string): string =>
        asString(file, next, file.text.charAt(start), outer).slice(1, -1);
      const texts = path.isTemplateLiteral() ? path.get('quasis').map(spanOf) : [inside];
      readCss({ file, isConditional, codeFor }, inside, texts, (text) => text.replace(/\\(.)/g, '$1'));
    } else {
      const definition = definitionOf(files, { file, path });
      if (definition) visit(definition, '', isConditional);
      else style.isOpen ||= /\bstyle$/.test(file.slice(spanOf(path)));
    }
  }

  const inText = (quote: string): Pick<InlineDeclaration, 'file' | 'isConditional' | 'codeFor'> => ({
    file: home,
    isConditional: false,
    codeFor: (next) => asCssAttribute(next, quote),
  });
  for (const { quote, value, end } of tag.attributes.filter(isStyleAttribute)) {
    const [first, second] = value;
    const path = first?.kind === 'expression' && !second ? home.expressionAt(first) : undefined;
    if (path) visit({ file: home, path }, quote, false);
    else if (first) {
      const span = { start: first.start - Number(first.kind === 'expression'), end: end - quote.length };
      readCss(
        inText(quote),
        span,
        value.filter(({ kind }) => kind === 'text'),
        decodeHTMLAttribute,
      );
    }
  }
  // Svelte's directives beat its attribute.
  for (const { name, quote, value, start, end } of tag.attributes) {
    const [[first, second], property] = [value, /^style:([\w-]+)/.exec(name)?.[1]];
    if (!property) continue;
    const path = first?.kind === 'expression' && !second ? home.expressionAt(first) : undefined;
    const text = first?.kind === 'text' && !second ? first : undefined;
    if (path) readValue(property, { file: home, path }, quote, false);
    else
      style.declarations.push({
        file: home,
        isConditional: false,
        codeFor: (next) => asDirective(home, next, quote),
        start,
        end,
        ...text,
        property,
        value: text && decodeHTMLAttribute(home.slice(text)),
      });
  }
  return style;
}
