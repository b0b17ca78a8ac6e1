import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { TOOLS } from '../../scripts/lists.js';
import { BASIC, button, launcher, openApp, openPanel, overlayWindow, publish } from '../support/app.js';
import { dragMouse, eventually, painted, pointIn } from '../support/browser.js';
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
  for (const [layout, key, code, opens, hotkey, keyCode, modifiers = 9] of [
    ['US', 'K', 'KeyK', true],
    ['French', 'K', 'KeyK', true],
    ['Russian', 'Л', 'KeyK', true],
    ['macOS Option', '\uF8FF', 'KeyK', true],
    ['Dvorak, on its K', 'K', 'KeyV', true],
    ['Dvorak, on the place of a US K', 'T', 'KeyK', false],
    ['French, for Alt+Shift+A', 'A', 'KeyQ', true, 'Alt+Shift+A'],
    ['US, for Alt+Shift+1', '!', 'Digit1', true, 'alt + shift + 1'],
    ['macOS Dvorak, on its K', '\uF8FF', 'KeyV', true, undefined, 75],
    ['macOS Dvorak, on the place of a US K', 'ˇ', 'KeyK', false, undefined, 84],
    ['macOS French, for Alt+Shift+A', 'Æ', 'KeyQ', true, 'Alt+Shift+A', 65],
    ['French, on the place of a US M', '?', 'KeyM', false, 'Alt+Shift+M', 188],
    ['French, which shifts its digits', '1', 'Digit1', true, 'Alt+Shift+1', 49],
    ['macOS, for a dead key', 'Dead', 'KeyE', true, 'Alt+E', 229, 1],
    ['US, for Ctrl+Shift+[', '{', 'BracketLeft', true, 'Ctrl+Shift+[', 219, 10],
    ['US, for Ctrl+[ pressed with Shift', '{', 'BracketLeft', false, 'Ctrl+[', 219, 10],
    ['Firefox, for Ctrl+Shift+;', ':', 'Semicolon', true, 'Ctrl+Shift+;', 59, 10],
    ['Firefox, for Ctrl+Shift+-', '_', 'Minus', true, 'Ctrl+Shift+-', 173, 10],
    ['Dvorak, for Ctrl+Shift+[', '{', 'Minus', true, 'Ctrl+Shift+[', 219, 10],
    ['Dvorak, on the place of a US [', '?', 'BracketLeft', false, 'Ctrl+Shift+[', 191, 10],
    ['Russian, for Ctrl+Shift+[', 'Х', 'BracketLeft', true, 'Ctrl+Shift+[', 219, 10],
    ['German, on the place of a US [', 'Ü', 'BracketLeft', true, 'Ctrl+Shift+[', 186, 10],
    ['German, which shifts its /', '/', 'Digit7', true, 'Ctrl+/', 55, 10],
    ['US, for ?', '?', 'Slash', true, '?', 191, 8],
    ['US, when turned off', 'K', 'KeyK', false, false],
  ]) {
    it(`${opens ? 'opens' : 'does not open'} as reported by ${layout}`, async () => {
      const page = await openApp({ script: `window.options = ${JSON.stringify({ hotkey })}; ${BASIC}` });
      const session = await page.context().newCDPSession(page);
      await session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key,
        code,
        modifiers,
        windowsVirtualKeyCode: keyCode,
      });
      assert.equal(await isOpen(page), opens);
    });
  }

  it('a dead key goes by the layout that the browser tells of', async () => {
    const page = await openApp({
      before: `navigator.keyboard.getLayoutMap = async () => new Map([['KeyD', 'e'], ['KeyE', '.']])`,
      script: `window.options = { hotkey: 'Alt+E' }; ${BASIC}`,
    });
    const session = await page.context().newCDPSession(page);
    for (const code of ['KeyE', 'KeyD']) {
      await session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Dead',
        code,
        modifiers: 1,
        windowsVirtualKeyCode: 229,
      });
      assert.equal(await isOpen(page), code === 'KeyD');
    }
  });

  it('works in a frame that is nested, added later, in a shadow root or navigated, and gives the focus back', async () => {
    publish('/field', '<input>');
    publish('/nest', '<iframe src="/field"></iframe>');
    const page = await openApp({
      before: countWork,
      body: '<iframe id="nest" src="/nest"></iframe><iframe sandbox srcdoc="Other origin"></iframe><p id="host"></p>',
    });
    const toggles = async (field) => {
      await page.keyboard.press('Alt+Shift+K');
      await page.getByRole('searchbox').click();
      await page.keyboard.press('Alt+Shift+K');
      await page.keyboard.press('t');
      assert.deepEqual([await isOpen(page), await field.inputValue()], [false, 't']);
    };
    const nested = page.frameLocator('#nest').frameLocator('iframe').locator('input');
    await nested.click();
    await toggles(nested);

    await page.evaluate(() => {
      document.querySelector('#host').attachShadow({ mode: 'open' }).innerHTML =
        '<iframe id="late" src="/field"></iframe>';
    });
    const late = page.frameLocator('#late').locator('input');
    await late.click();
    await toggles(late);
    await page
      .locator('#late')
      .evaluate(
        (frame) =>
          new Promise((resolve) => Object.assign(frame, { onload: () => resolve(), src: '/field?again' })),
      );
    await late.click();
    await toggles(late);
    await eventually(() => liveWork(page), ['ResizeObserver']);

    await page.evaluate(() => window.mountOverlay({ hotkey: 't' }));
    await late.press('t');
    assert.deepEqual([await isOpen(page), await late.inputValue()], [false, 'tt']);

    const isTaken = () =>
      nested.evaluate(
        () => !document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 't', cancelable: true })),
      );
    assert.equal(await isTaken(), true);
    await page.evaluate(() => window.overlay.destroy());
    assert.equal(await isTaken(), false);
  });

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

