// A device's screen on the remote page.
import { eventually } from './browser.js';

export const glass = (desk) => desk.getByRole('textbox', { name: 'The device’s screen' });

/** Runs `read` on the document of the remote page's copy. Gives `undefined` while there is none, or it throws. */
export const inCopy = (desk, read, argument) =>
  desk
    .locator('tl-device-screen')
    .evaluate(
      (screen, [code, argument]) =>
        (0, eval)(code)(screen.shadowRoot.querySelector('iframe').contentDocument, argument),
      [`(${read})`, argument],
    )
    .catch(() => undefined);

/** Where an element of the device is on the remote page. Each further selector is inside a shadow root or a frame. */
export async function onScreen(desk, ...selectors) {
  let point;
  const find = (page, selectors) => {
    let [x, y, root, box] = [0, 0, page];
    for (const selector of selectors) {
      const element = root.querySelector(selector);
      const { left, top, width, height } = element.getBoundingClientRect();
      box = { x: x + left + width / 2, y: y + top + height / 2 };
      if (element.contentDocument) [x, y] = [x + left + element.clientLeft, y + top + element.clientTop];
      root = element.contentDocument ?? element.shadowRoot;
    }
    const { innerWidth, frameElement } = page.defaultView;
    const frame = frameElement.getBoundingClientRect();
    const scale = frame.width / innerWidth;
    return scale && { x: frame.x + box.x * scale, y: frame.y + box.y * scale };
  };
  await eventually(async () => !!(point = await inCopy(desk, find, selectors)));
  return point;
}

export async function clickOnScreen(desk, ...selectors) {
  const { x, y } = await onScreen(desk, ...selectors);
  await desk.mouse.click(x, y);
}
