import { partPath } from '../../core/paths.js';
import { STRING } from './tokens.js';

const TOKEN = new RegExp(`${STRING.source}|[\\p{ID_Continue}$]+|\\S`, 'gu');

/**
 * The paths in the object that `code` starts with, as the parts of a group at `path`. It uses no parser.
 * @param code Without comments.
 */
export function groupPaths(path: string, code: string): string[] {
  /** The brackets that are open. Those of a group, or of a tweak with options, have a path. */
  const open: { path?: string; found: string[]; isTweak?: boolean }[] = [];
  let [before, key]: (string | undefined)[] = [];
  let next: string | undefined = path;
  for (const [token] of code.matchAll(TOKEN)) {
    const around = open.at(-1);
    if (!around && token !== '{') break;
    if (key !== undefined && around?.path && ':,(}'.includes(token)) {
      around.isTweak ||= key === 'value';
      around.found.push(partPath(around.path, key));
    }
    if ('{[('.includes(token)) open.push({ path: token === '{' ? next : undefined, found: [] });
    else if ('}])'.includes(token) && around) {
      open.pop();
      const outer = open.at(-1);
      if (!outer) return around.found;
      if (!around.isTweak) outer.found.push(...around.found);
    }
    next = token === ':' && key !== undefined && around?.path ? partPath(around.path, key) : undefined;
    const isKey: boolean = /^(\{|,|async)$/.test(before ?? '') && /^[\p{ID_Continue}$'"]/u.test(token);
    [before, key] = [token, isKey ? token.replace(/^['"]|['"]$/g, '') : undefined];
  }
  return [];
}
