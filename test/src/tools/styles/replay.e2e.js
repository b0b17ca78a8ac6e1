import assert from 'node:assert/strict';
import { it } from 'node:test';
import { REPLAY_KEY, replayEdits } from '../../../../dist/src/tools/styles/replay.js';
import { LOCAL_STORAGE } from '../../../formats/first-paint-v1.js';
import { eventually, newProfile, serve, visit } from '../../../support/browser.js';
import { notePaints, paintedValues } from '../../../support/painted-values.js';

const origin = await serve(() => ({
  headers: { 'content-type': 'text/html' },
  body: `<!doctype html><script>(${replayEdits})('shop', '${REPLAY_KEY}')</script>
    <style>@layer base { :root { --gap: 4px } } p { top: 1px }</style><p>Text</p>`,
}));

it('a stored recording shows from the first paint, can be taken back, and is not used for another value', async () => {
  const page = await visit(await newProfile(), origin);
  await notePaints(page, 'p', ['--gap', '--turn', 'top']);
  await page.evaluate((items) => void Object.assign(localStorage, items), LOCAL_STORAGE);
  await page.reload();
  await eventually(() => paintedValues(page), ['9px | 5 | 7px']);
  assert.equal(await page.locator('script').count(), 0);
  await page.evaluate((key) => ['CSS variables', 'Page edits'].forEach(window[Symbol.for(key)]), REPLAY_KEY);
  await eventually(() => paintedValues(page), ['9px | 5 | 7px', '4px |  | 1px']);

  await page.evaluate(() => localStorage.setItem('tweaklens:v1:shop:edit:CSS variables/--gap', '10'));
  await page.reload();
  await eventually(() => paintedValues(page), ['4px | 5 | 7px']);
});
