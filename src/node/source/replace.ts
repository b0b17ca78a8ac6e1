import MagicString from 'magic-string';
import type { Replacement } from './change.js';
import { Skip } from './skip.js';

/** Makes each replacement once. Throws if two of them disagree. */
export function replaced(before: string, replacements: Replacement[], fileName: string): MagicString {
  const text = new MagicString(before);
  const distinct = [
    ...new Map(replacements.map((one) => [`${one.start} ${one.end} ${one.code}`, one])).values(),
  ];
  for (const one of distinct) {
    const { start, end, code } = one;
    // As with a mixin that two themes include, or a tweak within another's default.
    if (distinct.some((other) => other !== one && other.start < end && start < other.end))
      throw new Skip('it is declared more than once', `: two edits go to one place in ${fileName}`);
    if (start === end) text.appendLeft(start, code);
    else text.update(start, end, code);
  }
  return text;
}
