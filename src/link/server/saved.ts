import type { SaveResult } from '../../base/setup.js';
import { getStore } from '../../core/store.js';
import { OWN_REQUEST } from '../../page/network/own-request.js';
import type { ServerRow } from './rows.js';

/** A server takes a moment to compile a file, and does not say when it has. */
const WAITS_MS = [500, 1000, 2000, 4000, 8000];

/**
 * A saved edit ends when the server declares its new default, and some hosts send no request when server code
 * changes. So this repeats the requests that read it, unseen, until it has.
 * @param look Takes up what they declared.
 */
export async function fetchSavedDefaults(
  { written }: SaveResult,
  rows: ServerRow[],
  look: () => Promise<void>,
): Promise<void> {
  const isAwaited = (row: ServerRow): boolean =>
    row.isServerOnly &&
    written.some(
      ({ path, value }) =>
        getStore().edits.values.has(path) && (row.cells.get(path)?.default ?? value) !== value,
    );
  for (const wait of WAITS_MS) {
    await new Promise((resolve) => setTimeout(resolve, wait));
    const urls = new Set(rows.filter(isAwaited).flatMap(({ reading }) => reading?.url ?? []));
    if (!urls.size) return;
    const repeat = async (url: string): Promise<unknown> =>
      (await fetch(location.origin + url, { ...OWN_REQUEST, cache: 'no-store' })).blob();
    await Promise.allSettled([...urls].map(repeat));
    await look();
  }
}
