import type { Point } from './geometry.js';
import { elementAt } from './hit-test.js';
import { renderParentOf } from './render-parent.js';

let pane: WeakRef<Element> | undefined;

/** How far the page is scrolled. In an app whose document never scrolls, that is its main pane. */
export function pageScroll(): Point {
  const root = document.scrollingElement ?? document.documentElement;
  const main = root.scrollHeight > root.clientHeight + 1 ? undefined : mainPane();
  return { x: scrollX + (main?.scrollLeft ?? 0), y: scrollY + (main?.scrollTop ?? 0) };
}

function mainPane(): Element | undefined {
  let found = pane?.deref();
  if (found?.isConnected) return found;
  found = undefined;
  for (let at = elementAt(innerWidth / 2, innerHeight / 2) ?? undefined; at; at = renderParentOf(at)) {
    const isLarge = at.clientWidth > innerWidth / 2 && at.clientHeight > innerHeight / 2;
    if (isLarge && at.scrollHeight > at.clientHeight && /auto|scroll/.test(getComputedStyle(at).overflowY))
      found = at;
  }
  pane = found && new WeakRef(found);
  return found;
}
