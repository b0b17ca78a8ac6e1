import { isWithin } from '../../core/paths.js';
import type { Places } from './edit-place.js';
import { EDITS_GROUP, GROUP } from './group.js';

/** Whether only the page that has the stylesheets can say what an edit stands for. */
export const needsPlace = (path: string): boolean => isWithin(path, GROUP) || isWithin(path, EDITS_GROUP);

/** What each of these edits stands for on this page. Other paths are left out. */
export async function placesOf(paths: string[]): Promise<Places> {
  const has = (group: string): boolean => paths.some((path) => isWithin(path, group));
  return {
    ...(has(GROUP) && (await (await import('./css-variables.js')).cssVariables().placesOf(paths))),
    ...(has(EDITS_GROUP) && (await (await import('./edits/style-edits.js')).styleEdits().placesOf(paths))),
  };
}
