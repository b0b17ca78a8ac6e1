// One spelling for what a dev server and a minified build write differently.
import { argumentAt, splitList } from '../../../page/cascade/selectors.js';
import { unforced } from './forced-selectors.js';

/** What a build tool has put into a selector, to keep it to one component. */
export interface Scoping {
  hash: string;
  /** What all the selectors of that component have in them. */
  token: string;
  file: string | undefined;
}

/** A CSS module's class, as Vite, Turbopack, Next.js with webpack, css-loader's usual pattern and Lightning CSS name it. */
const MODULE_CLASSES = [
  /^_(?<name>.+)(?<token>_(?<hash>[a-z\d]{4,5})_)\d+$/,
  /^(?<token>(?<file>.+?)-module(?:-\w+-module)?__(?<hash>[\w-]{6,8})__)(?<name>.+)$/,
  /^(?<token>(?<file>[^_]+)_)(?<name>[^_].*)__(?=.*[A-Z\d])(?<hash>[\w-]{5})$/,
  /^(?<token>(?<file>.+?)(?:[-_]module)?__)(?<name>.+?)(?:___|--)(?=.*[A-Z])(?<hash>[\w-]{5,8})$/,
  /^(?<token>_?(?=.{1,5}[A-Z])(?<hash>[\w-]{6})_)(?<name>[a-zA-Z].*)$/,
];
/** The class of Svelte, Astro and styled-jsx, and the attribute of Vue, Astro and Angular. */
const SCOPE_CLASS = String.raw`svelte-[a-z\d]{4,8}|s-(?=[\w-]*[A-Z\d])[\w-]{12}|astro-[a-zA-Z\d]{8}|jsx-[\da-f]{6,}`;
const SCOPE = String.raw`\.(?:${SCOPE_CLASS})(?![\w-])|\[(?:data-v-[\da-f]{6,8}(?:-s)?|data-astro-cid-\w+|_ng(?:content|host)-[\w-]+)\]`;
const SCOPES = new RegExp(String.raw`(?::where\((${SCOPE})\)|(${SCOPE}))+`, 'g');
const GENERATED = new RegExp(`^(${SCOPE_CLASS}|(css|sc|go|emotion)-?.*\\d.*|e[a-z\\d]{7,}\\d)$`);
const CLASS = /"(?:\\[^]|[^"\\])*"|\.((?:\\[\da-f]{1,6} ?|\\[^]|[\w\P{ASCII}-])+)/giu;

function readModuleClass(name: string): Record<string, string | undefined> | undefined {
  return name.includes('_') ? MODULE_CLASSES.map((form) => form.exec(name)?.groups).find(Boolean) : undefined;
}

/** A class as its author wrote it. Nothing, if a tool made all of it. */
export const plainClass = (name: string): string | undefined =>
  GENERATED.test(name) ? undefined : (readModuleClass(name)?.name ?? name);

/** The classes in a selector, still escaped. */
export const classesIn = (selector: string): string[] =>
  [...selector.matchAll(CLASS)].flatMap(([, name]) => name ?? []);

/** The selectors of a list, with a nested rule's written out, as a build for older browsers does. */
export function formsOf(list: string): string[] {
  return splitList(list).flatMap((selector) => {
    const start = /(?<=^|\s):is\((?!:(hover|focus|active))/.exec(selector)?.index;
    if (start === undefined) return selector;
    const inner = argumentAt(selector, start + 4);
    const [before, after] = [selector.slice(0, start), selector.slice(start + inner.length + 5)];
    // Further in, `a :is(b c)` is not `a b c`.
    if (before && splitList(inner).some((part) => /[\s>+~]/.test(part))) return selector;
    return before.includes('(')
      ? selector
      : splitList(inner).flatMap((part) => formsOf(before + part + after));
  });
}

/** One selector without its hashes. */
export function plainSelector(selector: string): { text: string; scoping: Scoping | undefined } {
  let scoping: Scoping | undefined;
  const text = unforced(selector)
    .replace(SCOPES, (all, inner: string | undefined, bare: string, at: number, whole: string) => {
      const token = inner ?? bare;
      scoping = { hash: token, token, file: undefined };
      const isAlone = /^[\s(]?$/.test(whole.charAt(at - 1)) && /^[\s)]?$/.test(whole.charAt(at + all.length));
      return isAlone ? '*' : '';
    })
    .replace(CLASS, (all, written?: string) => {
      const { name, hash = '', token = '', file } = readModuleClass(written ?? '') ?? {};
      if (name) scoping = { hash, token, file };
      return name ? `.${name}` : all;
    });
  return { text, scoping };
}

/** A media or container query, with its ranges in the older words. */
export function plainQuery(query: string): string {
  return query
    .replace(/\(([\w.]+) <= ([a-z-]+) <= ([\w.]+)\)/g, '($2 >= $1) and ($2 <= $3)')
    .replace(
      /\(([a-z-]+) ?([<>])= ?([^()]+)\)/g,
      (_all, name: string, sign: string, size: string) =>
        `(${sign === '>' ? 'min' : 'max'}-${name}: ${size})`,
    )
    .replace(
      /^not (?:all and )?\((min|max)-([a-z-]+): ([^()]+)\)$/,
      (_all, end: string, name: string, size: string) => `(${name} ${end === 'min' ? '<' : '>'} ${size})`,
    );
}
