import assert from 'node:assert/strict';
import { it } from 'node:test';
import { axeViolations, button, clipboard, typeInto } from '../../../support/app.js';
import { eventually, painted } from '../../../support/browser.js';
import { countWork, liveWork } from '../../../support/live-work.js';
import { inspect, pick, selectedName, showView, treeItem, treeLines } from './inspector.js';

const SHOP = {
  head: '<style>.buy { font: 14px/20px serif !important; color: #fff; background: #6d5efc; border: 0; width: 120px; height: 40px }</style>',
  body: '<main><p><button class="buy">Other</button></p><p><button class="buy" title="Now" style="margin-top: 3px">\n  Buy <b>it</b></button></p></main>',
};
const field = (page, name, role = 'textbox') => page.getByRole(role, { name, exact: true });
const copied = async (page, what) => {
  await button(page, `Copy ${what}`).click();
  await page.getByText(new RegExp(`${what} copied`, 'i')).waitFor();
  return clipboard(page);
};

it('the tree is live, works by keyboard, and shows the page as text', async () => {
  const page = await inspect({ body: '<main style="width: 50px; height: 10.5px"></main>' });
  const names = async () => (await treeLines(page, 'Elements')).map((line) => line.split(' ')[0]);
  assert.deepEqual(await names(), ['html', 'head', 'body', 'main']);
  await treeItem(page, 'main 50×10.5').click();
  await page.evaluate(() => {
    const child = Object.assign(document.createElement('p'), { id: '<img>', textContent: '<img src=x>' });
    document.querySelector('main').append(child);
  });
  await eventually(() => treeItem(page, 'main').getAttribute('aria-expanded'), 'false');
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  assert.equal(await selectedName(page), 'p#<img>');
  await treeItem(page, '<img src=x>').waitFor();
  assert.equal(await page.locator('img').count(), 0);
  for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  assert.deepEqual([await selectedName(page), await names()], ['main', ['html', 'head', 'body', 'main']]);
});

it('among 20,000 siblings, search finds one by selector or text, and few rows exist', async () => {
  const script = `document.body.innerHTML = '<p>Row</p>'.repeat(15000) + '<p id="odd">The Needle</p>' + '<p>Row</p>'.repeat(4999);
    document.body.lastChild.attachShadow({ mode: 'open' }).innerHTML = '<u>needle (too)</u>'`;
  const page = await inspect({ script, head: '<style>p { display: none }</style>' });
  const search = page.getByRole('searchbox', { name: 'Selector or text' });
  for (const [query, count] of [
    ['body > p', '20,000 results'],
    ['needle (', '1 result'],
    ['NEEDLE', '2 results'],
    ['p + #odd', '1 result'],
  ]) {
    await search.fill(query);
    await page.getByText(count, { exact: true }).waitFor();
    assert.ok((await page.getByRole('treeitem').count()) < 60);
  }
  await treeItem(page, 'p#odd').click();
  await button(page, 'Clear search').click();
  await eventually(
    () => page.getByRole('tree', { name: 'Elements' }).getByRole('treeitem', { selected: true }).innerText(),
    /The Needle/,
  );
  await page.getByRole('tree').press('End');
  await treeItem(page, '4,900 later').click();
  await page.getByRole('tree').press('End');
  await treeItem(page, '4,700 later').waitFor();
});

it('the details give the box, role, name, contrast and computed styles', async () => {
  const page = await inspect(SHOP);
  await pick(page, { x: 15, y: 85 });
  await page.getByRole('group', { name: 'margin 3 0 0 0' }).waitFor();
  assert.deepEqual(await page.locator('dd').allInnerTexts(), ['120×40', 'button', 'Buy it']);
  await page.locator('[data-property=color]').getByText('4.5:1 AA').waitFor();
  assert.equal(await field(page, 'font-family').inputValue(), 'serif');
  await button(page, 'Computed').click();
  await page.getByRole('searchbox', { name: 'Filter styles' }).fill('box-siz');
  assert.equal(await field(page, 'box-sizing').inputValue(), 'border-box');
  assert.deepEqual(await axeViolations(page), []);
});

