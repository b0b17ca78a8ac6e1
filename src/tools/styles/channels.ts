// A variable may hold just the three numbers of a color, such as `13, 110, 253`, so that each use can add its own alpha.
import { color } from '../../core/kinds/color.js';
import type { TreeStyles } from '../../page/cascade/blocks.js';
import { once } from './edits/page-rules.js';

const NUMBER = String.raw`-?[\d.]+(?:%|deg|turn)?`;
const TRIPLE = new RegExp(String.raw`^${NUMBER}(?:(?:\s*,\s*${NUMBER}){2}|(?:\s+${NUMBER}){2})$`);
const HUE_FIRST = /^[\d.]+(deg|turn)?[\s,]+[\d.]+%[\s,]+[\d.]+%$/;
const IN_FUNCTION = /\b(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*var\(\s*(--[^\s,()]+)/g;
const ALIAS = /(--[^\s:;]+): var\(\s*(--[^\s,()]+)/g;

/** The color function that each variable is put in, also by way of another variable. */
function usesIn(styles: TreeStyles): Map<string, string> {
  return once(styles, 'color functions', () => {
    const text = styles.blocks.map(({ style }) => style.cssText).join(' ');
    const uses = new Map(Array.from(text.matchAll(IN_FUNCTION), ([, name = '', used = '']) => [used, name]));
    const aliases = [...text.matchAll(ALIAS)];
    for (const [used, name] of uses)
      for (const [, alias, source = ''] of aliases)
        if (alias === used && !uses.has(source)) uses.set(source, name);
    return uses;
  });
}

/**
 * The function that makes a color of a variable's value, such as `hsl`, if the value is three channels.
 * @param sheets Where it may be used. They are only read for such a value.
 */
export function colorFunctionFor(
  name: string,
  value: string,
  sheets: () => TreeStyles[],
): string | undefined {
  if (!TRIPLE.test(value)) return undefined;
  const [used] = sheets().flatMap((styles) => usesIn(styles).get(name) ?? []);
  // Tailwind makes only the classes that are in use, so some of a theme's colors are in no function yet.
  const found = used ?? (HUE_FIRST.test(value) ? 'hsl' : /rgb/i.test(name) ? 'rgb' : undefined);
  return found && color.accepts(`${found}(${value})`, {}) ? found : undefined;
}
