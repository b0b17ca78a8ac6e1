import { promisifyRequest } from 'idb-keyval';
import { attempt, messageOf, quote } from '../../../base/errors.js';
import { type Area, type Entry, gone, isOurs, type Undo } from './area.js';
import { idOfKey, keyOfId, nameOfKey } from './record-keys.js';
import { recordFrom, recordText } from './record-text.js';

/** An open request waits for as long as another tab blocks an upgrade. */
const PATIENCE_MS = 3000;
const RECORDS_AT_ONCE = 100;

/** Opens a database for one piece of work only, so that the app's upgrades never wait for us. */
async function withDatabase<Result>(
  name: string,
  work: (database: IDBDatabase) => Result | Promise<Result>,
): Promise<Result> {
  const request = indexedDB.open(name);
  // It has been deleted, and opening would make it again.
  request.onupgradeneeded = () => request.transaction?.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const opened = promisifyRequest(request);
  const tooLate = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`${quote(name)} waits for an upgrade.`)), PATIENCE_MS);
  });
  try {
    return work(await Promise.race([opened, tooLate]));
  } finally {
    clearTimeout(timer);
    // A transaction that has started goes on to its end.
    opened.then((database) => database.close()).catch(() => undefined);
  }
}

/** One object store of a database. */
class ObjectStore implements Area {
  readonly id: string;
  readonly title: string;

  constructor(
    private readonly database: string,
    private readonly name: string,
  ) {
    this.id = JSON.stringify([database, name]);
    this.title = `${database} › ${name}`;
  }

  async each(visit: (entry: Entry) => boolean): Promise<number> {
    let total = 0;
    // A transaction for each part, since the app's writes wait while one is open.
    for (let after: IDBKeyRange | undefined; ;) {
      const [keys, records, count] = await this.use('readonly', (store) =>
        Promise.all([
          promisifyRequest(store.getAllKeys(after, RECORDS_AT_ONCE)),
          promisifyRequest<unknown[]>(store.getAll(after, RECORDS_AT_ONCE)),
          after ? 0 : promisifyRequest(store.count()),
        ]),
      );
      total += count;
      const wantsMore = keys.every((key, at) => visit(entryOf(key, records[at])));
      if (!wantsMore || keys.length < RECORDS_AT_ONCE) return total;
      after = IDBKeyRange.lowerBound(keys.at(-1), true);
    }
  }

  async read(id: string): Promise<Entry | undefined> {
    const cursor = await this.use('readonly', (store) => promisifyRequest(store.openCursor(keyOfId(id))));
    return cursor ? entryOf(cursor.key, cursor.value) : undefined;
  }

  write(id: string, text: string): Promise<Undo> {
    // Where the key is a member of the record, an edit may move it, but never onto another record.
    return this.replace(id, (store, key, old) =>
      promisifyRequest(store.add(recordFrom(text, old), store.keyPath === null ? key : undefined)),
    );
  }

  remove(id: string): Promise<Undo> {
    return this.replace(id, async () => undefined);
  }

  /** Deletes a record, and lets `add` put another in its place. Both happen, or neither. */
  private replace(
    id: string,
    add: (store: IDBObjectStore, key: IDBValidKey, old: unknown) => Promise<IDBValidKey | undefined>,
  ): Promise<Undo> {
    const key = keyOfId(id);
    return this.use('readwrite', async (store) => {
      const cursor = await promisifyRequest(store.openCursor(key));
      if (!cursor) throw gone();
      const old: unknown = cursor.value;
      store.delete(key);
      const added = await add(store, key, old);
      return () =>
        this.use('readwrite', async (again) => {
          if (added !== undefined) again.delete(added);
          await promisifyRequest(again.put(old, again.keyPath === null ? key : undefined));
        });
    });
  }

  private use<Result>(
    mode: IDBTransactionMode,
    work: (store: IDBObjectStore) => Promise<Result>,
  ): Promise<Result> {
    return withDatabase(this.database, async (database) => {
      const transaction = database.transaction(this.name, mode);
      // Unhandled, Firefox reports a failed request to the page as an error.
      transaction.addEventListener('error', (event) => event.preventDefault());
      const [result] = await Promise.all([
        work(transaction.objectStore(this.name)).catch((cause: unknown) => {
          attempt(() => transaction.abort());
          throw cause instanceof DOMException
            ? new Error(`IndexedDB refused this: ${messageOf(cause)}`, { cause })
            : cause;
        }),
        promisifyRequest(transaction),
      ]);
      return result;
    });
  }
}

const entryOf = (key: IDBValidKey, record: unknown): Entry => ({
  id: idOfKey(key),
  name: nameOfKey(key),
  text: recordText(record),
});

/** Only an upgrade changes a database's stores. */
let known = new Map<string, Area[]>();

/** Each object store of the app's databases. */
export async function objectStores(): Promise<Area[]> {
  const found = new Map<string, Area[]>();
  const databases = await Promise.resolve()
    .then(() => indexedDB.databases())
    .catch(() => []);
  for (const { name = '', version } of databases.filter(({ name = '' }) => !isOurs(name))) {
    const list = ({ objectStoreNames }: IDBDatabase): Area[] =>
      [...objectStoreNames].map((store) => new ObjectStore(name, store));
    const key = `${version} ${name}`;
    const stores = known.get(key) ?? (await withDatabase(name, list).catch(() => undefined));
    if (stores) found.set(key, stores);
  }
  return [...(known = found).values()].flat();
}
