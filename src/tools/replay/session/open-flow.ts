// Which flow the Record tab shows.
import { pageWide } from '../../../base/page-wide.js';
import { keepForTab, readForTab } from '../../../base/storage/tab-shelf.js';
import { flowLibrary, type StoredFlow } from '../library/flow-library.js';

const KEY = 'open-flow';
const state = (): { id: string | undefined } =>
  pageWide('open-flow.v1', () => ({ id: readForTab<string>(KEY) }));

export const openFlow = (): StoredFlow | undefined => flowLibrary().find(state().id);

export function setOpenFlow(id: string | undefined): void {
  if (id !== state().id) keepForTab(KEY, id ?? null);
  state().id = id;
}
