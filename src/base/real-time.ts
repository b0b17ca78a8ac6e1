// Slow motion may slow `Date.now` and `performance.now` for the page's scripts. Our own code reads the time here.

export interface ClockHook {
  /** Whether GSAP has taken `Date.now` before the hook was there. */
  isLate: boolean;
  /** While scripts are slowed: what the page gets for a real date, and the real `performance.now`. */
  date?: ((real: number) => number) | undefined;
  realNow?: (() => number) | undefined;
}

export const realDate = (): number => +new Date();

const CLOCK = /* @__PURE__ */ Symbol.for('tweaklens.clock.v1');

export const realNow = (): number =>
  (globalThis as Record<symbol, ClockHook>)[CLOCK]?.realNow?.() ?? performance.now();

/**
 * GSAP keeps the `Date.now` that it finds on import. So one that can be slowed later is put there early, and until
 * then it passes on the real time. The plugin runs this function's text, so it uses nothing around it.
 */
export function hookDateNow(): ClockHook {
  const [key, page, { now }] = [
    Symbol.for('tweaklens.clock.v1'),
    globalThis as Record<symbol, ClockHook>,
    Date,
  ];
  const hook = page[key] ?? { isLate: 'gsapVersions' in page };
  if (!page[key]) Reflect.set(Date, 'now', () => hook.date?.(now()) ?? now());
  return (page[key] = hook);
}
