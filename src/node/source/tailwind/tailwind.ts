/** The app's own Tailwind, with its theme and plugins. A name has no prefix, variant or important mark. */
export interface Tailwind {
  major: 3 | 4;
  /** `tw` in version 4, and `tw-` in version 3. */
  prefix: string;
  /** What follows a variant. */
  separator: string;
  /** The names that take a value, such as `text`, each with a whole name for every kind of value that it takes. */
  roots: Map<string, string[]>;
  /** The names that may stand alone, such as `flex`. */
  keywords: string[];
  /** All the names that an editor would suggest. */
  names: string[];
  /** The variables of its theme. */
  theme: Map<string, string>;
  /** The CSS of a whole class, if it is one of Tailwind's. */
  cssOf(className: string): string | undefined;
  /** Whether the rule of one class comes after that of another. */
  comesAfter(className: string, other: string): boolean;
}

/** Tailwind tells the utilities of one root apart by the type of the value. */
export const TYPE_HINTS = ['', 'length:', 'color:', 'number:', 'family-name:', 'image:'];

export type ClassOrder = [className: string, position: bigint | null][];

export function isLater([one, other]: ClassOrder): boolean {
  return (one?.[1] ?? -1n) > (other?.[1] ?? -1n);
}

/** A class, taken apart. */
export interface Utility {
  /** With each one's separator, such as `md:hover:`. */
  variants: string;
  important: '' | 'before' | 'after';
  /** Such as `-mt-2` or `bg-black/50`. */
  name: string;
}

/** The parts of a class, unless it lacks the app's prefix. */
export function readUtility({ major, prefix, separator }: Tailwind, className: string): Utility | undefined {
  const lead = major === 4 && prefix ? `${prefix}:` : '';
  if (!className.startsWith(lead)) return undefined;
  const rest = className.slice(lead.length);
  const last = withBlankBrackets(rest).lastIndexOf(separator);
  const variants = last < 0 ? '' : rest.slice(0, last + separator.length);
  const marked = rest.slice(variants.length);
  const important = marked.startsWith('!') ? 'before' : marked.endsWith('!') ? 'after' : '';
  const name = marked.replace(/^!|!$/, '');
  if (major === 4 || name.startsWith('[')) return { variants, important, name };
  // Version 3 takes a minus on either side of the prefix.
  const sign = name.startsWith(`-${prefix}`) ? '-' : '';
  if (!name.startsWith(sign + prefix)) return undefined;
  return { variants, important, name: sign + name.slice(sign.length + prefix.length) };
}

export function writeUtility(
  { major, prefix }: Tailwind,
  { variants = '', important = '', name }: Partial<Utility> & { name: string },
): string {
  const prefixed = major === 3 && !name.startsWith('[') ? name.replace(/^-?/, (sign) => sign + prefix) : name;
  const marked = { '': prefixed, before: `!${prefixed}`, after: `${prefixed}!` }[important];
  return (major === 4 && prefix ? `${prefix}:` : '') + variants + marked;
}

/** The same text with blanks for what brackets hold, so that a search finds only what lies outside them. */
export function withBlankBrackets(text: string): string {
  let depth = 0;
  return text.replace(/[^]/g, (sign) => {
    if ('[('.includes(sign)) depth++;
    const shown = depth ? '_' : sign;
    if ('])'.includes(sign)) depth = Math.max(0, depth - 1);
    return shown;
  });
}