it('destroy() releases what was logged, opened in the Console or given as an option, and a removed frame goes at once', async () => {
  const page = await openApp({
    script: `import { logger } from 'tweaklens/debug';
      // Playwright would hold on to whatever reaches the browser's console.
      console.log = console.info = console.count = () => {};
      window.held = {};
      const large = (name) => (held[name] = new WeakRef({ [name]: new Array(1e5).fill(0) })).deref();
      mountOverlay({ info: { User: Function.prototype.bind.call(String, large('option')) } });
      console.log(large('logged'));
      console.count(large('label'));
      logger('cart').info(large('categorized'));`,
  });
  const session = await page.context().newCDPSession(page);
  const alive = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return page.evaluate(() => Object.keys(window.held).filter((name) => window.held[name].deref()));
  };
  await page.evaluate(() => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    window.held.frame = new WeakRef(frame.contentDocument);
    frame.remove();
  });
  await eventually(alive, ['option', 'logged', 'label', 'categorized']);
  await page.evaluate(() => window.mountOverlay().open('console'));
  await page.getByRole('button', { name: /^\{logged/ }).click();
  await page.getByRole('treeitem').first().waitFor();
  await page.evaluate(async (ids) => {
    const overlay = window.mountOverlay();
    for (const id of ids) await overlay.open(id);
    overlay.destroy();
  }, TOOLS);
  await eventually(alive, []);
});

it('after 100 mounts, listeners, timers and nodes are where they began', async () => {
  const page = await openApp({ before: countWork, script: `${BASIC} overlay.destroy();` });
  const session = await page.context().newCDPSession(page);
  const cycle = (times, tools) =>
    page.evaluate(
      async ([count, ids]) => {
        for (let round = 0; round < count; round++) {
          const overlay = window.mountOverlay({ gestures: ['shake', 'three-finger-tap'] });
          for (const id of ids) await overlay.open(id);
          overlay.destroy();
        }
      },
      [times, tools],
    );
  const listeners = () =>
    Promise.all(['window', 'document', 'visualViewport'].map((name) => listenersOn(session, name)));
  const nodes = async () => {
    await painted(page);
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Memory.getDOMCounters')).nodes;
  };

  const listenersBefore = await listeners();
  // Lit keeps one parsed copy of each template.
  await cycle(1, TOOLS);
  const nodesBefore = await nodes();
  await cycle(90, ['info', 'tweaks']);
  await cycle(10, TOOLS);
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
