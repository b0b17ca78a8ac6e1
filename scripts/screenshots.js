// Takes the pictures in docs/images from the demo: node scripts/screenshots.js
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { createServer } from 'vite';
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
    const { x, y } = await page.locator('.details').nth(1).boundingBox();
    await page.mouse.click(x + 6, y + 6);
    await page.getByRole('spinbutton', { name: 'font-size' }).waitFor();
  },
};

const server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
await server.listen();
const browser = await chromium.launch({ executablePath: ensureChrome(), args: chromeFlags });
for (const [name, arrange] of Object.entries(SCENES)) {
  const page = await browser.newPage({
    viewport: { width: 1360, height: 800 },
    colorScheme: 'dark',
    reducedMotion: 'reduce',
  });
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByRole('button', { name: 'Open Tweaklens' }).click();
  await arrange(page);
  await page.screenshot({ path: join(root, 'docs/images', `${name}.png`) });
  await page.close();
}
await browser.close();
await server.close();
