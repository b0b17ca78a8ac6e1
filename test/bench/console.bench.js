import { it } from 'node:test';
import { openApp } from '../support/app.js';
import { ms } from './timing.js';

// The browser's own console is replaced by an empty function, so that the time is ours alone.
const script = 'console.log = () => {}; window.overlay = mountOverlay();';

for (const isOpen of [false, true]) {
  it(`100,000 lines in a burst, with the Console ${isOpen ? 'open' : 'closed'}`, async (t) => {
    const page = await openApp({ script });
    if (isOpen) await page.evaluate(() => window.overlay.open('console'));
    const { burst, longestFrame } = await page.evaluate(async () => {
      const start = performance.now();
      for (let number = 0; number < 100_000; number++) console.log('line', number, { number });
      const [burst, frames] = [performance.now() - start, []];
      for (let count = 0; count < 60; count++) {
        const before = performance.now();
        await new Promise(requestAnimationFrame);
        frames.push(performance.now() - before);
      }
      return { burst, longestFrame: Math.max(...frames) };
    });
    const session = await page.context().newCDPSession(page);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    t.diagnostic(
      `${(burst / 100).toFixed(1)} µs a line; longest frame after it ${ms(longestFrame)}; heap ${(usedSize / 1e6).toFixed(1)} MB`,
    );
  });
}
