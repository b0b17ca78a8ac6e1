import { isRecord } from '../../base/same-data.js';
import { IdbShelf, newId, notSaving } from '../../base/storage/idb-shelf.js';
import { sets } from '../sets/sets.js';
import { getStore } from '../store.js';
import { FILE_PREFIX } from './file-name.js';
import { FILE_VERSION, type FileRecord, fileUrls, showFile } from './file-urls.js';

const MOST_MEGABYTES = 10;
export const MOST_FILE_BYTES = MOST_MEGABYTES * 1024 * 1024;
/** So many files that no edit and no set has are kept, for the undo of other tabs. */
const MOST_SPARE = 5;

const shelf = new IdbShelf('files');

/** Set on the remote page, where a file has to reach the device before its edit does. */
export const fileDelivery: { send?(name: string, record: FileRecord): Promise<void> } = {};

/** What a file was called when it was picked. */
export const titleOfFile = (name: string): string => name.slice(name.indexOf('/') + 1);

async function assertImage(file: File): Promise<void> {
  if (file.size > MOST_FILE_BYTES) {
    const size = Math.ceil((file.size / 1024 / 1024) * 10) / 10;
    throw new Error(`${file.name} is ${size} MB, and the limit is ${MOST_MEGABYTES} MB.`);
  }
  const picture = new Image();
  picture.src = URL.createObjectURL(file);
  try {
    await picture.decode();
  } catch (cause) {
    throw new Error(`${file.name} is not an image that this browser can show.`, { cause });
  } finally {
    URL.revokeObjectURL(picture.src);
  }
}

/**
 * Takes in an image. Rejects, with the cause, if it is too large or is none.
 * @returns The value for its edit, and a warning if the file will not outlast a reload.
 */
export async function keepImage(file: File): Promise<{ name: string; warning: string | undefined }> {
  await assertImage(file);
  const name = `${FILE_PREFIX}${newId()}/${file.name.replace(/\p{Cc}/gu, ' ').slice(0, 100)}`.trim();
  const record = { version: FILE_VERSION, type: file.type, bytes: await file.arrayBuffer() };
  await fileDelivery.send?.(name, record);
  return { name, warning: await keepFile(name, record) };
}

/** Returns why it could not be stored, if so. */
export async function keepFile(name: string, record: FileRecord): Promise<string | undefined> {
  showFile(name, record);
  try {
    await dropUnused();
    await shelf.write([['file', name], record]);
    return undefined;
  } catch (error) {
    return notSaving(error, 'file');
  }
}

async function dropUnused(): Promise<void> {
  await sets.load();
  if (sets.problem) return;
  const inSets = sets.all.flatMap(({ values }) => Object.values(values));
  const used = new Set([...getStore().edits.values.values(), ...inSets]);
  // Names sort by age. What this page has shown may come back by undo, which its URL still serves.
  const unused = (await shelf.list('file'))
    .filter(([name, record]) => isRecord(record) && record.version === FILE_VERSION && !used.has(name))
    .filter(([name]) => !fileUrls().has(name));
  await shelf.remove(...unused.slice(0, -MOST_SPARE).map(([name]): [string, string] => ['file', name]));
}
