// The `blob:` URLs of picked files. This runs before the overlay opens, so it only reads; keep-file.ts writes.
import { pageWide } from '../../base/page-wide.js';
import { keyPrefix } from '../../base/storage/local-shelf.js';
import { getStore } from '../store.js';

export const FILE_VERSION = 1;

/** Bytes and not a Blob, which Safari refuses to store in a private window. */
export interface FileRecord {
  version: number;
  type: string;
  bytes: ArrayBuffer;
}

/** By name. `undefined` while a file is being read, and `null` for one that this browser does not have. */
export const fileUrls = () => pageWide('files.v1', () => new Map<string, string | null | undefined>());

export const nameOfUrl = (url: string): string | undefined =>
  [...fileUrls()].find(([, known]) => known === url)?.[0];

/** Gives nothing at first. The tweaks that have the file are told once it has been read. */
export function urlOfFile(name: string): string | undefined {
  if (!fileUrls().has(name) && typeof document !== 'undefined') {
    fileUrls().set(name, undefined);
    const show = (record?: FileRecord): unknown => fileUrls().get(name) ?? showFile(name, record);
    readRecord(name).then(show, () => show());
  }
  return fileUrls().get(name) ?? undefined;
}

export function showFile(name: string, record: FileRecord | undefined): void {
  const blob = record?.version === FILE_VERSION && new Blob([record.bytes], { type: record.type });
  fileUrls().set(name, blob ? URL.createObjectURL(blob) : null);
  const store = getStore();
  for (const cell of store.cells.values()) if (cell.value === name) store.reread(cell.owner);
  store.announce();
}

/** Not through `IdbShelf`: its library would be one more import that a page with no bundler has to map. */
async function readRecord(name: string): Promise<FileRecord | undefined> {
  const outcome = <Result>(request: IDBRequest<Result>): Promise<Result> =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  const opening = indexedDB.open('tweaklens-files');
  opening.onupgradeneeded = () => opening.result.createObjectStore('files');
  const database = await outcome(opening);
  const files = database.transaction('files').objectStore('files');
  return outcome<FileRecord | undefined>(files.get(keyPrefix('file') + name)).finally(() => database.close());
}
