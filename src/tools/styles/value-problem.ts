import { quote } from '../../base/errors.js';

/** An escape, a string, or a `url()` with no quotes. What is inside them means nothing to the rule around. */
export const OPAQUE =
  /\\[^\n\r\f]|"(?:\\[^]|[^"\\\n\r\f])*"|'(?:\\[^]|[^'\\\n\r\f])*'|(?<![\w\\-])url\([^\s"'()\\]*\)/gi;

/** Why a text would not stay one value in a declaration, if it would not. */
export function breakOut(value: string): string | undefined {
  let bare = value.replace(OPAQUE, '_');
  if (/["']/.test(bare)) return 'a quote is not closed';
  if (/!\s*important/i.test(bare)) return '!important belongs to the declaration, which keeps the one it has';
  const [sign] = /[;{}!\\\0]|\/\*|\*\/|<\//.exec(bare) ?? [];
  if (sign) return `it cannot have ${quote(sign)} outside quotes`;
  for (let before = ''; before !== bare;)
    [before, bare] = [bare, bare.replace(/\([^()[\]]*\)|\[[^()[\]]*\]/g, '_')];
  return /[()[\]]/.test(bare) ? 'its brackets do not match' : undefined;
}

export const isProperty = (name: string): boolean =>
  /^[\w\P{ASCII}-]+$/u.test(name) && name !== 'all' && CSS.supports(name, 'inherit');

/** Why a text is not one valid value for a property, if it is not. */
export function valueProblem(property: string, value: string): string | undefined {
  if (!isProperty(property)) return `${quote(property)} is not a CSS property`;
  const reason = value.trim() ? breakOut(value) : 'it is empty';
  if (reason) return `${quote(value)} is not one CSS value: ${reason}`;
  return CSS.supports(property, value) ? undefined : `the browser refuses ${quote(`${property}: ${value}`)}`;
}
