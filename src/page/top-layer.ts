import { deepActiveElement } from './focus.js';
import { listenFirst } from './listen.js';
import { renderParentOf } from './render-parent.js';

const IN_TOP_LAYER = ':modal,:fullscreen,:popover-open';
/**
 * Outside a modal or a fullscreen element we would be inert, and a click outside an automatic popover
 * dismisses it. So we go inside these, unless they cannot show children.
 */
const MUST_ENTER =
  ':is(:modal,:fullscreen,[popover=""],[popover=auto i]):not(html,video,canvas,iframe,img,svg)';

/** Our other open popovers, which have to be shown again whenever the layer is, or it would cover them. */
export const abovePopovers = new Set<HTMLElement>();

export interface TopLayer {
  /**
   * While hidden, nothing of ours is in the page.
   * @param below More popovers of the host's, to go under the layer, lowest first.
   */
  show(shown: boolean, below?: HTMLElement[]): void;
  /** To be called when the host leaves the document, which the page may cause by replacing its content. */
  disconnected(): void;
  /** Called before the host is placed again. What it returns is called afterward. */
  beforeMoving?(): () => void;
}

/** Keeps `layer`, a manual popover in the shadow root of `host`, above the page and usable. */
export function keepOnTop(host: HTMLElement, layer: HTMLElement, signal: AbortSignal): TopLayer {
  let shown = false;
  let below: HTMLElement[] = [];
  /** What the page has in the top layer, lowest first. No API lists it, so it is pieced together from events. */
  const stack: Element[] = [];
  let bodyIsUnsafe = false;
  let queued = false;

  function show(showNow: boolean, belowNow: HTMLElement[] = []): void {
    const isSame = showNow === shown && belowNow.length <= below.length;
    [shown, below] = [showNow, belowNow];
    if (!shown) host.remove();
    if (!shown || isSame) return;
    // A modal in a shadow root that has lost the focus is found by its backdrop.
    notice(ancestry(deepElementAtCorner()));
    place();
  }

  const disconnected = (): void =>
    queueMicrotask(() => {
      if (host.isConnected || !shown) return;
      // A page that rewrites its body may do so on every change, which would end each drag.
      bodyIsUnsafe ||= !stack.some((element) => element.matches(MUST_ENTER) || !element.isConnected);
      place();
    });

  function toggled(event: Event): void {
    const [target] = event.composedPath();
    if (stack.includes(target as Element) || isInTopLayer(target)) raise(target as Element);
    else notice([]);
  }

  /** Takes in the open elements on a path that runs from the inside out. */
  function notice(path: readonly EventTarget[]): void {
    drop((element) => !isInTopLayer(element));
    for (const target of path.slice(path.indexOf(host) + 1).reverse()) {
      if (isInTopLayer(target) && !stack.includes(target)) raise(target);
    }
  }

  function raise(element: Element): void {
    drop((known) => known === element);
    if (!isInTopLayer(element)) return;
    stack.push(element);
    for (const type of ['toggle', 'close']) element.addEventListener(type, toggled);
    queuePlacing();
  }

  function drop(gone: (element: Element) => boolean): void {
    for (const element of stack.filter(gone)) {
      stack.splice(stack.indexOf(element), 1);
      for (const type of ['toggle', 'close']) element.removeEventListener(type, toggled);
      if (element.matches('dialog') || host.parentNode === (element.shadowRoot ?? element)) queuePlacing();
    }
  }

  function queuePlacing(): void {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      place();
    });
  }

  function place(): void {
    if (!shown || signal.aborted) return;
    drop((element) => !isInTopLayer(element));
    const holder = stack.findLast((element) => element.matches(MUST_ENTER));
    // The end of the body is where React 18 tolerates a stranger while it hydrates the document.
    const home = (!bodyIsUnsafe && document.body) || document.documentElement;
    const parent = holder ? (holder.shadowRoot ?? holder) : home;
    const moved = topLayer.beforeMoving?.();
    if (host.parentNode !== parent) insert(host, parent, holder);
    try {
      for (const popover of [...below, layer, ...abovePopovers]) {
        if (popover.matches(':popover-open')) popover.hidePopover();
        popover.showPopover();
      }
    } catch {
      // Refused while one of the page's popovers is opening. Its `toggle` event brings us here again.
    }
    moved?.();
  }

  const topLayer: TopLayer = { show, disconnected };
  listenFirst('toggle close fullscreenchange', toggled, { signal });
  // `toggle` does not leave a shadow root. These do, and their path runs through whatever is open.
  listenFirst('focusin pointerover', (event) => notice(event.composedPath()), { signal });
  signal.addEventListener('abort', () => {
    show(false);
    drop(() => true);
  });
  notice([...document.querySelectorAll(IN_TOP_LAYER)].reverse());
  for (const element of ancestry(deepActiveElement()).reverse()) raise(element);
  return topLayer;
}

/** A new child can upset rules such as `:last-child`, so take the first place that leaves the holder's size alone. */
function insert(host: HTMLElement, parent: ParentNode, holder: Element | undefined): void {
  const size = (): string => `${holder?.scrollWidth} ${holder?.scrollHeight}`;
  const before = size();
  for (const next of [null, parent.firstElementChild, parent.lastElementChild, null]) {
    parent.insertBefore(host, next);
    if (size() === before) return;
  }
}

function isInTopLayer(target: EventTarget | undefined): target is Element {
  return target instanceof Element && target.matches(IN_TOP_LAYER);
}

/** An element and what it is rendered in, from the inside out. */
function ancestry(element: Element | null | undefined): Element[] {
  return element ? [element, ...ancestry(renderParentOf(element))] : [];
}

function deepElementAtCorner(root: DocumentOrShadowRoot = document): Element | null {
  const element = root.elementFromPoint(0, 0);
  const inner = element?.shadowRoot;
  return (inner && inner !== root && deepElementAtCorner(inner)) || element;
}
