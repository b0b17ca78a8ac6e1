import type { Gesture } from '../overlay/types.js';

const TAP_MS = 350;
const TAP_SLOP_PX = 24;
const DOUBLE_TAP_MS = 500;
/** Change of acceleration between two readings, in m/s². Walking stays well under it. */
const JOLT = 18;
const SHAKE_MS = 800;

/** Takes every touch and motion event, and picks out its own. */
type Follower = (event: Partial<TouchEvent & DeviceMotionEvent> & Event) => void;
type Recognizer = (recognized: () => void, signal: AbortSignal) => Follower;

/** Calls back when `fingers` fingers go down and come up again without travelling. It needs no move listener. */
function onTap(fingers: number, tapped: (time: number) => void): Follower {
  const starts = new Map<number, Touch>();
  let began = 0;
  let spoiled = false;
  return ({ type, touches, changedTouches, timeStamp }) => {
    // Pages make touch events of their own, without the lists.
    if (!touches || !changedTouches) return;
    if (type === 'touchstart' && touches.length === changedTouches.length) {
      starts.clear();
      began = timeStamp;
      spoiled = false;
    }
    for (const touch of Array.from(changedTouches)) {
      const start = starts.get(touch.identifier) ?? touch;
      starts.set(touch.identifier, start);
      const travel = Math.hypot(touch.clientX - start.clientX, touch.clientY - start.clientY);
      spoiled ||= type === 'touchcancel' || travel * (visualViewport?.scale ?? 1) > TAP_SLOP_PX;
    }
    if (!touches.length && !spoiled && starts.size === fingers && timeStamp - began < TAP_MS) {
      spoiled = true;
      tapped(timeStamp);
    }
  };
}

const twoFingerDoubleTap: Recognizer = (recognized) => {
  let last = -Infinity;
  const tapped = (time: number): void => {
    const isSecond = time - last < DOUBLE_TAP_MS;
    last = isSecond ? -Infinity : time;
    if (isSecond) recognized();
  };
  return onTap(2, tapped);
};

const shake: Recognizer = (recognized, signal) => {
  let last: number[] | undefined;
  let jolts: number[] = [];
  let quietUntil = 0;
  const feel: Follower = ({ type, accelerationIncludingGravity: force, timeStamp }) => {
    if (type !== 'devicemotion') return;
    const now = [force?.x ?? 0, force?.y ?? 0, force?.z ?? 0];
    const change = Math.hypot(...now.map((value, axis) => value - (last?.[axis] ?? value)));
    last = now;
    if (change < JOLT) return;
    jolts = [...jolts.filter((time) => timeStamp - time < SHAKE_MS), timeStamp];
    if (jolts.length < 4) return;
    // One long shake toggles once.
    if (timeStamp >= quietUntil) recognized();
    quietUntil = timeStamp + SHAKE_MS;
  };

  // iOS gives motion only to a page that asks during a tap.
  const motion = globalThis.DeviceMotionEvent as { requestPermission?(): Promise<unknown> } | undefined;
  const ask = (): unknown => motion?.requestPermission?.().catch(() => undefined);
  window.addEventListener('click', ask, { signal, capture: true, once: true });
  return feel;
};

const gestures: Record<Gesture, Recognizer> = {
  'two-finger-double-tap': twoFingerDoubleTap,
  'three-finger-tap': (recognized) => onTap(3, recognized),
  shake,
};

/** Returns the function to give touch and motion events to. It calls `recognized` at each of these gestures. */
export function recognize(names: Gesture[], recognized: () => void, signal: AbortSignal): Follower {
  const followers = names.map((name) => gestures[name](recognized, signal));
  return (event) => {
    for (const follow of signal.aborted ? [] : followers) follow(event);
  };
}
