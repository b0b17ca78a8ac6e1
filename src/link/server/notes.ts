import { pageWide } from '../../base/page-wide.js';

/** What the row of a tweak or flag says about the server. */
export interface ServerNote {
  text: string;
  /** `stale` means that a reload would bring the server up to date. */
  tone: 'plain' | 'stale' | 'warning';
}

/** By the path of the tweak or flag. The panel may come from another copy of the package. */
export const serverNotes = (): Map<string, ServerNote> => pageWide('server-notes.v1', () => new Map());
