/** Counts what is scheduled or observing, from before any of the page's code runs. */
export function countWork() {
  const live = (window.liveWork = new Set());
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [realStart, realStop] = [window[start], window[stop]];
    window[start] = (callback, ...rest) => {
      const id = realStart(
        (...args) => (start === 'setInterval' || live.delete(start + id), callback(...args)),
        ...rest,
      );
      return (live.add(start + id), id);
    };
    window[stop] = (id) => (live.delete(start + id), realStop(id));
  }
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) {
      // The test tools observe too.
      if (new Error().stack.includes('/lib/')) live.add(this);
      return observe.apply(this, args);
    };
    prototype.disconnect = function () {
      return (live.delete(this), disconnect.call(this));
    };
  }
}

/** What is live: timers as `String`, observers by their class. */
export const liveWork = (page) =>
  page.evaluate(() => [...window.liveWork].map((work) => work.constructor.name));
