import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/project.js';
import { button } from '../../support/app.js';
import { eventually } from '../../support/browser.js';
import { openPanel } from './scenario.js';

const ASKS = `
if (typeof window !== 'undefined')
  window.asked = axios.get('/orders.json').then(({ data }) => data, ({ status }) => status);`;

async function showRequests(page) {
  await openPanel(page);
  await page.getByRole('tab', { name: 'Console' }).click();
  await page.getByRole('radio', { name: 'Network' }).click();
}

/** The app asks with axios as it starts. `source` is a script of the first page's, one folder deep. */
export async function seesRequests(t, app, source) {
  const original = app.read(source);
  t.after(() => app.write(source, original));
  app.write(
    'node_modules/axios.js',
    readFileSync(join(root, 'node_modules/axios/dist/esm/axios.js'), 'utf8'),
  );
  const text = `${original}import axios from '../node_modules/axios.js';${ASKS}`;
  app.write(source, text);
  const page = await app.open();
  await page.waitForFunction(() => !!window.asked);
  await showRequests(page);
  const rows = page.getByRole('list', { name: 'Requests' }).getByRole('button');
  await page.getByRole('combobox', { name: 'Type' }).selectOption('Sockets');
  await page.getByText('No request matches.').waitFor();
  await page.getByRole('combobox', { name: 'Type' }).selectOption('Fetch, XHR');
  await eventually(
    async () => (await rows.allInnerTexts()).map((row) => row.split('\n')[0]),
    ['GET /orders.json'],
  );
  await rows.click();
  await button(page, `${source.replace(/.*\//, '')}:${text.split('\n').length}`).waitFor();

  await button(page, 'Make a rule').click();
  await page.getByRole('radio', { name: 'Answer' }).click();
  for (const [name, value] of Object.entries({
    Status: '200',
    'Content type': 'application/json',
    Body: '["mine"]',
  }))
    await page.getByRole('textbox', { name }).fill(value);
  await button(page, 'Save rule').click();
  await page.reload();
  await page.waitForFunction(() => !!window.asked);
  assert.deepEqual(await page.evaluate(() => window.asked), ['mine']);
}
