import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { VariablePlace } from '../../link/protocol.js';
import type { AppFiles } from './app-files.js';
import { type CssSite, readCss, says } from './css-sites.js';

export type FileSite = CssSite & { file: string };

const NOT_SERVED = 'it is in no .css file that the dev server has served';
const CHANGED = 'its file has changed since the page loaded it';
const UNSURE = 'it is declared more than once, and which of them the page uses cannot be told';

/** The sites of a file and of those of `parts` that it imports by a relative address, as a bundler joins them. */
function sitesFrom(
  file: string,
  parts: string[],
  media: string[] = [],
  under = '',
  seen = new Set<string>(),
  chain = [file],
): FileSite[] {
  if (!file.endsWith('.css')) return [];
  return readCss(readFileSync(file, 'utf8'), media).flatMap((item) => {
    if ('value' in item) return { ...item, file };
    const target = posix.join(posix.dirname(file), item.address);
    const part = parts.find((candidate) => candidate === target || candidate === `${target}.css`);
    const conditions = under + item.conditions;
    // A second import under the same conditions is dropped.
    if (!part || chain.includes(part) || seen.has(part + conditions)) return [];
    seen.add(part + conditions);
    return sitesFrom(part, parts, item.media ? [...media, item.media] : media, conditions, seen, [
      ...chain,
      part,
    ]);
  });
}

/** Every declaration with this path, in the served files, or with no hints in the app's. */
function sitesAt(app: AppFiles, path: string): FileSite[] {
  return (app.hints.served ? app.served(/\.css$/) : app.own(/\.css$/))
    .flatMap((file) => sitesFrom(file, []))
    .filter((site) => site.path === path);
}

/**
 * The declaration that a row stands for. Throws the reason if it cannot be placed with certainty.
 * @param seen The default that the page showed.
 */
export function findVariable(app: AppFiles, path: string, seen: unknown, place?: VariablePlace): FileSite {
  if (place && 'problem' in place) throw new Error(place.problem);
  if (!place || !app.hints.behind) {
    const sites = sitesAt(app, path);
    if (sites.length > 1) throw new Error(UNSURE);
    return theOneThatSays(seen, sites);
  }
  const { file, parts } = app.hints.behind(place.sheet) ?? {};
  if (!file || !parts) throw new Error(NOT_SERVED);
  const { values, index } = place;
  const joined = sitesFrom(file, parts);
  // What came in by an alias, a package's name or a preprocessor has no known place in the order.
  const loose = parts
    .filter((part) => !joined.some((site) => site.file === part))
    .flatMap((part) => sitesFrom(part, []));
  const isNamed = ({ name }: CssSite): boolean => path.endsWith(`/${name.replaceAll('/', '∕')}`);
  const inOrder = joined.filter(isNamed);
  const isAsOnPage =
    !loose.some(isNamed) &&
    inOrder.length === values.length &&
    inOrder.every((site, at) => says(site.value, values[at]));
  if (isAsOnPage) return theOneThatSays(seen, inOrder.slice(index, index + 1));

  // Something has added, dropped or moved rules on the way, so only a value that stands alone shows the place.
  const sites = [...joined, ...loose].filter((site) => site.path === path);
  if (sites.some((site) => !values.some((value) => says(site.value, value)))) throw new Error(CHANGED);
  const isTheValue = (value: string): boolean => says(value, values[index]);
  const candidates = sites.filter((site) => isTheValue(site.value));
  if (candidates.length && (candidates.length > 1 || values.filter(isTheValue).length > 1))
    throw new Error(UNSURE);
  return theOneThatSays(seen, candidates);
}

function theOneThatSays(seen: unknown, [site]: FileSite[]): FileSite {
  if (!site) throw new Error(NOT_SERVED);
  if (!says(site.value, seen)) throw new Error(CHANGED);
  return site;
}

/** To look at, any declaration of a variable is better than none. */
export function variableToOpen(app: AppFiles, path: string, place?: VariablePlace): FileSite | undefined {
  try {
    return findVariable(app, path, place && 'values' in place && place.values[place.index], place);
  } catch {
    return sitesAt(app, path).at(-1);
  }
}
