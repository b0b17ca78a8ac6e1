import { isWithin } from '../../core/paths.js';
import type { Places } from './edit-place.js';
import { GROUP } from './group.js';

/** Whether only the page that has the stylesheets can say what an edit stands for. */
export const needsPlace = (path: string): boolean => isWithin(path, GROUP);

/** What each of these edits stands for on this page. Other paths are left out. */
export async function placesOf(paths: string[]): Promise<Places> {
  return (await import('./css-variables.js')).cssVariables().placesOf(paths);
}
