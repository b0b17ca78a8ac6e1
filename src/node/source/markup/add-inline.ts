import type { NodePath } from '@babel/traverse';
import type { Attribute } from '../../markup/tag.js';
import { childrenAt } from '../../transform/children.js';
import { inner } from '../../transform/parse.js';
import type { Replacement } from '../change.js';
import { asCssAttribute, asDirective, asString, quoteFor } from './escapes.js';
import { spanOf } from './expressions.js';
import { isStyleAttribute, objectValue } from './inline-styles.js';
import type { MarkupFile } from './markup-file.js';
import type { Use } from './markup-files.js';
import { camelCase, hasSpread } from './props.js';

type Added = [property: string, value: string][];

const insert = (at: number, code: string): Replacement => ({ start: at, end: at, code });

/** Adds declarations to a tag's inline style, after those that it has, and in their manner. */
export function addInline(use: Use, added: Added): Replacement[] {
  const { file, tag } = use;
  const attribute = tag.attributes.findLast(isStyleAttribute);
  const isSvelte = file.language === 'svelte' && tag.kind !== 'component';
  const directives = (): Replacement[] => [
    insert(
      tag.attributesEnd,
      added.map(([name, value]) => ` style:${name}="${asDirective(file, value, '"')}"`).join(''),
    ),
  ];
  if (isSvelte && (hasSpread(use) || tag.attributes.some(({ name }) => name.startsWith('style:'))))
    return directives();
  if (!attribute) {
    const value =
      file.language === 'jsx' ? `{{ ${fields(file, added, '').join(', ')} }}` : `"${cssText(added, '"')}"`;
    // After a spread, it would take the place of any style that is passed in.
    const spread = file.language === 'jsx' ? tag.attributes.find(({ name }) => name === '...') : undefined;
    return [spread ? insert(spread.start, `style=${value} `) : insert(tag.attributesEnd, ` style=${value}`)];
  }
  const [first, second] = attribute.value;
  if (second || first?.kind !== 'expression') return [inAttribute(file, attribute, added)];
  const whole = file.expressionAt(first);
  const path = whole && inner(whole);
  if (path?.isObjectExpression()) return [inObject(file, path, fields(file, added, attribute.quote))];
  if (path?.isStringLiteral() || path?.isTemplateLiteral()) {
    const { start, end } = spanOf(path);
    const code = asString(file, cssText(added), file.text.charAt(start), attribute.quote).slice(1, -1);
    return [afterCss(file, start + 1, end - 1, code)];
  }
  if (isSvelte) return directives();
  const list = fields(file, added, attribute.quote).join(', ');
  if (file.dialect === 'vue') return [insert(first.start, '['), insert(first.end, `, { ${list} }]`)];
  // Any other framework also takes a string, which cannot be spread.
  if (file.dialect !== 'react') throw file.skip('its style is computed', attribute.start);
  const isName = whole?.isIdentifier() || whole?.isMemberExpression();
  return [
    insert(first.start, isName ? '{ ...' : '{ ...('),
    insert(first.end, `${isName ? '' : ')'}, ${list} }`),
  ];
}

function cssText(added: Added, quote?: string): string {
  const text = added.map(([name, value]) => `${name}: ${value}`).join('; ');
  return quote ? asCssAttribute(text, quote) : text;
}

function afterCss(file: MarkupFile, start: number, end: number, code: string): Replacement {
  const old = file.slice({ start, end }).trimEnd();
  const isClosed = /(?<!&#?\w+);$/.test(old);
  return insert(start + old.length, !old ? code : isClosed ? ` ${code};` : `; ${code}`);
}

function inAttribute(file: MarkupFile, { start, end, quote, value }: Attribute, added: Added): Replacement {
  if (quote) return afterCss(file, file.text.indexOf(quote, start) + 1, end - 1, cssText(added, quote));
  const packed = added.map(([name, text]) => `;${name}:${asCssAttribute(text, '')}`).join('');
  return insert(end, value.length ? packed : `="${cssText(added, '"')}"`);
}

function fields(file: MarkupFile, added: Added, outer: string): string[] {
  const quote = quoteFor(file, outer);
  return added.map(([property, value]) => {
    const keepsDashes = file.dialect === 'solid-js' || property.startsWith('--');
    const key = keepsDashes ? property : camelCase(property);
    const code = objectValue(file, property, value) ?? asString(file, value, quote, outer);
    return `${key.includes('-') ? quote + key + quote : key}: ${code}`;
  });
}

function inObject(file: MarkupFile, object: NodePath, added: string[]): Replacement {
  const last = childrenAt(object, 'properties').at(-1);
  if (!last) return insert(spanOf(object).start + 1, ` ${added.join(', ')} `);
  const { start, end } = spanOf(last);
  const gap = /\r?\n[ \t]*$/.exec(file.text.slice(spanOf(object).start, start))?.[0] ?? ' ';
  // A comment at the end of the line stays with its own field.
  const rest = /^,[ \t]*\/\/.*/.exec(file.text.slice(end))?.[0];
  return rest
    ? insert(end + rest.length, added.map((field) => `${gap}${field},`).join(''))
    : insert(end, added.map((field) => `,${gap}${field}`).join(''));
}
