import { EDITS_GROUP } from './group.js';

/** The digest after an element's address, and that of a scoped rule's component. See edits/paths.ts. */
const DIGEST = /(?<=\/<[^/]+)( #\w+|:[\w-]+)(?=\/|$)| \(#\w{8}\)| #\w{8}(?=\))/g;

/** A path as people read it. That of an edit made in Inspect loses its digests. */
export const plainPath = (path: string): string =>
  path.startsWith(`${EDITS_GROUP}/`) ? path.replace(DIGEST, '') : path;
