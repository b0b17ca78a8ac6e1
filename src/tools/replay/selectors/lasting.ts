// Which ids and classes an author wrote, and will be the same after a reload or in another build.
import { plainClass } from '../../styles/edits/plain-names.js';

export const TEST_IDS = ['data-testid', 'data-test-id', 'data-test', 'data-cy', 'data-qa'];

/** React's and Vue's `useId`, and the prefixes of libraries that count their elements. */
const MADE_BY_A_LIBRARY =
  /[:«»]|(^|-)_[rRS]_|^(radix|reka|headlessui|react-aria|react-select|base-ui|mui|mantine|bits|melt|downshift|rc|pv|el-id|mat|cdk|ember|ng|svelte)[-_\d]/;
const STATE =
  /^(is|has|ng)-|(^|-)(active|hover(ed)?|focus(ed)?|visible|selected|checked|open(ed)?|show(n)?|pressed|dragging|disabled|loading|current|expanded|enter|leave)($|-)/i;

/** Letters and digits mixed, or a case that changes too often for words. */
const looksRandom = (name: string): boolean =>
  name
    .split(/[-_]/)
    .some((part) => /\d[a-z]|\d{3}|[A-Z][a-z]?[A-Z].*[a-z]|[a-z]\d.*\d/.test(part) || /\d[A-Z]/.test(part));

/** A number in an id is mostly a counter, which depends on what was rendered before. */
export const isLastingId = (id: string): boolean =>
  /^[a-z][\w-]{0,60}$/i.test(id) && !/\d/.test(id) && !MADE_BY_A_LIBRARY.test(id) && !looksRandom(id);

/** A test id is written for this use, so only one with a record's long key in it is refused. */
export const isLastingTestId = (id: string): boolean =>
  id.length < 100 && !/[\da-f]{8}-[\da-f]{4}-|\d{10}|[:«_]r_?[\da-z]+[:»_]/i.test(id);

export const isLastingClass = (name: string): boolean =>
  /^[a-z][a-z_-]{2,40}$/i.test(name) &&
  plainClass(name) === name &&
  !/^(css|sc|jsx|svelte|astro|emotion)-/.test(name) &&
  !STATE.test(name) &&
  !looksRandom(name);

/** What stays of a CSS module's class from one build to the next, as a selector. */
export function moduleClassSelector(name: string): string | undefined {
  const plain = plainClass(name);
  return plain && plain !== name && isLastingClass(plain) ? `[class*="_${plain}"]` : undefined;
}

/** As a string in CSS. */
export const quoted = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/[\n\r\f]/g, (end) => `\\${end.charCodeAt(0).toString(16)} `)}"`;
