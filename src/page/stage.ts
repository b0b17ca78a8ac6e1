import { deepActiveElement, takesText } from './focus.js';
import { listenFirst } from './listen.js';
import { toolTokens } from './overlay/tool-tokens.js';
import { deferBlur } from './owed-blur.js';
import { relayEvent } from './relay-event.js';
import { type BareSurface, type StageHooks, surfaceHolder } from './surface-holder.js';
import { clientRectOf, zoomOf } from './zoom.js';

export { SCREEN_AREA } from './surface-holder.js';

/** In the overlay, undo is ours and must not also undo in the app. */
const isUndoKey = ({ ctrlKey, metaKey, key, code }: KeyboardEvent): boolean =>
  (ctrlKey || metaKey) && /^(Key)?[zy]$/i.test(/^[a-z]$/i.test(key) ? key : code);

/** What the mounted overlay offers to its window, and to tools that draw on the page or take its picture. */
export class Stage implements StageHooks {
  /** The overlay's shadow root. It is in the page only while something of the overlay shows. */
  readonly root: ShadowRoot;
  /** Aborted when the overlay is destroyed. */
  readonly signal: AbortSignal;
  readonly #levels = new Map<HTMLElement, number>();
  readonly #hidesFocus: (event: Event) => boolean;

  constructor(private readonly surface: BareSurface) {
    this.root = surface.root;
    const signal = (this.signal = surface.signal);
    for (const type of ['resize', 'scroll'])
      visualViewport?.addEventListener(type, () => this.fit(), { signal });
    surface.addStyles(toolTokens);
    this.#hidesFocus = deferBlur(this.root.host);
    keepFocus(surface);
    this.fit();
  }

  get below(): HTMLElement[] {
    return [...this.#levels].sort((a, b) => a[1] - b[1]).map(([element]) => element);
  }

  /**
   * Shows an element over the page and under the window, also while that is closed, until `signal` aborts.
   * It fills the viewport and is a top-layer element of its own, so it can blend with the page.
   * @param level Higher is on top.
   */
  keep(element: HTMLElement, level: number, signal: AbortSignal): void {
    element.className = 'layer';
    element.popover = 'manual';
    this.root.append(element);
    this.#levels.set(element, level);
    this.surface.show();
    signal.addEventListener('abort', () => {
      this.#levels.delete(element);
      element.remove();
      this.surface.show();
    });
  }

  claims(event: Event): boolean {
    if (event.type !== 'keydown') return this.#hidesFocus(event);
    return takesText(event.composedPath()[0]) || isUndoKey(event as KeyboardEvent);
  }

  relay(event: Event, cancelable?: boolean): void {
    relayEvent(event, this.root.host, cancelable);
  }

  /**
   * Undoes the page's `zoom`. A phone shrinks or pans a page that is not laid out at the screen's width, and
   * then the controls are magnified to match, and follow the part that shows.
   */
  fit(): void {
    const { layer, area } = this.surface;
    const zoom = zoomOf(layer);
    const { width, height } = clientRectOf(layer);
    const view = visualViewport;
    // Just after a page loads, WebKit may give the layer a tiny size.
    const follows = view && width > 200 && Math.abs(width / (view.width * view.scale) - 1) > 0.05;
    const magnify = follows ? 1 / view.scale : 1;
    const inset = follows
      ? [
          view.offsetTop,
          width - view.offsetLeft - view.width,
          height - view.offsetTop - view.height,
          view.offsetLeft,
        ]
          .map((side) => `${side / magnify}px`)
          .join(' ')
      : 'initial';
    for (const { style } of [area, ...this.#levels.keys()]) {
      style.colorScheme = area.style.colorScheme;
      style.zoom = String((style === area.style ? magnify : 1) / zoom);
      style.setProperty('--tl-magnify', String(magnify));
      style.setProperty('--tl-inset', inset);
    }
  }
}

/** Gives the focus back to the field that had it, when the overlay has moved into a modal or the page removed it. */
function keepFocus({ root, topLayer, signal }: BareSurface): void {
  const focusInside = (): WeakRef<HTMLElement> | undefined => {
    const focused = root.activeElement && deepActiveElement();
    return focused ? new WeakRef(focused) : undefined;
  };
  /** Weak, or a field that has gone would keep alive whatever its tool was showing. */
  let last: WeakRef<HTMLElement> | undefined;
  // The shield stops these events at the window before a listener added now would hear them, and relays them here.
  for (const type of ['focusin', 'keydown', 'pointerup'])
    root.addEventListener(type, () => (last = focusInside()), { signal, capture: true });
  listenFirst('focusin keydown pointerup', () => (last = focusInside()), { signal });
  topLayer.beforeMoving = () => {
    const focused = focusInside() ?? (root.host.isConnected ? undefined : last);
    return () => document.activeElement === document.body && focused?.deref()?.focus({ preventScroll: true });
  };
}

/** Gives a surface its stage, the first time. */
export const stageOn = (surface: BareSurface): Stage => (surface.stage ??= new Stage(surface)) as Stage;

/** The page's stage, if an overlay is mounted. `create` is for embedded tools, which may have none beside them. */
export function stageHolder(): { stage?: Stage; create?(): Stage } {
  const { surface, create } = surfaceHolder();
  return { stage: surface && stageOn(surface), create: create && (() => stageOn(create())) };
}
