import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { after, afterEach } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../scripts/chrome.js';

export { INSECURE_HOST } from '../../scripts/chrome.js';

export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

const launched = new Map();
const contexts = [];
const servers = [];
const uncaught = [];

afterEach(async () => {
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  assert.deepEqual(uncaught.splice(0), [], 'uncaught errors in the page');
});

after(async () => {
  for (const browser of launched.values()) await (await browser).close();
  for (const server of servers) server.close().closeAllConnections();
});

/**
 * A clean browser profile, closed after the test. An uncaught error in any of its pages fails the test.
 * It takes Playwright's context options, and `flags` for a browser of its own.
 */
export async function newProfile({ flags = [], ...options } = {}) {
  const key = flags.join();
  // The test command keeps a browser open from one file to the next.
  const shared = !key && process.env.TEST_BROWSER_URL;
  if (!launched.has(key))
    launched.set(key, shared ? chromium.connect(shared) : chromium.launch(launchOptions(flags)));
  const context = await (
    await launched.get(key)
  ).newContext({
    viewport: { width: 1100, height: 760 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  context.setDefaultTimeout(15_000);
  context.on('weberror', (failure) => {
    if (!failure.error().message.includes('on purpose')) uncaught.push(failure.error().stack);
  });
  contexts.push(context);
  return context;
}

/** Opens a URL in a new tab. What the page warns of collects in `page.warnings`. */
export async function visit(context, url) {
  const page = await context.newPage();
  page.warnings = [];
  page.on('console', (message) => /warning|error/.test(message.type()) && page.warnings.push(message.text()));
  await page.goto(url);
  return page;
}

const TYPES = { js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml', png: 'image/png' };

/** Serves on loopback until the file's tests end. `find(path)` gives `{ body, headers }`, or nothing for a 404. */
export async function serve(find) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const found = pathname === '/favicon.ico' ? { body: '' } : find(pathname);
    const type = TYPES[pathname.split('.').pop()] ?? 'text/html; charset=utf-8';
    response.writeHead(found ? 200 : 404, { 'content-type': type, ...found?.headers }).end(found?.body);
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}`;
}

/** Waits until `read()` gives the expected value, or one that matches it if that is a pattern. */
export async function eventually(read, expected = true, patience = 10_000) {
  for (const deadline = Date.now() + patience; ; await sleep(25)) {
    const actual = await read();
    try {
      return expected instanceof RegExp ? assert.match(actual, expected) : assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Waits until what is pending has been painted. */
export const painted = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** A point in an element, given as shares of its width and height. */
export async function pointIn(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * across, y: y + height * down };
}

export async function dragMouse(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 5 });
  await page.mouse.up();
}

/** Real touch input. Times are given, not waited for, so a busy machine cannot turn a tap into a press. */
export async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  let clock = Date.now() / 1000;
  const send = (type, touchPoints, seconds) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (clock += seconds) });
  return {
    async tap(points, { after: pause = 0.1, hold = 0.05 } = {}) {
      await send(
        'touchStart',
        points.map((point, id) => ({ ...point, id })),
        pause,
      );
      await send('touchEnd', [], hold);
    },
    async swipe(from, to) {
      await send('touchStart', [from], 0.5);
      for (let step = 1; step <= 8; step++) {
        const point = { x: from.x + ((to.x - from.x) * step) / 8, y: from.y + ((to.y - from.y) * step) / 8 };
        await send('touchMove', [point], 0.03);
      }
      // It rests before it lifts, so nothing is flung.
      await send('touchEnd', [], 0.3);
    },
  };
}
