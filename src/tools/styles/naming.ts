// The page and the dev server must give one declaration the same path, though one reads the browser's
// spelling of a selector and the other the author's.
import { GROUP } from './group.js';

export const ROOT = ':root';
/** The scope of the initial values of `@property` rules. */
export const REGISTERED = '@property';

const tidy = (text: string): string =>
  text
    .replace(/["']/g, '')
    .replace(/\s+/g, ' ')
    .replace(/([([=]) | ?([)\]=,])/g, '$1$2')
    .replace(/(\([\w-]+) ?: ?/g, '$1: ')
    .replaceAll('/', '∕')
    .trim();

/** `:root`, or the theme that a rule is for, such as `[data-theme=dark]` or `@media (prefers-color-scheme: dark)`. */
export function scopeOf(selector: string, conditions: readonly string[]): string {
  const isRoot = selector
    .split(',')
    .some((part) => /^(:root|html|:where\((:root|html)\))$/i.test(part.trim()));
  return [...conditions.map(tidy), ...(isRoot ? [] : [tidy(selector)])].join(' ') || ROOT;
}

export function variablePath(scope: string, name: string): string {
  return [GROUP, ...(scope === ROOT ? [] : [scope]), name.replaceAll('/', '∕')].join('/');
}

export function readVariablePath(path: string): { scope: string; name: string } | undefined {
  const [group, ...rest] = path.split('/');
  const name = rest.pop();
  return group === GROUP && name?.startsWith('--') ? { scope: rest[0] ?? ROOT, name } : undefined;
}
