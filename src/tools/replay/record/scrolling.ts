import { realNow } from '../../../base/real-time.js';
import { isOverlay } from '../../../page/page-tree.js';
import type { ScrollStep } from '../flow.js';
import { locate } from '../selectors/make.js';
import { framePathOf, type View } from '../windows.js';
import type { Draft, Listen } from './draft.js';

/** Scrolling this long after a hand has stopped is the page's own. A fling keeps it going. */
const BY_HAND_MS = 1000;
const SCROLL_KEY = /^(Arrow.*|Page.*|Home|End| )$/;

export interface Scrolls {
  /** Notes that a person is scrolling. */
  byHand(): void;
  /** Whether anything has scrolled since the last press. */
  sincePress(): boolean;
  /** Listens in a window. */
  enter(view: View): void;
}

/** Records where a person has scrolled to. What the page scrolls by itself, it will scroll again on replay. */
export function recordScrolling(draft: Draft, listen: Listen, signal: AbortSignal): Scrolls {
  let handAt = -Infinity;
  let hasScrolled = false;
  let last: { target: EventTarget; step: ScrollStep } | undefined;
  const options = { signal, capture: true, passive: true };

  const scrolled = ({ target }: Event): void => {
    if (!target || realNow() - handAt > BY_HAND_MS || isOverlay(target as Node)) return;
    handAt = realNow();
    hasScrolled = true;
    const view = (target as Document).defaultView;
    const element = target as Element;
    if (!view && element.localName === 'input') return;
    const [x, y] = view ? [view.scrollX, view.scrollY] : [element.scrollLeft, element.scrollTop];
    const known = last?.target === target && last.step === draft.last ? last.step : undefined;
    const frame = view ? framePathOf(view) : [];
    const place = known ?? (view ? frame.length > 0 && { frame } : locate(element));
    const step: ScrollStep = { type: 'scroll', ...place, x: Math.round(x), y: Math.round(y) };
    last = { target, step };
    if (known) draft.replace(known, step);
    else draft.add(step);
  };

  listen<KeyboardEvent>('wheel touchmove keydown pointerdown', (event, _target, path) => {
    const scrolls = event.type === 'keydown' ? SCROLL_KEY.test(event.key) : event.type !== 'pointerdown';
    handAt = scrolls ? realNow() : -Infinity;
    if (event.type === 'pointerdown') hasScrolled = false;
    // A scroll event does not leave its shadow root.
    for (const { shadowRoot } of path) shadowRoot?.addEventListener('scroll', scrolled, options);
  });

  return {
    byHand: () => void (handAt = realNow()),
    sincePress: () => hasScrolled,
    enter: (view) => view.addEventListener('scroll', scrolled, options),
  };
}
