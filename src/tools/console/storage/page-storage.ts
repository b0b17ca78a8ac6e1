import { withCommas } from '../../../base/counted.js';
import { messageOf } from '../../../base/errors.js';
import { holdsCredential, namesCredential } from '../credentials.js';
import { type Area, type Entry, gone, isOurs, type Undo } from './area.js';
import { cookies } from './cookies.js';
import { objectStores } from './databases.js';
import { asStored, spreadOut } from './layout.js';
import type { Change, Listing, Row, StorageSource } from './storage-source.js';
import { WebStorage } from './web-storage.js';

const PREVIEWED = 200;
const LONGEST_EDITED = 500_000;
const MOST_UNDONE = 50;

const local: Area = new WebStorage('localStorage', 'Local storage');
const session = new WebStorage('sessionStorage', 'Session storage');
const allAreas = async (): Promise<Area[]> => [local, session, cookies, ...(await objectStores())];

async function findArea(id: string): Promise<Area> {
  const area = (await allAreas()).find((known) => known.id === id);
  if (!area) throw new Error('The app has removed this database.');
  return area;
}

async function findEntry(area: Area, id: string): Promise<Entry> {
  const entry = await area.read(id);
  if (!entry) throw gone();
  return entry;
}

/** The app's stored data on this page, with the changes that can be taken back. */
export class PageStorage implements StorageSource {
  private readonly done: { name: string; undo: Undo }[] = [];

  /** @param options With `hidesCredentials`, lists leave out likely credentials, as they must for another device. */
  constructor(private readonly options = { hidesCredentials: false }) {}

  async list({ area: id, query, most }: Parameters<StorageSource['list']>[0]): Promise<Listing> {
    const areas = await allAreas();
    const area = areas.find((known) => known.id === id) ?? local;
    const sought = query.trim().toLowerCase();
    const rows: Row[] = [];
    const visit = ({ id, name, text }: Entry): boolean => {
      const isHidden =
        this.options.hidesCredentials && (area.isSensitive || namesCredential(name) || holdsCredential(text));
      const shown = isHidden ? '' : text;
      if (!sought || name.toLowerCase().includes(sought) || shown.toLowerCase().includes(sought))
        rows.push({ id, name, text: shown.slice(0, PREVIEWED), isHidden });
      return rows.length <= most;
    };
    const read = await area.each(visit).then(
      (total) => ({ total }),
      (error: unknown) => ({ total: 0, problem: messageOf(error) }),
    );
    return {
      ...read,
      areas: areas.map(({ id, title }) => ({ id, title })),
      area: area.id,
      rows: rows.slice(0, most),
      hasMore: rows.length > most,
      canAdd: !!area.add,
      undo: this.done.at(-1)?.name,
    };
  }

  async read({ area, id }: Parameters<StorageSource['read']>[0]): Promise<Entry> {
    const entry = await findEntry(await findArea(area), id);
    if (entry.text.length > LONGEST_EDITED)
      throw new Error(`This value is over ${withCommas(LONGEST_EDITED)} characters, too long to edit here.`);
    return { ...entry, text: spreadOut(entry.text) };
  }

  async change(change: Change): Promise<void> {
    if (change.verb === 'undo') {
      const last = this.done.pop();
      try {
        return await last?.undo();
      } catch (error) {
        // It may work once there is room again.
        if (last) this.done.push(last);
        throw error;
      }
    }
    this.done.push(await this.make(change, await findArea(change.area)));
    this.done.splice(0, this.done.length - MOST_UNDONE);
  }

  private async make(
    change: Exclude<Change, { verb: 'undo' }>,
    area: Area,
  ): Promise<(typeof this.done)[number]> {
    if (change.verb === 'add') {
      const { name, text } = change;
      if (!area.add) throw new Error('Records cannot be added here.');
      if (!name) throw new Error('Give it a name.');
      if (isOurs(name)) throw new Error('Names that start with “tweaklens” are kept for its own data.');
      return { name: `adding ${name}`, undo: await area.add(name, text) };
    }
    const { id, name, text } = await findEntry(area, change.id);
    return change.verb === 'remove'
      ? { name: `deleting ${name}`, undo: await area.remove(id) }
      : { name: `editing ${name}`, undo: await area.write(id, asStored(change.text, text)) };
  }
}
