import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { createServer } from 'vite';
import { eventually, newProfile, visit } from '../support/browser.js';

const server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1', port: 0, watch: null } });
await server.listen();
after(() => server.close());

it('the demo is tuned while its cart is open', async () => {
  const page = await visit(await newProfile(), server.resolvedUrls.local[0]);
  await page.getByRole('button', { name: 'Add to cart' }).first().click();
  await page.getByRole('button', { name: 'Cart 1' }).click();
  await page.getByRole('button', { name: 'Open Tweaklens' }).click();
  await page.getByRole('searchbox').fill('currency');
  await page.getByRole('combobox', { name: 'Currency' }).selectOption('US dollar');
  assert.equal(await page.locator('#total').textContent(), '$37');
  await page.getByRole('searchbox').fill('clear');
  await page.getByRole('button', { name: 'Clear cart' }).click();
  await page.locator('#total', { hasText: '$0' }).waitFor();
  assert.deepEqual(page.warnings, []);
});

it("the demo's design has its two planted differences, and Compare finds just those", async () => {
  const profile = await newProfile({ viewport: { width: 1360, height: 800 }, reducedMotion: 'reduce' });
  const page = await visit(profile, server.resolvedUrls.local[0]);
  await page.getByRole('button', { name: 'Open Tweaklens' }).click();
  await page.getByRole('tab', { name: 'Compare' }).click();
  await page.locator('[type=file]').setInputFiles('demo/public/design-light@2x.png');
  await page.getByRole('button', { name: 'Find differences' }).click();
  await page.locator('tl-differences').waitFor();
  const found = await page.locator('tl-differences button').allInnerTexts();
  assert.deepEqual(
    found.map((text) => text.replace(/\s+/g, ' ')),
    ['button.buy 4px too low', 'h2.title color differs'],
  );
  await page.getByRole('button', { name: 'too low' }).click();
  assert.equal(await page.getByRole('textbox', { name: 'Text', exact: true }).inputValue(), 'Add to cart');
});

it('the demo links to a three.js scene, which is tuned through the drop-in', async () => {
  // Few pixels and few frames, since there may be no graphics card.
  const profile = await newProfile({ viewport: { width: 640, height: 480 } });
  await profile.addInitScript(() => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (draw) =>
      request((time) => (draw.name === 'onAnimationFrame' ? setTimeout(draw, 500, time) : draw(time)));
  });
  const page = await visit(profile, server.resolvedUrls.local[0]);
  await page.getByRole('link', { name: 'three.js scene' }).click();
  await page.waitForURL(/scene/);
  await page.getByRole('button', { name: 'Open Tweaklens' }).click();
  await page.locator('[data-path="Fjord/FPS"]').waitFor();
  await page.getByRole('searchbox').fill('wireframe');
  const drawn = () => page.screenshot({ clip: { x: 0, y: 200, width: 40, height: 20 } });
  const before = await drawn();
  await page.getByRole('switch', { name: 'Wireframe' }).click();
  await eventually(async () => before.equals(await drawn()), false);
});
