// How text is written so that it stays text, in each kind of place.
import type { MarkupFile } from './markup-file.js';

const NAMED: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', '\u00a0': 'nbsp' };

const entity = (sign: string): string => `&${NAMED[sign] ?? `#${sign.codePointAt(0)}`};`;

/** Braces start code in most languages, and in the templates of a backend. Vite fills in `%NAME%`. */
export const asMarkup = (text: string): string => text.replace(/[&<>{}]|[^\S \n\t]|%(?=\w+%)/g, entity);

/** The inside of an attribute's quotes. */
export const asAttribute = (text: string, quote: string): string =>
  asMarkup(text).replace(/["'\n\t]/g, (sign) => (sign === quote || /\s/.test(sign) ? entity(sign) : sign));

/** CSS takes either quote, so it gets the one that needs no entity. With no quote around it, even a space needs one. */
export function asCssAttribute(css: string, quote: string): string {
  if (!quote) return asMarkup(css).replace(/[\s"'=`]/g, entity);
  const other = quote === '"' ? "'" : '"';
  return asAttribute(css.includes(other) ? css : css.replaceAll(quote, other), quote);
}

/** The inside of the quotes of Svelte's `style:name`. On the server, Svelte would escape an entity there twice. */
export function asDirective(file: MarkupFile, css: string, quote: string): string {
  const code = asCssAttribute(css, quote);
  return code.includes('&') ? `{${asString(file, css, quoteFor(file, quote), quote)}}` : code;
}

const SHORT: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\\': '\\\\' };

/**
 * A string of JavaScript.
 * @param outer The quote of the attribute that the expression stands in.
 */
export function asString(file: MarkupFile, text: string, quote: string, outer = ''): string {
  const escape = (sign: string): string => {
    if (sign === quote || (sign === '$' && quote === '`')) return `\\${sign}`;
    const isMarkup = file.language !== 'jsx' && (sign === outer || '<>&{}'.includes(sign));
    const needsCode = isMarkup || /\s/.test(sign);
    return SHORT[sign] ?? (needsCode ? `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}` : sign);
  };
  return quote + text.replace(/["'`\\<>&{}]|\$(?=\{)|[^\S ]/g, escape) + quote;
}

/** The quote for a new string: the one that the file's script uses, unless the attribute around it does. */
export function quoteFor(file: MarkupFile, outer = ''): string {
  if (outer) return outer === "'" ? '"' : "'";
  return /(?:\bfrom|\bimport|:)\s(["'])/.exec(file.text)?.[1] ?? "'";
}
