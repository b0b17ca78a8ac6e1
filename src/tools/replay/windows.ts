import { attempt } from '../../base/errors.js';
import { isFrame, walk } from '../../page/page-tree.js';
import { deepActiveElement } from '../../page/focus.js';

export type View = Window & typeof globalThis;

export const viewOf = (node: Node): View => (node.ownerDocument?.defaultView ?? window) as View;

/** Calls `enter` for the page and for each same-origin frame, now and whenever one gets a new document. */
export function inEveryWindow(enter: (view: View) => void, signal: AbortSignal): void {
  const entered = new WeakSet<Document>();
  const options = { signal, capture: true, passive: true };

  const follow = (node: EventTarget | null | undefined): void => {
    if (!node || !isFrame(node as Node)) return;
    const frame = node as HTMLIFrameElement;
    // The `load` of a frame in a shadow root stays in there.
    frame.addEventListener('load', followTarget, options);
    if (frame.contentDocument?.defaultView) visit(frame.contentDocument.defaultView);
  };
  const followTarget = (event: Event): void => follow(event.composedPath()[0]);

  const visit = (view: View): void => {
    const { document } = view;
    if (entered.has(document) || signal.aborted) return;
    entered.add(document);
    enter(view);
    document.addEventListener('load', ({ target }) => follow(target), options);
    // These two find a frame that was added to a shadow root later.
    view.addEventListener('pointerover', followTarget, options);
    view.addEventListener('blur', () => follow(deepActiveElement(document)), { signal });
    if (document.documentElement) for (const [node] of walk(document.documentElement)) follow(node);
  };
  visit(window);
}

/** The window at a step's `frame`, if it is there and of our origin. */
export function windowAt(frame: readonly number[] = [], from: View = window): View | undefined {
  let view: View | undefined = from;
  for (const index of frame)
    view = view && (framesIn(view)[index]?.contentDocument?.defaultView ?? undefined);
  return view;
}

/** A window's frames, and after them those in shadow roots, which the browser does not list. */
export function framesIn({ document }: View): HTMLIFrameElement[] {
  const light = [...document.querySelectorAll<HTMLIFrameElement>('iframe,frame')];
  const inShadows = (root: ParentNode): HTMLIFrameElement[] =>
    [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? [...shadowRoot.querySelectorAll('iframe'), ...inShadows(shadowRoot)] : [],
    );
  return [...light, ...inShadows(document)];
}

/** A window's place, as a step's `frame` gives it. */
export function framePathOf(view: View): number[] {
  const frame = view === window ? undefined : attempt(() => view.frameElement as HTMLIFrameElement | null);
  if (!frame) return [];
  const outer = viewOf(frame);
  const index = [...outer.document.querySelectorAll('iframe,frame')].indexOf(frame);
  return [...framePathOf(outer), index < 0 ? framesIn(outer).indexOf(frame) : index];
}
