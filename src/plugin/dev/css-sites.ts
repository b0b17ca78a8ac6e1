import { type AtRule, type Declaration, parse, type Rule } from 'postcss';
import { scopeOf, variablePath } from '../../css-variables/naming.js';
import { splitNumber } from '../../numbers.js';
import type { TweakValue } from '../../tweaks/types.js';

/** A custom property in a CSS file. `start` and `end` are those of its value. */
export interface CssSite {
  path: string;
  line: number;
  start: number;
  end: number;
  value: string;
}

/** Nothing, for a file that cannot be parsed. */
export function cssSitesIn(css: string): CssSite[] {
  const sites: CssSite[] = [];
  // PostCSS counts from after a byte-order mark.
  const shift = Number(css.startsWith('\uFEFF'));
  const visit = (declaration: Declaration): void => {
    const { parent, prop, source, raws, important } = declaration;
    if (parent?.type !== 'rule' || !source?.start) return;
    const conditions: string[] = [];
    for (
      let at = parent.parent as AtRule | Rule | undefined;
      at?.type === 'atrule';
      at = at.parent as AtRule | undefined
    ) {
      if (at.name === 'media') conditions.unshift(`@media ${at.params}`);
    }
    const written = raws.value?.raw ?? declaration.value;
    const from = source.start.offset + shift + prop.length + (raws.between ?? '').length;
    const value = declaration.value.trim();
    // A comment after the value stays.
    const at = written.indexOf(value);
    const [start, length] = at < 0 ? [from, written.trimEnd().length] : [from + at, value.length];
    if (important || value)
      sites.push({
        path: variablePath(scopeOf((parent as Rule).selector, conditions), prop),
        line: source.start.line,
        start,
        end: start + length,
        value,
      });
  };
  try {
    parse(css).walkDecls(/^--/, visit);
  } catch {
    return [];
  }
  return sites;
}

/** Whether the source still says what the page took for the default. */
export function saysDefault({ value }: CssSite, seen: unknown): boolean {
  const squeeze = (text: string): string => text.replace(/\/\*[^]*?\*\/|\s/g, '');
  return typeof seen === 'number'
    ? splitNumber(squeeze(value))?.number === seen
    : squeeze(value) === squeeze(String(seen));
}

/** The text for a new value, or nothing if it would be more than one value. A number keeps its unit. */
export function cssValueFor(site: CssSite, value: TweakValue): string | undefined {
  const text =
    typeof value === 'number' ? `${value}${splitNumber(site.value)?.unit ?? ''}` : String(value).trim();
  const [first, second] = cssSitesIn(`a{--a:${text};--b:1}`);
  const isOneValue = first?.value === text && second?.value === '1' && second.path.endsWith('--b');
  return isOneValue && !/[{}\r\n]|<\/|\\$/.test(text) ? text : undefined;
}
