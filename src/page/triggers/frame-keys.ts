import { deepActiveElement } from '../focus.js';

/**
 * Listens for `keydown` in every same-origin frame. It needs no observer: a frame gets keys only after it has
 * loaded or the focus has left another window, and both are events.
 */
export function listenInFrames(pressed: (event: KeyboardEvent) => void, signal: AbortSignal): void {
  const options = { signal, capture: true };
  const loaded = ({ target }: Event): unknown => (target as HTMLIFrameElement).contentDocument && scan();
  const scan = (): void => enter(window);
  // Firefox tells where the focus has gone only afterwards.
  const left = (): unknown => (scan(), setTimeout(scan));

  // Adding a listener that is already there does nothing.
  const enter = (view: Window | null | undefined): void => {
    // A window of another origin shows no prototype.
    if (!view || !Object.getPrototypeOf(view)) return;
    const { document } = view;
    view.addEventListener('blur', left, { signal });
    document.addEventListener('load', loaded, options);
    // On the document, so that an overlay of the frame's own, which listens on its window, comes first.
    document.addEventListener('keydown', pressed, options);
    for (let index = 0; view[index]; index++) enter(view[index]);
    // A frame in a shadow root is not listed, and its `load` stays in there.
    const focused = deepActiveElement(document) as HTMLIFrameElement | null;
    if (!focused?.contentWindow) return;
    focused.addEventListener('load', scan, options);
    enter(focused.contentWindow);
  };
  scan();
}
