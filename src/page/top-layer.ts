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

/** Keeps `layer`, a manual popover in the shadow root of `host`, above the page and usable. */
export class TopLayer {
  private shown = false;
  private below: HTMLElement[] = [];
  /** What the page has in the top layer, lowest first. No API lists it, so it is pieced together from events. */
  private stack: Element[] = [];
  /** Weak, or a field that has gone would keep alive whatever its tool was showing. */
  private ownFocus: WeakRef<HTMLElement> | undefined;
  private bodyIsUnsafe = false;
  private queued = false;

  constructor(
    private readonly host: HTMLElement,
    private readonly layer: HTMLElement,
    private readonly signal: AbortSignal,
  ) {
    listenFirst('toggle close fullscreenchange', this.toggled, { signal });
    // `toggle` does not leave a shadow root. These do, and their path runs through whatever is open.
    listenFirst('focusin pointerover', (event) => this.notice(event.composedPath()), { signal });
    listenFirst('focusin keydown pointerup', () => (this.ownFocus = this.focusInside()), { signal });
    signal.addEventListener('abort', () => {
      this.show(false);
      this.drop(() => true);
    });
    this.notice([...document.querySelectorAll(IN_TOP_LAYER)].reverse());
    for (const element of ancestry(deepActiveElement()).reverse()) this.raise(element);
  }

  /**
   * While hidden, nothing of ours is in the page.
   * @param below More popovers of the host's, to go under the layer, lowest first.
   */
  show(shown: boolean, below: HTMLElement[] = []): void {
    const isSame = shown === this.shown && below.length <= this.below.length;
    [this.shown, this.below] = [shown, below];
    if (!shown) this.host.remove();
    if (!shown || isSame) return;
    // A modal in a shadow root that has lost the focus is found by its backdrop.
    this.notice(ancestry(deepElementAtCorner()));
    this.place();
  }

  /** To be called when the host leaves the document, which the page may cause by replacing its content. */
  readonly disconnected = (): void =>
    queueMicrotask(() => {
      if (this.host.isConnected || !this.shown) return;
      // A page that rewrites its body may do so on every change, which would end each drag.
      this.bodyIsUnsafe ||= !this.stack.some(
        (element) => element.matches(MUST_ENTER) || !element.isConnected,
      );
      this.place();
    });

  private readonly toggled = (event: Event): void => {
    const [target] = event.composedPath();
    if (this.stack.includes(target as Element) || isInTopLayer(target)) this.raise(target as Element);
    else this.notice([]);
  };

  /** Takes in the open elements on a path that runs from the inside out. */
  private notice(path: readonly EventTarget[]): void {
    this.drop((element) => !isInTopLayer(element));
    for (const target of path.slice(path.indexOf(this.host) + 1).reverse()) {
      if (isInTopLayer(target) && !this.stack.includes(target)) this.raise(target);
    }
  }

  private raise(element: Element): void {
    this.drop((known) => known === element);
    if (!isInTopLayer(element)) return;
    this.stack.push(element);
    for (const type of ['toggle', 'close']) element.addEventListener(type, this.toggled);
    this.queuePlacing();
  }

  private drop(gone: (element: Element) => boolean): void {
    for (const element of this.stack.filter(gone)) {
      this.stack.splice(this.stack.indexOf(element), 1);
      for (const type of ['toggle', 'close']) element.removeEventListener(type, this.toggled);
      if (element.matches('dialog') || this.host.parentNode === (element.shadowRoot ?? element))
        this.queuePlacing();
    }
  }

  private queuePlacing(): void {
    if (this.queued) return;
    this.queued = true;
    queueMicrotask(() => {
      this.queued = false;
      this.place();
    });
  }

  private place(): void {
    if (!this.shown || this.signal.aborted) return;
    const { host, layer } = this;
    this.drop((element) => !isInTopLayer(element));
    const holder = this.stack.findLast((element) => element.matches(MUST_ENTER));
    // The end of the body is where React 18 tolerates a stranger while it hydrates the document.
    const home = (!this.bodyIsUnsafe && document.body) || document.documentElement;
    const parent = holder ? (holder.shadowRoot ?? holder) : home;
    const focused = this.focusInside() ?? (host.isConnected ? undefined : this.ownFocus);
    if (host.parentNode !== parent) insert(host, parent, holder);
    try {
      for (const popover of [...this.below, layer, ...abovePopovers]) {
        if (popover.matches(':popover-open')) popover.hidePopover();
        popover.showPopover();
      }
    } catch {
      // Refused while one of the page's popovers is opening. Its `toggle` event brings us here again.
    }
    if (document.activeElement === document.body) focused?.deref()?.focus({ preventScroll: true });
  }

  private focusInside(): WeakRef<HTMLElement> | undefined {
    const focused = this.host.shadowRoot?.activeElement && deepActiveElement();
    return focused ? new WeakRef(focused) : undefined;
  }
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
