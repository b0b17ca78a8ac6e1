import { pathPart } from '../drop-in/free-path.js';

/** Where a control's row stands, unless that is taken. Save to source asks this too. */
export function rowPath(folders: string[], key: string, label: unknown): string {
  const groups = folders.length ? folders.map((name) => pathPart(name, 'Folder')) : ['Controls'];
  return [...groups, pathPart(typeof label === 'string' ? label : '', pathPart(key, 'Unnamed'))].join('/');
}
