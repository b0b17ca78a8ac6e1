import { IdbShelf } from '../storage/idb-shelf.js';
import { type Design, toDesign } from './design.js';

const shelf = new IdbShelf('designs');

/** The settings are apart from the image, so that a change of opacity does not write 10 MB. */
export const designShelf = {
  list: async (): Promise<Design[]> =>
    (await shelf.list('design')).map(([id, record]) => toDesign(id, record)),
  image: (id: string) => shelf.read(['image', id]) as Promise<Blob | undefined>,
  add: (design: Design, image: Blob) =>
    shelf.write([['design', design.id], design], [['image', design.id], image]),
  update: (design: Design) => shelf.write([['design', design.id], design]),
  remove: (id: string) => shelf.remove(['design', id], ['image', id]),
};
