// Stands between the app and `Animation` while the page is slowed, so that the app's calls work as at full speed.

/**
 * Makes one of the app's calls.
 * @param nextRate For a call that changes the rate: `'now'` if the new one holds at once, or else what it will make of it.
 */
export type Control = (
  animation: Animation,
  call: () => void,
  nextRate?: 'now' | ((rate: number) => number),
) => void;

type Native = (...args: unknown[]) => unknown;
type Wrapper = (animation: Animation, native: Native, argument: unknown) => unknown;

/** When an animation would have started, to be where it is now at this rate. */
export const startTimeAt = ({ timeline, currentTime }: Animation, rate: number): number =>
  Number(timeline?.currentTime) - Number(currentTime) / rate;

/**
 * Sends each call that depends on the rate through `control`, until `signal` aborts.
 * @param ownRateOf The rate that a slowed animation would have at full speed.
 * @param isApps Whether the call being made is the app's, and not ours.
 * @param shownTime What the page's scripts read for a time of the document's timeline.
 */
export function keepControls(
  prototype: Animation,
  control: Control,
  ownRateOf: (animation: Animation) => number | undefined,
  isApps: () => boolean,
  shownTime: ((real: number) => number) | undefined,
  signal: AbortSignal,
): void {
  const replace = (
    name: keyof Animation,
    part: 'value' | 'get' | 'set',
    wrapper: Wrapper,
    owner: object = prototype,
  ): void => {
    const native = Object.getOwnPropertyDescriptor(owner, name)?.[part] as Native;
    if (!native) return;
    function ours(this: Animation, ...args: unknown[]): unknown {
      return isApps() ? wrapper(this, native.bind(this), args[0]) : native.apply(this, args);
    }
    Reflect.defineProperty(owner, name, { [part]: ours });
    signal.addEventListener('abort', () => {
      // A library that has wrapped ours keeps it, and ours then passes every call on.
      if (Object.getOwnPropertyDescriptor(owner, name)?.[part] === ours)
        Reflect.defineProperty(owner, name, { [part]: native });
    });
  };
  replace('play', 'value', (animation, play) => control(animation, play));
  replace('finish', 'value', (animation, finish) => control(animation, finish, 'now'));
  replace('reverse', 'value', (animation, reverse) => control(animation, reverse, (rate) => -rate));
  replace('currentTime', 'set', (animation, set, time) => control(animation, () => set(time)));

  // Motion starts an animation at the time that it has read. If that is behind, the animation would be over at once.
  const realTime = Object.getOwnPropertyDescriptor(AnimationTimeline.prototype, 'currentTime')?.get;
  const lagOf = (timeline: unknown): number => {
    const real: unknown = shownTime && timeline === document.timeline && realTime?.call(timeline);
    return shownTime && typeof real === 'number' ? real - shownTime(real) : 0;
  };
  const moved = (time: unknown, by: number): unknown => (typeof time === 'number' ? time + by : time);
  if (shownTime)
    replace(
      'currentTime',
      'get',
      (timeline, get) => moved(get(), -lagOf(timeline)),
      AnimationTimeline.prototype,
    );
  replace('startTime', 'set', (animation, set, time) =>
    control(animation, () => set(moved(time, lagOf(animation.timeline))), 'now'),
  );
  // The one that its own rate would need, so that `b.startTime = a.startTime` still brings two into step.
  replace('startTime', 'get', (animation, get) => {
    const rate = ownRateOf(animation);
    return rate && get() !== null ? startTimeAt(animation, rate) : moved(get(), -lagOf(animation.timeline));
  });

  // The app reads the slowed rate. When it gives that back, or its negative, it means the animation's own.
  const lastRead = new WeakMap<Animation, { slowed: number; own: number }>();
  const meant = (animation: Animation, rate: number): number => {
    const read = lastRead.get(animation);
    if (!read || Math.abs(rate) !== Math.abs(read.slowed)) return rate;
    lastRead.delete(animation);
    // While the page is paused, only the sign of a zero tells the two apart.
    return Object.is(rate, read.slowed) ? read.own : -read.own;
  };
  replace('playbackRate', 'get', (animation, get) => {
    const own = ownRateOf(animation);
    if (own) lastRead.set(animation, { slowed: Number(get()), own });
    return get();
  });
  replace('playbackRate', 'set', (animation, set, rate) =>
    control(animation, () => set(meant(animation, Number(rate))), 'now'),
  );
  replace('updatePlaybackRate', 'value', (animation, update, rate) => {
    const next = meant(animation, Number(rate));
    const call = (): unknown => update(next);
    control(animation, call, () => next);
  });
}
