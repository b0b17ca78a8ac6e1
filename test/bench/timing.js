export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const ms = (time) => `${time.toFixed(1)} ms`;

/**
 * Runs `work`, and gives the longest script of ours in it, by the Long Animation Frames API. That API sees only
 * frames over 50 ms, so "none" means that there was no such frame with over 5 ms of our script in it.
 */
export async function longestScript(page, work) {
  await page.evaluate(() => {
    window.scripts = [];
    window.frameObserver?.disconnect();
    window.frameObserver = new PerformanceObserver((list) =>
      window.scripts.push(...list.getEntries().flatMap((frame) => frame.scripts)),
    );
    window.frameObserver.observe({ type: 'long-animation-frame' });
  });
  await work();
  await page.waitForTimeout(200);
  const [longest] = await page.evaluate(() =>
    window.scripts
      .filter(({ sourceURL }) => sourceURL.includes('/lib/'))
      .map(({ duration, forcedStyleAndLayoutDuration: layout }) => ({ duration, layout }))
      .sort((a, b) => b.duration - a.duration),
  );
  return longest
    ? `${ms(longest.duration)}, of which the page's layout ${ms(longest.layout)}`
    : 'none in a long frame';
}
