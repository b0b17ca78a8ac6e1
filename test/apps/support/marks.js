// The scenario's steps for an element's place in the source. Each app's #radius is a <p>.
import assert from 'node:assert/strict';
import { dirname, relative } from 'node:path';

const IMPORT = /import \{ tweak[^}]*\} from 'tweaklens';(?![^]*from 'tweaklens';)/;

/** The source with `sourceOf` left on the page, and two more lines above its markup. */
export const withSourceOf = (text) =>
  text.replace(IMPORT, "$&\nimport { sourceOf } from 'tweaklens/inspect';\nglobalThis.sourceOf = sourceOf;");

/** The file and the lasting name in #radius's mark. */
export const keyIn = async (page) =>
  (await page.locator('#radius').getAttribute('data-tl-source')).replace(/:\d+:\d+/, '');

export async function knowsItsSource(page, app, { config, source, markup = source }) {
  const lines = app.read(markup).split('<p id="radius"')[0].split('\n');
  const place = {
    file: relative(dirname(config), markup),
    line: lines.length,
    column: lines.at(-1).length + 1,
  };
  await page.waitForFunction(() => globalThis.sourceOf && document.querySelector('#radius'));
  assert.deepEqual(await page.locator('#radius').evaluate((element) => globalThis.sourceOf(element)), place);
}
