import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { axeViolations, button, clipboard, openPanel, publish, typeInto } from '../../../support/app.js';
import { dragMouse, eventually, newProfile, pointIn, visit } from '../../../support/browser.js';

const HEAD = `import * as debug from 'tweaklens/debug'; Object.assign(window, debug); window.native = console.log; window.overlay = mountOverlay();`;
const openConsole = (script, more) => openPanel({ script: HEAD + script, ...more }, 'console');
const said = (page) => page.locator('.said').allTextContents();
const enter = (page, code) => typeInto(page.getByRole('textbox', { name: 'Run JavaScript' }), code);

it('the one-file build records what is logged and thrown while the page loads, once', async () => {
  const script = publish('/standalone.js', readFileSync('dist/standalone.js'));
  const html = `<!doctype html><script src="${script}"></script><script>throw new Error('Early, on purpose')</script>
    <script>Tweaklens.mountOverlay(); console.log('Midway')</script>`;
  const page = await visit(await newProfile(), publish('/loading', html));
  await page.evaluate(() => window.Tweaklens.mountOverlay().open('console'));
  await page.getByText('Early, on purpose').waitFor();
  assert.doesNotMatch(await page.locator('.line', { hasText: 'Midway' }).innerText(), /×/);
});

it('lines and errors from before it opened are listed as text, filtered, opened and copied', async () => {
  const page = await openConsole(`
    console.log('<b>%s</b>', 'hi'); console.warn('again'); console.warn('again'); console.count(); console.assert(true, 'no');
    debug.logger('checkout').notice('paid', { total: 5 }, debug.secret('4242'));
    reportError(new Error('on purpose')); Promise.reject(new Error('lost on purpose'));`);
  await eventually(
    () => said(page),
    [
      '<b>hi</b>',
      'again',
      'default: 1',
      'paid {total: 5} 4242',
      'Uncaught Error: on purpose',
      'Unhandled rejection Error: lost on purpose',
    ],
  );
  assert.deepEqual(page.warnings, ['again', 'again']);
  assert.match(
    await page.locator('.about').nth(1).innerText(),
    /^\d\d:\d\d:\d\d\.\d+ · warn · console · ×2\s+script-\d+\.js:\d+$/,
  );
  await button(page, '{total: 5}').click();
  await page.getByRole('treeitem', { name: 'total: 5' }).waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await page.getByRole('combobox', { name: 'Lowest level' }).selectOption('notice');
  await page.getByRole('searchbox').fill('AI');
  await eventually(() => said(page), ['again', 'paid {total: 5} 4242']);
  await page.getByRole('combobox', { name: 'Category' }).selectOption('checkout');
  await button(page, 'Copy lines').click();
  await eventually(() => clipboard(page), /^\S+ notice \[checkout\] paid \{total: 5\} <private>$/);
});

it('console: false, and destroy, give the console back', async () => {
  const page = await openConsole('');
  const isNative = () => page.evaluate(() => console.log === window.native);
  assert.equal(await isNative(), false);
  await page.evaluate(() => void window.mountOverlay({ console: false }));
  assert.equal(await isNative(), true);
  await page.evaluate(() => window.mountOverlay({ console: true }).destroy());
  assert.equal(await isNative(), true);
});

it('after a burst the last line is in view, and an observer that logs each change logs one', async () => {
  const page = await openConsole('');
  await page.evaluate(() => {
    for (let number = 0; number < 3000; number++) console.debug(number);
    new MutationObserver(() => console.log('changed')).observe(document, {
      subtree: true,
      attributes: true,
      childList: true,
    });
    document.body.id = 'once';
  });
  await page.getByText('1,200 older lines were dropped.').waitFor();
  await eventually(async () => (await said(page)).slice(-2), ['2999', 'changed']);
  assert.doesNotMatch(await page.locator('.about').last().innerText(), /×/);
  assert.ok((await said(page)).length < 50);
});