it('edits are made in place, listed, copied, and undone one by one back to the very markup', async () => {
  const page = await inspect(SHOP);
  const markup = () => page.locator('main').evaluate((main) => main.innerHTML.replace('3px;"', '3px"'));
  const original = await markup();
  await pick(page, { x: 15, y: 85 });
  await field(page, 'font-size', 'spinbutton').press('ArrowUp');
  await field(page, 'line-height', 'spinbutton').press('ArrowUp');
  await field(page, 'line-height', 'spinbutton').press('ArrowDown');
  await typeInto(field(page, 'color'), '#000');
  await typeInto(field(page, 'Add style'), 'outline: 1px solid;');
  await typeInto(field(page, 'Text'), '<b>Get');
  await typeInto(field(page, 'class'), 'buy big');
  await typeInto(field(page, 'Add attribute'), 'data-x="a=b"');
  await button(page, 'Remove title').click();
  const target = page.locator('.big');
  assert.deepEqual(
    await target.evaluate((one) => [
      getComputedStyle(one).fontSize,
      one.textContent,
      one.dataset.x,
      one.title,
    ]),
    ['15px', '\n  <b>Get it', 'a=b', ''],
  );

  assert.equal(
    await copied(page, 'CSS'),
    '.buy {\n  font-size: 15px;\n  color: #000;\n  outline: 1px solid;\n}\n',
  );
  assert.equal(await copied(page, 'selector'), 'button.buy.big');
  assert.match(
    await copied(page, 'description'),
    /^Element: button.buy.big\nText: "<b>Get"\nSize: 120×40\nPage: http.*\nEdits:\n- font-size: 14px → 15px\n/,
  );

  await button(page, '7 changed').click();
  await button(page, 'Undo color').click();
  assert.deepEqual(
    await target.evaluate((one) => [getComputedStyle(one).color, getComputedStyle(one).fontSize]),
    ['rgb(255, 255, 255)', '15px'],
  );
  for (const name of ['outline', 'font-size', 'text', 'class', 'data-x'])
    await button(page, `Undo ${name}`).click();
  await button(page, 'Undo title').click();
  const sorted = (html) => html.replace(' title="Now"', '');
  assert.deepEqual([sorted(await markup()), await page.getByTitle('Now').count()], [sorted(original), 1]);
});

it('a bad edit names its cause and changes nothing, under a strict CSP too', async () => {
  const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
  const page = await inspect({ headers, body: '<h1>Title</h1>' });
  await pick(page, { x: 30, y: 35 });
  for (const [label, text, message] of [
    ['Add style', 'colour: red', '"colour" is not a CSS property'],
    ['Add style', 'top: 1px; color: red', 'The browser refuses'],
    ['Add style', 'content: "open', 'The browser refuses'],
    ['Add attribute', 'a b=1', 'not a valid attribute name'],
    ['Add attribute', 'onclick=go()', 'TrustedScript'],
  ]) {
    await typeInto(field(page, label), text);
    await page.getByText(message).waitFor();
  }
  assert.equal(await page.locator('h1').evaluate((heading) => heading.outerHTML), '<h1>Title</h1>');
  await typeInto(field(page, 'Add attribute'), 'style=opacity: 0.5');
  assert.equal(await page.locator('h1').evaluate((heading) => getComputedStyle(heading).opacity), '0.5');
});

it('selectors are escaped, and say which shadow root they are in', async () => {
  const page = await inspect({
    body: '<div id="1*/x"><template shadowrootmode="open"><p class="md:w-1/2" style="padding: var(--p, 9px)">A</p></template></div>',
  });
  await pick(page, page.locator('p', { hasText: /^A$/ }));
  await typeInto(field(page, 'Add style'), 'padding-top: 1px');
  assert.equal(
    await copied(page, 'CSS'),
    '/* Inside #\\31 \\*\\/x */\np.md\\:w-1\\/2 {\n  padding-top: 1px;\n}\n',
  );
  await button(page, '1 changed').click();
  await button(page, 'Undo padding-top').click();
  assert.equal(
    await page.locator('p', { hasText: /^A$/ }).evaluate((one) => getComputedStyle(one).padding),
    '9px',
  );
});

it('a node that is removed while selected says so, and is let go', async () => {
  const page = await inspect({ body: '<main><h1>Gone</h1></main>' });
  await pick(page, { x: 30, y: 35 });
  await field(page, 'font-size', 'spinbutton').press('ArrowUp');
  await typeInto(field(page, 'Text'), 'Edited');
  await page.evaluate(() => {
    window.weak = new WeakRef(document.querySelector('h1'));
    window.weak.deref().remove();
  });
  await page.getByText('h1 was removed from the page').waitFor();
  const session = await page.context().newCDPSession(page);
  await eventually(async () => {
    await session.send('HeapProfiler.collectGarbage');
    return page.evaluate(() => !window.weak.deref());
  });
  assert.match(await copied(page, 'CSS'), /^main > h1 \{/);
});

it('it changes nothing in the page by looking, and does nothing once its tab is left', async () => {
  const script = 'window.records = []; window.watcher = new MutationObserver((all) => records.push(...all))';
  const page = await inspect({ ...SHOP, script, before: countWork });
  await page.evaluate(() =>
    window.watcher.observe(document, { subtree: true, childList: true, attributes: true }),
  );
  await pick(page, { x: 15, y: 85 });
  for (const view of ['Components', 'Objects', 'Colors']) {
    await showView(page, view);
    await painted(page);
    assert.deepEqual(await axeViolations(page), [], view);
  }
  assert.equal(await page.evaluate(() => (window.watcher.disconnect(), window.records.length)), 0);
  await page.evaluate(() => window.overlay.open('info'));
  await eventually(() => liveWork(page), ['ResizeObserver']);
});
