// Takes the demo's designs, and the pictures in docs/images: node scripts/screenshots.js [NAME...]
import { join } from 'node:path';
import { chromium, devices } from 'playwright-core';
import { createLogger, createServer } from 'vite';
import { chromeFlags, ensureChrome } from './chrome.js';
import { root } from './project.js';

const SCENES = {
  async tweaks(page) {
    await page.getByRole('slider', { name: 'Radius' }).click();
    await page.getByRole('slider', { name: 'Bounce' }).click();
  },
  async inspect(page) {
    await page.getByRole('tab', { name: 'Inspect' }).click();
    await page.getByRole('button', { name: 'Pick an element' }).click();
    const { x, y } = await page.locator('.buy').nth(1).boundingBox();
    await page.mouse.click(x + 6, y + 12);
    const handle = await page.getByRole('slider', { name: 'Left padding handle' }).boundingBox();
    const [left, top] = [handle.x + handle.width / 2, handle.y + handle.height / 2];
    await page.mouse.move(left, top);
    await page.keyboard.down('Alt');
    await page.mouse.down();
    await page.mouse.move(left + 10, top, { steps: 10 });
    await page.mouse.up();
    await page.mouse.move(0, 0);
    await page.getByRole('group', { name: 'Diff' }).getByText('8px var(--space-6)').waitFor();
  },
  async measure(page) {
    await page.getByRole('tab', { name: 'Measure' }).click();
    await page.getByRole('radio', { name: 'Pixels' }).click();
    const { x, y } = await page.locator('.buy').nth(1).boundingBox();
    await page.mouse.click(x - 6, y + 12);
    await page.getByText('Width').waitFor();
  },
  async compare(page) {
    await page.getByRole('tab', { name: 'Compare' }).click();
    await page.locator('[type=file]').setInputFiles(join(root, 'demo/public/design-dark@2x.png'));
    await page.getByRole('button', { name: 'Find differences' }).click();
    await page.getByRole('button', { name: 'too low' }).hover();
  },
  async record(page) {
    await page.getByRole('tab', { name: 'Record' }).click();
    await page.getByRole('button', { name: 'Start recording' }).click();
    await page.locator('.buy').nth(1).click();
    await page.getByRole('button', { name: 'Check screen' }).click();
    await page.getByText('Screen 1').waitFor();
    await page.getByRole('button', { name: /^Stop/ }).click();
    await page.addInitScript(`addEventListener('DOMContentLoaded', () =>
      document.head.append(Object.assign(document.createElement('style'), { textContent: "${FONT} ${PLANTED}" })))`);
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    await page.getByRole('button', { name: 'Accept' }).waitFor();
  },
  async network(page) {
    // The demo has no server of its own.
    await page.route('**/api/**', (route) =>
      route.fulfill({ status: /coupon/.test(route.request().url()) ? 404 : 200, json: { items: ['Scarf'] } }),
    );
    const ask = (path, method) =>
      page.evaluate((args) => fetch(...args).then((reply) => reply.text()), [path, { method }]);
    await page.getByRole('tab', { name: 'Console' }).click();
    await page.getByRole('radio', { name: 'Network' }).click();
    await page.getByRole('combobox', { name: 'Type' }).selectOption('Fetch, XHR');
    await ask('/api/items?page=1');
    await ask('/api/coupon/WINTER');
    await ask('/api/cart', 'POST');
    await page.getByRole('button', { name: '/api/items' }).click();
    await page.getByRole('button', { name: 'Make a rule' }).click();
    await page.getByRole('radio', { name: 'Answer' }).click();
    await page.getByRole('textbox', { name: 'Status' }).fill('500');
    await page.getByRole('button', { name: 'Save rule' }).click();
    await ask('/api/items?page=2');
    await page.getByText('Answered by a rule').waitFor();
    await page.getByText('The rule applies').waitFor({ state: 'hidden' });
  },
};

/** The machine may lack Inter, and the demo brings it. */
const FONT = "tl-overlay { --tl-font: 'Inter Variable' }";

/** What the demo's design has that the demo has not. */
const PLANTED = '.card:nth-child(2) .buy { translate: 0 -4px } .card:nth-child(3) .title { color: #e0457b }';

const names = process.argv.slice(2);
const isWanted = (name) => !names.length || names.includes(name);

let printed = '';
const customLogger = { ...createLogger('error'), info: (message) => (printed += message) };
const server = await createServer({ customLogger, server: { host: '127.0.0.1', port: 0 } });
await server.listen();
const browser = await chromium.launch({ executablePath: ensureChrome(), args: chromeFlags });
for (const colorScheme of isWanted('designs') ? ['light', 'dark'] : []) {
  const viewport = { width: 960, height: 940 };
  const page = await browser.newPage({
    viewport,
    colorScheme,
    deviceScaleFactor: 2,
    reducedMotion: 'reduce',
  });
  await page.goto(server.resolvedUrls.local[0]);
  await page.addStyleTag({ content: `${PLANTED} .colophon { display: none }` });
  await page.evaluate('document.fonts.ready');
  await page.emulateMedia({ media: 'print' });
  await page.screenshot({ path: join(root, 'demo/public', `design-${colorScheme}@2x.png`) });
  await page.close();
}
for (const [name, arrange] of Object.entries(SCENES).filter(([name]) => isWanted(name))) {
  const page = await browser.newPage({
    viewport: { width: 1360, height: 800 },
    colorScheme: 'dark',
    reducedMotion: 'reduce',
  });
  await page.goto(server.resolvedUrls.local[0]);
  await page.addStyleTag({ content: FONT });
  await page.getByRole('button', { name: 'Open Tweaklens' }).click();
  await arrange(page);
  await page.screenshot({ path: join(root, 'docs/images', `${name}.png`) });
  await page.close();
}
if (isWanted('remote')) {
  const phone = await browser.newPage(devices['Pixel 7']);
  await phone.goto(server.resolvedUrls.local[0]);
  const remote = await browser.newPage({ viewport: { width: 1340, height: 720 }, colorScheme: 'dark' });
  await remote.goto(/Remote: (\S+)/.exec(printed)[1]);
  await SCENES.tweaks(remote);
  await remote
    .getByRole('textbox', { name: 'Run JavaScript' })
    .fill('({ width: innerWidth, ratio: devicePixelRatio })');
  await remote.keyboard.press('Enter');
  await remote.getByRole('button', { name: 'width: 412' }).waitFor();
  await remote.getByText('Click, scroll and type here.').waitFor();
  await remote.screenshot({ path: join(root, 'docs/images/remote.png') });
}
await browser.close();
await server.close();