it('a watch is read only while it is shown, and flashes what changes', async () => {
  const page = await openConsole(
    `window.reads = 0; window.cart = { items: 1, coupon: '' }; debug.watch('cart', () => (reads++, cart)); debug.watch('bad', () => missing);`,
  );
  assert.equal(await page.evaluate(() => window.reads), 0);
  await page.getByRole('radio', { name: 'Watch' }).click();
  await page.getByRole('treeitem', { name: 'items: 1' }).waitFor();
  await page.getByRole('treeitem', { name: /^bad threw: ReferenceError/ }).waitFor();
  await page.evaluate(() => void setInterval(() => window.cart.items++, 50));
  await eventually(async () => (await page.locator('.flash').allTextContents()).join(), /^\d+$/);
  const readsAfterClosing = await page.evaluate(async () => {
    window.overlay.close();
    window.reads = 0;
    await new Promise((resolve) => setTimeout(resolve, 300));
    return window.reads;
  });
  assert.equal(readsAfterClosing, 0);
});

it('the prompt awaits, remembers, knows $0 and $watch, and runs again as a number is dragged', async () => {
  const page = await openConsole(`debug.watch('n', () => 2);`, { body: '<h1>Title</h1>' });
  await enter(page, 'await Promise.resolve($watch.n) * 10');
  await eventually(() => said(page), ['› await Promise.resolve($watch.n) * 10\n20']);
  const from = await pointIn(page.getByRole('spinbutton'), 0.5);
  await dragMouse(page, from, { x: from.x - 20, y: from.y });
  await page.getByRole('spinbutton').press('ArrowUp');
  await eventually(() => said(page), ['› await Promise.resolve($watch.n) * 6\n12']);
  await enter(page, '1 +');
  await eventually(async () => (await said(page))[1], /SyntaxError/);
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  assert.equal(await page.getByRole('textbox').inputValue(), 'await Promise.resolve($watch.n) * 10');

  await page.getByRole('tab', { name: 'Inspect' }).click();
  await page.getByRole('treeitem', { name: /^h1/ }).click();
  await page.getByRole('tab', { name: 'Console' }).click();
  await enter(page, '$0.textContent');
  await eventually(async () => (await said(page))[2], '› $0.textContent\n"Title"');
});

it('under a CSP that forbids evaluation, the prompt says so', async () => {
  const page = await openConsole('', { headers: { 'content-security-policy': "default-src 'self'" } });
  await enter(page, '1');
  await eventually(async () => (await said(page)).join(), /Content Security Policy forbids/);
});

it('a held call waits for Continue, and a trace starts from the object view and stops in the tab', async () => {
  const page = await openConsole(
    `window.api = { load: async (id) => id, title: 'a' }; debug.trace(api, 'load', { hold: true });
    api.load(7).then((id) => (window.loaded = id)); console.log(api);`,
  );
  await page.getByText('1 held').waitFor();
  assert.equal(await page.evaluate(() => window.loaded), undefined);
  await button(page, 'Continue').click();
  await eventually(() => page.evaluate(() => window.loaded), 7);
  await page.locator('.object').click();
  await page.getByRole('treeitem', { name: /^title/ }).click();
  await button(page, 'Trace title').click();
  await page.evaluate(() => (window.api.title = 'b'));
  await eventually(
    async () => (await said(page)).slice(1).join(),
    /^load\(7\) → 7 \([\d.]+ ms\),title = "b"$/,
  );
  await button(page, 'Stop tracing title').click();
  assert.equal(await page.evaluate(() => Object.getOwnPropertyDescriptor(window.api, 'title').value), 'b');
});

it('a trace with debugger stops in the debugger before the call', async () => {
  const page = await openConsole(
    `window.api = { runs: 0, go() { this.runs++; } }; debug.trace(api, 'go', { debugger: true });`,
  );
  const session = await page.context().newCDPSession(page);
  let paused;
  session.on('Debugger.paused', (event) => (paused = event));
  await session.send('Debugger.enable');
  const call = page.evaluate(() => window.api.go());
  await eventually(() => !!paused);
  const runs = async () => (await session.send('Runtime.evaluate', { expression: 'api.runs' })).result.value;
  assert.equal(await runs(), 0);
  await session.send('Debugger.resume');
  await call;
  assert.equal(await runs(), 1);
});
