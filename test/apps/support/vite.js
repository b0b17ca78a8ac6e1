import assert from 'node:assert/strict';
import { button, typeInto } from '../../support/app.js';
import { eventually } from '../../support/browser.js';
import { field, openPanel } from './scenario.js';

export const ADDRESS = '--host 127.0.0.1 --port $PORT --strictPort';

/** What the apps that plain Vite serves have in common. */
export const VITE = {
  dev: `vite ${ADDRESS}`,
  build: 'vite build',
  serve: `vite preview ${ADDRESS}`,
  config: 'vite.config.js',
  output: ['dist'],
};

/** Sets each CSS variable from 16px to 20px, and expects one save to write them to their files. */
export async function savesVariables(app, variables) {
  const expected = variables.map(([name, file]) => app.read(file).replace(`${name}: 16px`, `${name}: 20px`));
  const page = await app.open();
  await openPanel(page);
  for (const [name] of variables) {
    await page.getByRole('searchbox').fill(name);
    await typeInto(field(page, name), '20');
  }
  await button(page, 'Save to source').click();
  await page.getByText(`Wrote ${variables.length} value`).waitFor();
  await eventually(() => variables.map(([, file]) => app.read(file)), expected);
  await page.getByText('No changes').waitFor();
  assert.deepEqual(page.warnings, []);
}
