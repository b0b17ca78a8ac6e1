// Two components may each have a `.title`, told apart only by a hash that another build, or the next save, changes.
// So a path also holds digests of what such a component's styles say.
import { attempt } from '../../../base/errors.js';
import type { Block } from '../../../page/cascade/blocks.js';
import { keyOf } from '../../../page/source/marks.js';
import { digestOf } from './digest.js';
import { sheetIdOf } from './libraries.js';
import { originalOf } from './overwritten.js';
import { once, rulesOf } from './page-rules.js';
import type { Owner } from './paths.js';
import { formsOf, plainSelector, type Scoping } from './plain-names.js';
import { spellColors } from './same-value.js';

/** One selector of a block. */
export interface Form {
  block: Block;
  /** As the page has it. */
  written: string;
  text: string;
  scoping: Scoping | undefined;
}

export const formsIn = (block: Block): Form[] =>
  formsOf(block.selector).map((written) => ({ block, written, ...plainSelector(written) }));

/** The source file of a block, under a dev server that serves each on its own. */
export const moduleOf = ({ sheet }: Block): string =>
  sheet.href ? '' : sheetIdOf(sheet).replace(/\?.*/, '');

function formsOwnedWith({ block, scoping }: Form): Form[] {
  const [styles, token] = [rulesOf(block.tree), scoping?.token ?? ''];
  return once(styles, `owned ${token}`, () =>
    styles.blocks
      .filter(({ selector, style }) => selector.includes(token) && originalOf(style).names.length)
      .flatMap(formsIn)
      .filter((form) => form.scoping?.token === token),
  );
}

/** A build merges the sheets, but scoped styles are in the same file as the elements that have their hash. */
function markedFile({ tree }: Block, { token }: Scoping): string {
  const elements = /^[.[]/.test(token) ? [...tree.querySelectorAll(token)].slice(0, 50) : [];
  const keys = [...new Set(elements.flatMap((element) => keyOf(element) ?? []))];
  const [first = '', ...others] = keys.map((key) => key.replace(/:.*/, ''));
  // A child component's root has its parent's hash too.
  return !others.length || others.includes(first) ? (attempt(() => decodeURIComponent(first)) ?? '') : '';
}

/** The component that a scoped rule is in, such as `Card`. Empty if the page does not tell. */
export function nameOfOwner({ block, scoping }: Form): string {
  const file = scoping ? (scoping.file ?? (moduleOf(block) || markedFile(block, scoping))) : '';
  return (/([^/.]*)[^/]*$/.exec(file)?.[1] ?? '').replace(/[()]/g, '');
}

const digestOfSet = (texts: string[]): string => digestOf([...new Set(texts)].sort().join());

/** The digests are of its hash, of all its selectors, and of this selector's properties and their values. */
export function ownerOf(form: Form): Owner | undefined {
  const { text, scoping } = form;
  if (!scoping) return undefined;
  const owned = formsOwnedWith(form);
  const declared = owned
    .filter((other) => other.text === text && other.scoping?.hash === scoping.hash)
    .flatMap((other) => {
      const { style, names } = originalOf(other.block.style);
      return names
        .filter((name) => !name.startsWith('-'))
        .map((name) => [name, style.getPropertyValue(name)] as const);
    });
  // Only what no minifier respells.
  const values = declared.map(([name, value]) =>
    name.endsWith('color') ? name + spellColors(value) : name + (value.match(/[1-9][\d.]*(px|r?em)/g) ?? ''),
  );
  const parts = [[scoping.hash], owned.map((other) => other.text), declared.map(([name]) => name), values];
  return { name: nameOfOwner(form), digest: parts.map(digestOfSet).join('') };
}

/**
 * How sure it is that a rule is the wanted component's. 0 if it is not.
 * @param module The file that the edit was last found in, in this browser.
 */
export function likeness(wanted: Owner, form: Form, module: string | undefined): number {
  const found = ownerOf(form);
  if (!found) return 0;
  const [hash = false, names = false, properties = false, values = false] = [0, 2, 4, 6].map(
    (at) => wanted.digest.slice(at, at + 2) === found.digest.slice(at, at + 2),
  );
  const file = moduleOf(form.block);
  const isInModule = !!module && module === file;
  const isElsewhere = (!!module && !!file) || (!!wanted.name && !!found.name && wanted.name !== found.name);
  const size = new Set(formsOwnedWith(form).map(({ text }) => text)).size;
  const isAlike = values ? names || form.text.includes('.') : names && size >= (properties ? 2 : 3);
  if (!isInModule && !hash && (isElsewhere || !isAlike)) return 0;
  return [isInModule, hash, !!found.name && wanted.name === found.name, names, values, properties].reduce(
    (sum, holds) => sum * 2 + Number(holds),
    0,
  );
}
