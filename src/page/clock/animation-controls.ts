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

type Member = (this: Animation, ...args: unknown[]) => unknown;

/** The calls that depend on the rate and are given none. */
const CALLS: [name: keyof Animation, part: 'value' | 'set', nextRate?: Parameters<Control>[2]][] = [
  ['play', 'value'],
  ['finish', 'value', 'now'],
  ['reverse', 'value', (rate) => -rate],
  ['currentTime', 'set'],
  ['startTime', 'set', 'now'],
];

/** When an animation would have started, to be where it is now at this rate. */
export const startTimeAt = ({ timeline, currentTime }: Animation, rate: number): number =>
  Number(timeline?.currentTime) - Number(currentTime) / rate;

/**
 * Sends each call that depends on the rate through `control`, until `signal` aborts.
 * @param ownRateOf The rate that a slowed animation would have at full speed.
 * @param isApps Whether the call being made is the app's, and not ours.
 */
export function keepControls(
  prototype: Animation,
  control: Control,
  ownRateOf: (animation: Animation) => number | undefined,
  isApps: () => boolean,
  signal: AbortSignal,
): void {
  const replace = (
    name: keyof Animation,
    part: 'value' | 'get' | 'set',
    wrap: (native: Member) => Member,
  ): void => {
    const native = Object.getOwnPropertyDescriptor(prototype, name)?.[part] as Member | undefined;
    if (!native) return;
    const ours = wrap(native);
    Reflect.defineProperty(prototype, name, { [part]: ours });
    signal.addEventListener('abort', () => {
      // A library that has wrapped ours keeps it, and ours then passes every call on.
      if (Object.getOwnPropertyDescriptor(prototype, name)?.[part] === ours)
        Reflect.defineProperty(prototype, name, { [part]: native });
    });
  };
  const controlled =
    (nextRate?: Parameters<Control>[2]) =>
    (native: Member): Member =>
      function (...args) {
        let result: unknown;
        control(this, () => (result = native.apply(this, args)), nextRate);
        return result;
      };
  for (const [name, part, nextRate] of CALLS) replace(name, part, controlled(nextRate));

  // The app reads the slowed rate. When it gives that back, or its negative, it means the animation's own.
  const lastRead = new WeakMap<Animation, { slowed: number; own: number }>();
  const meant = (animation: Animation, rate: unknown): unknown => {
    const read = isApps() ? lastRead.get(animation) : undefined;
    if (!read || Math.abs(Number(rate)) !== Math.abs(read.slowed)) return rate;
    lastRead.delete(animation);
    // While the page is paused, only the sign of a zero tells the two apart.
    return Object.is(Number(rate), read.slowed) ? read.own : -read.own;
  };
  replace(
    'playbackRate',
    'get',
    (native) =>
      function () {
        const [slowed, own] = [Number(native.call(this)), isApps() && ownRateOf(this)];
        if (own) lastRead.set(this, { slowed, own });
        return slowed;
      },
  );
  replace(
    'playbackRate',
    'set',
    (native) =>
      function (rate) {
        controlled('now')(native).call(this, meant(this, rate));
      },
  );
  replace(
    'updatePlaybackRate',
    'value',
    (native) =>
      function (rate) {
        const next = meant(this, rate);
        controlled(() => Number(next))(native).call(this, next);
      },
  );
  // The one that its own rate would need, so that `b.startTime = a.startTime` still brings two into step.
  replace(
    'startTime',
    'get',
    (native) =>
      function () {
        const [real, rate] = [native.call(this), isApps() && ownRateOf(this)];
        return rate && real !== null ? startTimeAt(this, rate) : real;
      },
  );
}
