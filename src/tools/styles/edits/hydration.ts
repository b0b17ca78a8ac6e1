// Text that a server has rendered must stay as it is until the framework has compared it with its own.
import { realNow } from '../../../base/real-time.js';
import { attempt } from '../../../base/errors.js';
import { lineageOf } from '../../../page/page-tree.js';

/** A part of the page that has not hydrated this long after the load is taken never to do so. */
const PATIENCE_MS = 30_000;
/** What Next.js, React Router, Remix and TanStack Start leave on a page that React is going to hydrate. */
const REACT_SIGNS = ['__next_f', '__NEXT_DATA__', '__reactRouterContext', '__remixContext', '$_TSR'];

interface VueRoot {
  __vue_app__?: { $nuxt?: { isHydrating?: boolean } };
}

function reactData(node: Node, kind: string): unknown {
  const key = Object.keys(node).find((name) => name.startsWith(`__react${kind}$`));
  return key && Reflect.get(node, key);
}

function awaitsReact(element: Element, lineage: Element[]): boolean {
  const isRaw = (at: Element): unknown =>
    Reflect.get(reactData(at, 'Props') ?? {}, 'dangerouslySetInnerHTML');
  if (element.getRootNode() !== document || lineage.some(isRaw)) return false;
  return (
    REACT_SIGNS.some((sign) => sign in window) ||
    [document, ...lineage].some((at) => reactData(at, 'Container'))
  );
}

function awaitsVue(root: Element & VueRoot): boolean {
  if (!root.matches('#__nuxt, [data-server-rendered]')) return false;
  return !root.__vue_app__ || !!attempt(() => root.__vue_app__?.$nuxt?.isHydrating);
}

export function awaitsHydration(element: Element): boolean {
  if (reactData(element, 'Fiber')) return false;
  const lineage = lineageOf(element);
  // These say so themselves, and may wait for as long as they are out of view.
  if (lineage.some((at) => at.matches('astro-island[ssr], [defer-hydration]'))) return true;
  if (realNow() > PATIENCE_MS) return false;
  // A script that has yet to run may hydrate.
  return document.readyState !== 'complete' || awaitsReact(element, lineage) || lineage.some(awaitsVue);
}
