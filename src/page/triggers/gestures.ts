import { listenFirst } from '../listen.js';
import type { Gesture } from '../overlay/types.js';
import { screenScale } from '../zoom.js';

const TAP_MS = 350;
const TAP_SLOP_PX = 24;
const DOUBLE_TAP_MS = 500;
/** Change of acceleration between two readings, in m/s². Walking stays well under it. */
const JOLT = 18;
const SHAKE_MS = 800;

type Recognizer = (recognized: () => void, signal: AbortSignal) => void;

/** Calls back when `fingers` fingers go down and come up again without travelling. It needs no move listener. */
function onTap(fingers: number, tapped: (time: number) => void, signal: AbortSignal): void {
  const starts = new Map<number, Touch>();
  let began = 0;
  let spoiled = false;
  const follow = ({ type, touches, changedTouches, timeStamp }: TouchEvent): void => {
    // Pages make touch events of their own, without the lists.
    if (!touches) return;
    if (type === 'touchstart' && touches.length === changedTouches.length) {
      starts.clear();
      began = timeStamp;
      spoiled = false;
    }
    for (const touch of Array.from(changedTouches)) {
      const start = starts.get(touch.identifier) ?? touch;
      starts.set(touch.identifier, start);
      const travel = Math.hypot(touch.clientX - start.clientX, touch.clientY - start.clientY);
      spoiled ||= type === 'touchcancel' || travel * screenScale() > TAP_SLOP_PX;
    }
    if (!touches.length && !spoiled && starts.size === fingers && timeStamp - began < TAP_MS) {
      spoiled = true;
      tapped(timeStamp);
    }
  };
  listenFirst('touchstart touchend touchcancel', follow, { signal, passive: true });
}

const twoFingerDoubleTap: Recognizer = (recognized, signal) => {
  let last = -Infinity;
  const tapped = (time: number): void => {
    const isSecond = time - last < DOUBLE_TAP_MS;
    last = isSecond ? -Infinity : time;
    if (isSecond) recognized();
  };
  onTap(2, tapped, signal);
};

const shake: Recognizer = (recognized, signal) => {
  let last: number[] | undefined;
  let jolts: number[] = [];
  let quietUntil = 0;
  const feel = ({ accelerationIncludingGravity: force, timeStamp }: DeviceMotionEvent): void => {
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
  listenFirst('devicemotion', feel, { signal });

  // iOS gives motion only to a page that asks during a tap.
  const motion = globalThis.DeviceMotionEvent as { requestPermission?(): Promise<unknown> } | undefined;
  const ask = (): unknown => motion?.requestPermission?.().catch(() => undefined);
  window.addEventListener('click', ask, { signal, capture: true, once: true });
};

export const gestures: Record<Gesture, Recognizer> = {
  'two-finger-double-tap': twoFingerDoubleTap,
  'three-finger-tap': (recognized, signal) => onTap(3, recognized, signal),
  shake,
};
