import { BASIC, button, launcher, openPanel, overlayWindow, typeInto } from '../../../support/app.js';
import { pointIn } from '../../../support/browser.js';

export const inspect = ({ script = '', ...app } = {}) =>
  openPanel(
    { ...app, script: `import * as api from 'tweaklens/inspect'; window.api = api; ${script}; ${BASIC}` },
    'inspect',
  );

export async function pick(page, target) {
  const { x, y } = target.boundingBox ? await pointIn(target) : target;
  await button(page, 'Pick an element').click();
  await page.mouse.click(x, y);
}

export const showView = (page, name) => page.getByRole('radio', { name, exact: true }).click();

const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

export const selectedName = async (page) =>
  squeeze((await page.locator('[aria-current=true]').allTextContents()).join());

export const treeLines = async (page, name) =>
  (await page.getByRole('tree', { name, exact: true }).getByRole('treeitem').allInnerTexts()).map(squeeze);

export const treeItem = (page, name) => page.getByRole('treeitem', { name });

/** The corners of one of the highlight's boxes, rounded. */
export const highlighted = async (page, part = 'outline') =>
  (await page.locator(`tl-highlight .${part}`).getAttribute('d'))
    .split('Z')[0]
    .slice(1)
    .split(' ')
    .map((corner) => corner.split(',').map((number) => Math.round(Number(number))));

/** Opens Inspect on any page that has the overlay, and picks an element. One with children is picked by `at`. */
export async function pickInInspect(page, target, at = [0.5, 0.5]) {
  await launcher(page).or(overlayWindow(page)).waitFor();
  if (await launcher(page).isVisible()) await launcher(page).click();
  await page.getByRole('tab', { name: 'Inspect' }).click();
  await pick(page, await pointIn(target, ...at));
  await styleRow(page, 'font-size').waitFor();
}

/** The text box of a style's row, or of `Text`. */
export const styleRow = (page, name) =>
  page.getByRole('spinbutton', { name, exact: true }).or(page.getByRole('textbox', { name, exact: true }));

/** Types a value into a style's row, or adds the style if it has none. */
export async function setStyle(page, name, value) {
  if (await styleRow(page, name).count()) await typeInto(styleRow(page, name), value);
  else await typeInto(styleRow(page, 'Add style'), `${name}: ${value}`);
}

/** The lines of the diffs that show, such as `+ padding: 1.5rem;`. */
export const diffLines = async (page) =>
  (await page.getByRole('group', { name: 'Diff' }).locator('del, ins').allTextContents()).map(squeeze);

export const saveToSource = (page) => button(page, 'Save to source').click();

export const computed = (target, property) =>
  target.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
