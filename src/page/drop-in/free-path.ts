/** Any name as one part of a path. A slash would start a group, so it becomes a sign that looks the same. */
export function pathPart(name: unknown, fallback: string): string {
  return (
    String(name ?? '')
      .trim()
      .replaceAll('/', '∕') || fallback
  );
}

/** `path`, or else the first of `path 2`, `path 3`… that is not taken. */
export function freePath(path: string, isTaken: (path: string) => boolean): string {
  let free = path;
  for (let count = 2; isTaken(free); count++) free = `${path} ${count}`;
  return free;
}
