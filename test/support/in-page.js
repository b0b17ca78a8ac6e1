// For tests that run in the browser: real input, and the overlay.
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { mountOverlay } from '../../src/entries/overlay/index.js';
import { emptyStore } from './fresh-store.js';
import { all, allByRole, textOf } from './roles.js';

export { all, allByRole, textOf };

export function byRole(role, name, root) {
  const found = allByRole(role, name, root);
  expect(found.length, `${role} named ${name}`).to.equal(1);
  return found[0];
}

export const row = (path) => all('[data-path]').find((element) => element.dataset.path === path);

export const painted = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

/** Waits until `check` stops throwing, and returns what it gives. */
export async function eventually(check) {
  for (const deadline = Date.now() + 10_000; ; await painted()) {
    try {
      return check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export function pointIn(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width * across), Math.round(y + height * down)];
}

export async function click(element, across, down) {
  element.scrollIntoView({ block: 'nearest' });
  await sendMouse({ type: 'click', position: pointIn(element, across, down) });
  await painted();
}

export async function drag(from, ...stops) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  for (const position of stops) await sendMouse({ type: 'move', position });
  await sendMouse({ type: 'up' });
  await painted();
}

/** Does something while a key is held. */
export async function holding(key, work) {
  await sendKeys({ down: key });
  await work();
  await sendKeys({ up: key });
}

/** Presses keys such as `Enter` or `Shift+ArrowUp`, one after the other. */
export async function press(...keys) {
  for (const key of keys) {
    const [name, modifier] = key.split('+').reverse();
    await (modifier ? holding(modifier, () => sendKeys({ press: name })) : sendKeys({ press: name }));
  }
  await painted();
}

/** Types over what a field holds. */
export async function typeOver(field, text, ...keys) {
  await click(field);
  field.select();
  await (text ? sendKeys({ type: text }) : sendKeys({ press: 'Backspace' }));
  await press(...keys);
}

let overlay;

export async function openOverlay(options, tool) {
  overlay = mountOverlay(options);
  await overlay.open(tool);
  await painted();
  return overlay;
}

export async function cleanUp() {
  for (const clear of allByRole('button', 'Clear search')) clear.click();
  for (const list of all('tl-virtual-list')) list.scrollToPosition(0);
  overlay?.destroy();
  emptyStore();
  await resetMouse();
  localStorage.clear();
}
