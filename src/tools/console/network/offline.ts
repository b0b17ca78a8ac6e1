import { getStore } from '../../../core/store.js';
import { OFFLINE_PATH } from '../../../page/network/rules.js';

/** A link that was written by hand gives the value as text. */
export const isOffline = (): boolean => String(getStore().editAt(OFFLINE_PATH)) === 'true';
