import { quote } from '../base/errors.js';
import { isRecord } from '../base/same-data.js';
import { judge } from './cell.js';
import { isTweakValue } from './kinds/kind.js';
import { partPath } from './paths.js';
import type { Edit, Store } from './store.js';
import type { TweakValue } from './types.js';
import { isPath } from './valid-path.js';

/** What applying one value would do. */
export type Finding =
  | { path: string; outcome: 'applied' | 'adjusted' | 'pending'; value: TweakValue }
  | { path: string; outcome: 'rejected'; reason: string };

/** Holds values from outside against today's declarations. Changes nothing and never throws. */
export function review(store: Store, values: unknown): Finding[] {
  if (!isParts(values))
    return [{ path: '', outcome: 'rejected', reason: `${quote(values)} is not a set of values` }];
  let byLoosePath: Map<string, string[]> | undefined;
  const one = (given: string, raw: unknown): Finding => {
    if (store.cells.has(given) || store.entries.has(given)) return reviewOne(store, given, raw);
    // A path in another letter case applies when only one tweak fits it, and nothing else sets that one.
    const fits = (byLoosePath ??= groupLoosely(store.cells.keys())).get(loosely(given)) ?? [];
    const [path = given] = fits;
    if (fits.length < 2 && (path === given || !Object.hasOwn(values, path)))
      return reviewOne(store, path, raw);
    return {
      path: given,
      outcome: 'rejected',
      reason: fits.length > 1 ? `it could mean ${fits.join(' or ')}` : `${path} is given too`,
    };
  };
  return Object.entries(values).flatMap(([path, given]) => {
    const entry = store.entries.get(path);
    const raw = entry?.shape === 'template' ? entry.split(given) : given;
    return isParts(raw) && !store.cells.has(path)
      ? Object.entries(raw).map(([key, part]) => one(partPath(path, key), part))
      : [one(path, raw)];
  });
}

const loosely = (path: string): string => path.normalize().toLowerCase();

function groupLoosely(paths: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) groups.set(loosely(path), [...(groups.get(loosely(path)) ?? []), path]);
  return groups;
}

/** The edits that carry findings out. */
export function editsOf(findings: readonly Finding[]): Edit[] {
  return findings.flatMap((finding): Edit[] => ('value' in finding ? [[finding.path, finding.value]] : []));
}

function isParts(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && !Array.isArray(value);
}

function reviewOne(store: Store, path: string, raw: unknown): Finding {
  const reject = (reason: string): Finding => ({ path, outcome: 'rejected', reason });
  const cell = store.cells.get(path);
  if (cell) {
    const { kind, options } = cell.declaration;
    const stored = isTweakValue(raw) ? raw : kind.encoding?.encode(raw, options);
    const verdict = judge(cell.declaration, stored ?? raw);
    if ('reason' in verdict) return reject(verdict.reason);
    return { path, outcome: verdict.adjusted ? 'adjusted' : 'applied', value: verdict.value };
  }
  const entry = store.entries.get(path);
  if (entry)
    return reject(
      entry.cells.length
        ? 'a template is set by its parts'
        : entry.shape === 'action'
          ? 'an action has no value'
          : 'a monitor cannot be set',
    );
  if (!isPath(path)) return reject(`${quote(path)} is not a tweak path`);
  if (!isTweakValue(raw)) return reject(`${quote(raw)} is not text, a number, true or false`);
  return { path, outcome: 'pending', value: raw };
}
