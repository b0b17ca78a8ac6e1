import type { VariablePlace } from '../../../link/protocol.js';
import { readVariablePath, REGISTERED, scopeOf, variablePath } from '../../../tools/styles/naming.js';
import { realPathOf } from '../../packages.js';
import type { AppFiles } from '../app-files.js';
import { Skip } from '../skip.js';
import { isComputed, says } from './css-values.js';
import { STYLE_FILE } from './parse-styles.js';
import { sheetsDeclaring, type SheetSite, styleFiles } from './sheets.js';

/** All that the page's sheet declares under one name, and which of those the row stands for. */
interface OnPage {
  values: string[];
  index: number;
}

const pathOf = ({ selector = '', media, name }: SheetSite): string =>
  variablePath(
    scopeOf(
      selector,
      media.map((query) => `@media ${query}`),
    ),
    name,
  );
const isAt = (site: SheetSite, path: string): boolean => !site.isVague && pathOf(site) === path;
/** A CSS tool may respell a media query, as `min-width: 40em` to `width >= 40em`. */
const mayBeAt = (site: SheetSite, path: string): boolean =>
  site.isVague || isAt(site, path) || (site.media.length > 0 && path.includes('/@media '));

const distinct = (sites: SheetSite[]): SheetSite[] => [
  ...new Map(sites.map((site) => [`${site.file}:${site.start}`, site])).values(),
];

/** The sets of files that a page's sheet may have come from, the likeliest first. */
function* filesBehind(app: AppFiles, sheet: string | undefined): Generator<string[]> {
  const known = sheet ? app.hints.behind?.(sheet) : undefined;
  if (known)
    yield [known.file, ...known.parts].flatMap((file) => (STYLE_FILE.test(file) && realPathOf(file)) || []);
  const own = app.own(STYLE_FILE);
  const address = sheet?.replace(/[?#].*/, '');
  // A file that is served as it is, as from `public/`.
  if (address)
    yield own.filter(
      (file) => `/${encodeURI(app.nameOf(file))}`.replace(/^\/(public|static)\//, '/') === address,
    );
  // A host that knows its own sheets has not made this `<style>` element.
  if (sheet === '' && app.hints.behind) yield own.filter((file) => file.endsWith('.html'));
  const served = app.served(STYLE_FILE);
  yield served.filter((file) => own.includes(file));
  yield app
    .running(
      own.map((file) => ({ file })),
      STYLE_FILE,
    )
    .map(({ file }) => file);
  yield served;
}

/** The declarations of a variable's name, in the likeliest files that could give it this path. */
function sheetsFor(app: AppFiles, path: string, sheet: string | undefined): SheetSite[][] {
  const { name = '', scope } = readVariablePath(path) ?? {};
  const isOfItsKind = ({ selector }: SheetSite): boolean =>
    (selector === REGISTERED) === (scope === REGISTERED);
  for (const files of filesBehind(app, sheet)) {
    const sheets = sheetsDeclaring(name, files).map((sites) => sites.filter(isOfItsKind));
    if (sheets.flat().some((site) => mayBeAt(site, path))) return sheets;
    for (const file of files) {
      const { text, fault } = styleFiles.get(file) ?? {};
      if (fault && text?.includes(`${name}:`))
        throw new Skip('its file has a syntax error', ` (${app.nameOf(file)} ${fault})`);
    }
  }
  throw new Skip('no stylesheet of the app declares it');
}

/** The sites that may be the page's declaration. It is certain only if there is one. */
function candidatesIn(sheets: SheetSite[][], path: string, { values, index }: OnPage): SheetSite[] {
  const gives = (site: SheetSite, value: unknown): boolean => isComputed(site) || says(site.value, value);
  const wholes = sheets
    .filter((sites) => sites.length === values.length && sites.every((site, at) => gives(site, values[at])))
    .flatMap((sites) => sites[index] ?? []);
  const best = (sites: SheetSite[]): SheetSite[] => {
    const tests = [isAt, mayBeAt].flatMap((fits) => [
      (site: SheetSite) => fits(site, path) && !isComputed(site),
      (site: SheetSite) => fits(site, path),
    ]);
    return distinct(tests.map((test) => sites.filter(test)).find(({ length }) => length) ?? []);
  };
  const giving = sheets
    .map((sites) => sites.filter((site) => gives(site, values[index])))
    .filter(({ length }) => length);
  const candidates = best(giving.flat());
  // A sheet that is just as the page has it shows the place, unless it takes a guess where another file needs none.
  const certain = best(wholes).filter(
    (site) =>
      !(site.isVague || isComputed(site)) ||
      candidates.some(({ file, start }) => file === site.file && start === site.start),
  );
  if (certain.length) return certain;

  // Rules have been added, dropped or moved on the way, so only those with the same value are counted.
  const alike = [...values.keys()].filter((at) => values[at] === values[index]);
  const [only, ...others] = giving;
  if (candidates.length > 1 && !others.length && only?.length === alike.length) {
    const ranked = best(only.slice(alike.indexOf(index)).slice(0, 1));
    if (ranked.length) return ranked;
  }
  // The one that is not accounted for may be a library's, and may be the row's.
  const isAccountedFor = giving.flat().length >= alike.length || candidates.every(({ isVague }) => isVague);
  if (candidates.length && !isAccountedFor)
    throw new Skip('it is declared more than once', ', also outside the app’s stylesheets');
  return candidates;
}

export const lineOf = ({ text, start }: { text: string; start: number }): number =>
  text.slice(0, start).split('\n').length;

/**
 * The declaration that a row stands for. Throws the reason if it cannot be placed with certainty.
 * @param seen The default that the page showed.
 */
export function findVariable(app: AppFiles, path: string, seen: unknown, place?: VariablePlace): SheetSite {
  if (place && 'problem' in place) throw Skip.from(place.problem);
  const sheets = sheetsFor(app, path, place?.sheet);
  const possible = distinct(sheets.flat().filter((site) => mayBeAt(site, path)));
  const exact = possible.filter((site) => isAt(site, path));
  const sites = place ? candidatesIn(sheets, path, place) : exact.length ? exact : possible;
  const places = (some: SheetSite[]): string =>
    ` (${some.map((site) => app.nameOf(site.file, lineOf(site))).join(', ')})`;
  if (sites.length > 1)
    throw new Skip(
      'it is declared more than once',
      `, and which of them the page uses cannot be told${places(sites)}`,
    );
  const [site] = sites;
  if (site && (isComputed(site) || says(place?.values[place.index] ?? site.value, seen))) return site;
  throw new Skip('its file has changed since the page loaded it', places(possible.slice(-1)));
}

/** To look at, any declaration of a variable is better than none. */
export function variableToOpen(app: AppFiles, path: string, place?: VariablePlace): SheetSite | undefined {
  const onPage = place && 'values' in place ? place : undefined;
  try {
    return findVariable(app, path, onPage?.values[onPage.index], onPage);
  } catch (error) {
    if (!(error instanceof Skip)) throw error;
    const files = [...app.own(STYLE_FILE), ...app.served(STYLE_FILE)];
    return sheetsDeclaring(readVariablePath(path)?.name ?? '', files)
      .flat()
      .findLast((site) => mayBeAt(site, path));
  }
}
