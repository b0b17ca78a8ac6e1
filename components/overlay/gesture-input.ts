import { report } from '../../src/base/errors.js';
import { listenFirst } from '../../src/page/listen.js';
import type { Gesture } from '../../src/page/overlay/types.js';

export type LoadGestures = () => Promise<typeof import('../../src/page/triggers/gestures.js')>;

/** The recognizers load at the first touch. Events wait for them in order, so the first gesture counts too. */
export function awaitGestures(
  names: Gesture[],
  recognized: () => void,
  load: LoadGestures,
  signal: AbortSignal,
): void {
  let loading: Promise<(event: Event) => void> | undefined;
  const recognizer = (): NonNullable<typeof loading> =>
    (loading ??= load().then(
      ({ recognize }) => recognize(names, recognized, signal),
      (error: unknown) => {
        report('the gestures could not load', error);
        return () => undefined;
      },
    ));
  const hear = (event: Event): unknown => recognizer().then((take) => take(event));
  if (names.length) listenFirst('touchstart touchend touchcancel', hear, { signal, passive: true });
  if (!names.includes('shake')) return;
  listenFirst('devicemotion', hear, { signal });
  // It has to be there for the first tap, to ask iOS for the motion.
  void recognizer();
}
