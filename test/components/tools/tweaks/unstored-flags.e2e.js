import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, changes, openPanel } from '../../../support/app.js';

it('a flag with persist: false is taken out of storage and left out of sets, which the panel says', async () => {
  const page = await openPanel({
    before: "localStorage['tweaklens:v1::edit:Token'] = '\"secret\"'",
    script: `
      import { flag } from 'tweaklens/flags';
      window.token = flag.string('Token', '', { persist: false });
      tweak.int('Gap', 1).set(2);
      window.overlay = mountOverlay();`,
  });
  await button(page, 'Sets').click();
  await page.getByRole('textbox', { name: 'Name for a new set' }).fill('Mine');
  await button(page, 'Save set').click();
  await page.getByText(/“Mine” is saved. Left out.*Token/).waitFor();
  await button(page, 'More for Mine').click();
  await button(page, 'Update').click();
  await page.getByText(/“Mine” is updated. Left out.*Token/).waitFor();
  assert.deepEqual(await changes(page), { Gap: 2, Token: 'secret' });
  assert.doesNotMatch(await page.evaluate('JSON.stringify(localStorage)'), /secret/);
  await button(page, 'Apply Mine').click();
  assert.deepEqual(await changes(page), { Gap: 2 });
});
