import { IdbShelf } from '../../base/storage/idb-shelf.js';
import { type Design, toDesign } from './design.js';

const shelf = new IdbShelf('designs');

/** The settings are apart from the image, so that a change of opacity does not write 10 MB. */
export const designShelf = {
  list: async (): Promise<Design[]> =>
    (await shelf.list('design')).map(([id, record]) => toDesign(id, record)),
  async image(id: string): Promise<Blob | undefined> {
    const bytes = (await shelf.read(['image', id])) as ArrayBuffer | undefined;
    return bytes && new Blob([bytes]);
  },
  // As bytes, since WebKit stores no Blob in a private window.
  add: async (design: Design, image: Blob) =>
    shelf.write([['design', design.id], design], [['image', design.id], await image.arrayBuffer()]),
  update: (design: Design) => shelf.write([['design', design.id], design]),
  remove: (id: string) => shelf.remove(['design', id], ['image', id]),
};
