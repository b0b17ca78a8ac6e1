/** Where a template keeps one of its parts: `Card/Enter` and `bounce` give `Card/Enter/Bounce`. */
export function partPath(path: string, key: string): string {
  return `${path}/${key.charAt(0).toUpperCase()}${key.slice(1)}`;
}

/** Whether `path` is `group` or lies in it. Everything lies in `''`. */
export function isWithin(path: string, group: string): boolean {
  return !group || `${path}/`.startsWith(group.endsWith('/') ? group : `${group}/`);
}

export function labelOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).trim();
}
