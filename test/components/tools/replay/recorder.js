// A small shop, and what a user does in the Record tab.
import { text } from 'node:stream/consumers';
import { button, openPanel, publishApp } from '../../../support/app.js';

export const script = `
  window.radius = tweak.int('Card/Radius', 12, { min: 0, max: 100 });
  window.overlay = mountOverlay();
  sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1;`;

export const SHOP = `<h1>Shop</h1>
  <button id="add" onclick="count.value++">Add</button> <output id="count">0</output>
  <label>Name <input id="who"></label> <a href="/pay">Checkout</a>`;

await publishApp({
  path: '/pay',
  script,
  body: `<h1>Pay</h1><button onclick="this.textContent = 'Paid'">Pay now</button>`,
});

export const openRecord = (app) => openPanel({ script, body: SHOP, ...app }, 'replay');
export const tab = (page) => page.getByRole('tabpanel', { name: 'Record' });
export const click = (selector, more) => ({
  type: 'click',
  selectors: [selector],
  offsetX: 5,
  offsetY: 5,
  ...more,
});
export const own = (name, parameters) => ({ type: 'customStep', name: `tweaklens.${name}`, parameters });
export const outcome = (page, text) =>
  tab(page).getByRole('status').getByText(text, { exact: true }).waitFor();
export const loads = (page) => page.evaluate(() => Number(sessionStorage.loads));

/** The steps as the tab words them, less their numbers. */
export const steps = async (page) =>
  (await page.getByRole('list', { name: 'Steps' }).locator('.line').allTextContents()).map((text) =>
    text.replace(/\s+/g, ' ').trim().replace(/^\d+ /, ''),
  );

export const giveFile = (page, content, name = 'flow.json') =>
  tab(page)
    .locator('[type=file]')
    .setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });

export async function importFlow(page, flow) {
  await giveFile(page, JSON.stringify({ title: 'Imported', timeout: 3000, ...flow }));
  await button(page, 'All flows').waitFor();
}

export async function exported(page, name = 'Export JSON') {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), text: await text(await download.createReadStream()) };
}

/** Reads the flows' database, after putting some records into it. */
export const storedRecords = (page, toPut = {}) =>
  page.evaluate(async (records) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('tweaklens-flows'));
    const store = database.transaction('flows', 'readwrite').objectStore('flows');
    for (const [key, record] of Object.entries(records)) store.put(record, key);
    const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
  }, toPut);
