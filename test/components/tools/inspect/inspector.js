import { BASIC, button, openPanel } from '../../../support/app.js';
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
