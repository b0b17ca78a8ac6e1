// Stands between the app and `Animation` while the page is slowed, so that the app deals in its own rates.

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

/** When an animation would have started, to be where it is now at this rate. */
export const startTimeAt = ({ timeline, currentTime }: Animation, rate: number): number =>
  Number(timeline?.currentTime) - Number(currentTime) / rate;

/**
 * Sends each call that depends on the rate through `control`, until `signal` aborts.
 * @param rateOf The rate that the app is to see, if it is not the real one.
 */
export function keepControls(
  prototype: Animation,
  control: Control,
  rateOf: (animation: Animation) => number | undefined,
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
    (nextRate?: (...args: unknown[]) => Parameters<Control>[2]) =>
    (native: Member): Member =>
      function (...args) {
        let result: unknown;
        control(this, () => (result = native.apply(this, args)), nextRate?.(...args));
        return result;
      };

  replace('play', 'value', controlled());
  replace(
    'finish',
    'value',
    controlled(() => 'now'),
  );
  replace('currentTime', 'set', controlled());
  replace(
    'startTime',
    'set',
    controlled(() => 'now'),
  );
  replace(
    'playbackRate',
    'set',
    controlled(() => 'now'),
  );
  replace(
    'reverse',
    'value',
    controlled(() => (rate) => -rate),
  );
  replace(
    'updatePlaybackRate',
    'value',
    controlled((rate) => () => Number(rate)),
  );
  replace(
    'playbackRate',
    'get',
    (native) =>
      function () {
        return rateOf(this) ?? native.call(this);
      },
  );
  // The one that its own rate would need, so that `b.startTime = a.startTime` still brings two into step.
  replace(
    'startTime',
    'get',
    (native) =>
      function () {
        const [real, rate] = [native.call(this), rateOf(this)];
        return rate && real !== null ? startTimeAt(this, rate) : real;
      },
  );
}
