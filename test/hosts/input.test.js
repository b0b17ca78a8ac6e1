import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BASIC, button, launcher, openApp, openPanel, overlayWindow } from '../support/app.js';
import { dragMouse, painted, pointIn } from '../support/browser.js';
import { countWork, liveWork } from '../support/live-work.js';
import { assertUsable } from './usable.js';

const SHORTCUTS = `window.log = [];
  for (const type of ['keydown', 'keyup']) addEventListener(type, ({ key }) => log.push(type + ' ' + key));`;
const log = (page) => page.evaluate(() => window.log.splice(0));
const isOpen = (page) => page.evaluate(() => window.overlay.isOpen);

describe("with the page's single-key shortcuts", () => {
  it('keys typed in a field stay ours, and after a click on a header "w" reaches the page', async () => {
    const page = await openPanel({ script: SHORTCUTS + BASIC });
    await page.getByRole('textbox', { name: 'Title' }).click();
    await page.keyboard.type('w');
    assert.deepEqual(await log(page), []);
    await button(page, 'Card').click();
    await page.keyboard.press('Space');
    await page.keyboard.press('w');
    assert.deepEqual(await log(page), ['keydown w', 'keyup w']);
  });

  it('a key that went down in the page comes up there, and the Escape that closes us does not', async () => {
    const page = await openPanel({ script: SHORTCUTS + BASIC });
    await page.keyboard.down('w');
    await page.getByRole('searchbox').click();
    await page.keyboard.up('w');
    await page.keyboard.press('Escape');
    assert.deepEqual([await log(page), await isOpen(page)], [['keydown w', 'keyup w'], false]);
  });
});

it('it works where the page has taken the name Event', async () => {
  await assertUsable(
    await openApp({ head: '<script>function Event() { throw new Error("Ours") }</script>' }),
  );
});

it('a drag that began in the page ends there, though released over the window', async () => {
  const script = `${BASIC} window.log = []; for (const type of ['pointerup', 'mouseup']) addEventListener(type, () => log.push(type));`;
  const page = await openPanel({ script });
  await dragMouse(page, { x: 100, y: 100 }, await pointIn(page.getByRole('searchbox')));
  assert.deepEqual(await log(page), ['pointerup', 'mouseup']);
});

describe('the hotkey', () => {
  for (const [layout, key, code, opens, hotkey] of [
    ['US', 'K', 'KeyK', true],
    ['French', 'K', 'KeyK', true],
    ['Russian', 'Л', 'KeyK', true],
    ['macOS Option', '\uF8FF', 'KeyK', true],
    ['Dvorak, on its K', 'K', 'KeyV', true],
    ['Dvorak, on the place of a US K', 'T', 'KeyK', false],
    ['French, for Alt+Shift+A', 'A', 'KeyQ', true, 'Alt+Shift+A'],
    ['US, for Alt+Shift+1', '!', 'Digit1', true, 'alt + shift + 1'],
    ['US, when turned off', 'K', 'KeyK', false, false],
  ]) {
    it(`${opens ? 'opens' : 'does not open'} as reported by ${layout}`, async () => {
      const page = await openApp({ script: `window.options = ${JSON.stringify({ hotkey })}; ${BASIC}` });
      const session = await page.context().newCDPSession(page);
      await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code, modifiers: 9 });
      assert.equal(await isOpen(page), opens);
    });
  }

  it('closes from inside a field, and one without modifiers leaves fields alone', async () => {
    const page = await openApp({ body: '<input id="field">' });
    await page.keyboard.press('Alt+Shift+K');
    await page.getByRole('searchbox').click();
    await page.keyboard.press('Alt+Shift+K');
    await page.evaluate(() => window.mountOverlay({ hotkey: 't' }));
    await page.locator('#field').press('t');
    assert.deepEqual([await isOpen(page), await page.locator('#field').inputValue()], [false, 't']);
    await page.locator('#field').blur();
    await page.keyboard.press('t');
    await overlayWindow(page).waitFor();
  });
});

it('an IME composes 東京, and its Escape leaves the window open', async () => {
  const page = await openPanel();
  const session = await page.context().newCDPSession(page);
  const compose = (text) =>
    session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await page.getByRole('textbox', { name: 'Title' }).click();
  await compose('とう');
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Escape',
    code: 'Escape',
    windowsVirtualKeyCode: 229,
  });
  await compose('とうきょう');
  await session.send('Input.insertText', { text: '東京' });
  assert.deepEqual([await page.evaluate(() => window.title.value), await isOpen(page)], ['東京', true]);
});

async function listenersOn(session, expression) {
  const { result } = await session.send('Runtime.evaluate', { expression });
  const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
  return listeners.map(({ type }) => type).sort();
}

it('after 100 mounts, listeners, timers and nodes are where they began', async () => {
  const page = await openApp({ before: countWork, script: `${BASIC} overlay.destroy();` });
  const session = await page.context().newCDPSession(page);
  const cycle = (times) =>
    page.evaluate(async (count) => {
      for (let round = 0; round < count; round++) {
        const overlay = window.mountOverlay({ gestures: ['shake', 'three-finger-tap'] });
        await overlay.open('info');
        await overlay.open('tweaks');
        overlay.destroy();
      }
    }, times);
  const listeners = () =>
    Promise.all(['window', 'document', 'visualViewport'].map((name) => listenersOn(session, name)));
  const nodes = async () => {
    await painted(page);
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Memory.getDOMCounters')).nodes;
  };

  const listenersBefore = await listeners();
  // Lit keeps one parsed copy of each template.
  await cycle(1);
  const nodesBefore = await nodes();
  await cycle(100);
  // A round makes some 350 nodes. V8's optimizer at times holds on to those of a round or two, whatever the
  // number of rounds.
  const left = (await nodes()) - nodesBefore;
  assert.ok(left < 1000, `${left} nodes are left`);
  assert.deepEqual([await listeners(), await liveWork(page)], [listenersBefore, []]);
});

it('closed and idle, it has no timer, frame callback or move listener, and has not loaded Lit', async () => {
  const page = await openApp({ before: countWork });
  const session = await page.context().newCDPSession(page);
  assert.equal(await page.evaluate(() => window.litHtmlVersions), undefined);
  await launcher(page).click();
  await page.getByRole('switch').click();
  await button(page, 'Close').click();
  await page.mouse.move(10, 10);
  await painted(page);
  // The one observer watches the size of our own layer, for the page's zoom.
  assert.deepEqual(await liveWork(page), ['ResizeObserver']);
  assert.deepEqual(
    (await listenersOn(session, 'window')).filter((type) => /move|wheel/.test(type)),
    [],
  );
});
