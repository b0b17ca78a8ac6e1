// A save makes the app render anew, or reload. A bookmark finds the selected element again after that.
import { attempt } from '../../base/errors.js';
import { keepForTab, readForTab } from '../../base/storage/tab-shelf.js';
import { keyOf, selectorOfKey } from '../../page/source/marks.js';
import { selectorInRoot } from './selector.js';

export interface Bookmark {
  page: string;
  selector: string;
  /** Which it is of those that the selector finds, and how many they were. */
  index: number;
  count: number;
}

const NAME = 'inspected';

function bookmarkBy(selector: string, element: Element): Bookmark | undefined {
  const all = [...document.querySelectorAll(selector)];
  const index = all.indexOf(element);
  return index < 0 ? undefined : { page: location.pathname, selector, index, count: all.length };
}

/** Only a source mark says that a new element is the same one. */
export function bookmarkOf(element: Element): Bookmark | undefined {
  const key = keyOf(element);
  return key ? bookmarkBy(selectorOfKey(key), element) : undefined;
}

/** Nothing, if their number has changed: the one in its place may then be its neighbor. */
export function elementAtBookmark({ page, selector, index, count }: Bookmark): Element | undefined {
  const all = page === location.pathname ? attempt(() => document.querySelectorAll(selector)) : undefined;
  return all?.length === count ? all?.[index] : undefined;
}

export function keepForNextLoad(element: Element | undefined): void {
  keepForTab(
    NAME,
    (element && (bookmarkOf(element) ?? bookmarkBy(selectorInRoot(element), element))) ?? null,
  );
}

export function takeFromLastLoad(): Bookmark | undefined {
  const bookmark = readForTab<Bookmark>(NAME);
  if (bookmark) keepForTab(NAME, null);
  return bookmark;
}
