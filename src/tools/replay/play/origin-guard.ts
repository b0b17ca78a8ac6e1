// Keeps made-up input from taking the page, or one of its frames, to another origin or to a `javascript:` address.
import { attempt } from '../../../base/errors.js';
import { isElement, isOverlay } from '../../../page/page-tree.js';
import { isByPerson, madeUpSoFar } from '../made-up.js';
import { navigationOf } from '../navigation.js';
import { inEveryWindow } from '../windows.js';

/** Links that are only buttons. Their listeners run, and there is nothing to refuse. */
const DOES_NOTHING = /^javascript:\s*(void\s*\(?\s*0?\s*\)?)?\s*;?\s*$/i;

export const isOwnAddress = (url: URL): boolean =>
  /^https?:$/.test(url.protocol) && url.origin === location.origin;

/**
 * Cancels an event before the page's listeners can stop it on its way, and hides that from them.
 * Calls back unless they cancel it too, as a lightbox does with its link.
 */
function cancelUnseen(event: Event, refused: () => void): void {
  let isCancelledByPage = event.defaultPrevented;
  event.preventDefault();
  Object.defineProperties(event, {
    preventDefault: { value: () => (isCancelledByPage = true), configurable: true },
    defaultPrevented: { get: () => isCancelledByPage, configurable: true },
  });
  // `return false` in an attribute cancels with no call that could be seen.
  const isHandledInline = event
    .composedPath()
    .some((node) =>
      /return\s+false/.test((node as Partial<Element>).getAttribute?.(`on${event.type}`) ?? ''),
    );
  queueMicrotask(() => isCancelledByPage || isHandledInline || refused());
}

/** Guards until `signal` aborts. What a person does with their own hands is left alone. */
export function stayInOrigin(signal: AbortSignal, onRefused: (address: string) => void): void {
  const options = { signal, capture: true };
  let personActedAt = -1;
  /** Whether the last input in the page was a person's, as while a run is paused. */
  const isPersonActing = (): boolean => personActedAt === madeUpSoFar();

  const guard = (event: Event, address: string, from: Element): void => {
    const url = attempt(() => new URL(address, from.baseURI));
    if (!url || isOwnAddress(url) || (from.hasAttribute('download') && /^(blob|data):$/.test(url.protocol)))
      return;
    cancelUnseen(event, () => DOES_NOTHING.test(url.href) || onRefused(url.href));
  };

  const submitted = (event: Event): void => {
    const { submitter, target } = event as SubmitEvent & { target: Element };
    // A field's name may hide any property of its form.
    const read = (name: string): string | null =>
      submitter?.getAttribute(`form${name}`) ?? Element.prototype.getAttribute.call(target, name);
    const isGuarded = Object.hasOwn(event, 'preventDefault');
    if (!isPersonActing() && !isGuarded && read('method') !== 'dialog')
      guard(event, read('action') ?? '', target.ownerDocument.documentElement);
  };

  const acted = (event: Event): void => {
    const path = event.composedPath().filter((node): node is Element => isElement(node as Node));
    if (path.some(isOverlay)) return;
    if (event.isTrusted && isByPerson(event)) return void (personActedAt = madeUpSoFar());
    // `submit` does not leave a shadow root.
    for (const { shadowRoot } of path) shadowRoot?.addEventListener('submit', submitted, options);
    const link =
      event.type.endsWith('click') &&
      path.find((element) => /^(a|area)$/.test(element.localName) && element.matches('[*|href]'));
    if (link) guard(event, link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? '', link);
  };

  inEveryWindow((view) => {
    for (const type of ['click', 'auxclick', 'keydown']) view.addEventListener(type, acted, options);
    view.addEventListener('submit', submitted, options);
    // Only this hears of a script's navigation. A frame may load what its page gives it, such as a payment form.
    if (view !== window) return;
    navigationOf(view)?.addEventListener(
      'navigate',
      (event) => {
        const url = attempt(() => new URL(event.destination.url));
        if (!url || isOwnAddress(url) || event.userInitiated || event.downloadRequest !== null) return;
        if (isPersonActing()) return;
        event.preventDefault();
        onRefused(url.href);
      },
      { signal },
    );
  }, signal);
}
