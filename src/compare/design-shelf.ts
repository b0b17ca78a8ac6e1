import { createStore, delMany, get, getMany, keys, set, setMany, type UseStore } from 'idb-keyval';
import { keyPrefix } from '../storage/local-shelf.js';
import { type Design, toDesign } from './design.js';

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('tweaklens-designs', 'designs'));

// The settings are apart from the image, so that a change of opacity does not write 10 MB.
const settingsKey = (id: string): string => keyPrefix('design') + id;
const imageKey = (id: string): string => keyPrefix('image') + id;

/** The designs in IndexedDB. Every call rejects if that is blocked or full. */
export const designShelf = {
  async list(): Promise<Design[]> {
    const prefix = settingsKey('');
    const ours = (await keys(store())).map(String).filter((key) => key.startsWith(prefix));
    const records = await getMany<unknown>(ours, store());
    return ours.map((key, index) => toDesign(key.slice(prefix.length), records[index]));
  },
  image: async (id: string): Promise<Blob | undefined> => get(imageKey(id), store()),
  /** In one transaction, so that a full store keeps neither. */
  add: async (design: Design, image: Blob): Promise<void> =>
    setMany(
      [
        [settingsKey(design.id), design],
        [imageKey(design.id), image],
      ],
      store(),
    ),
  update: async (design: Design): Promise<void> => set(settingsKey(design.id), design, store()),
  remove: async (id: string): Promise<void> => delMany([settingsKey(id), imageKey(id)], store()),
};
