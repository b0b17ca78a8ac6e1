import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, overlayWindow } from '../../../support/app.js';
import { eventually, fingers, PHONE } from '../../../support/browser.js';
import { highlighted, inspect, pick, selectedName, treeItem } from './inspector.js';

const AT = (x, y, more = '') =>
  `position: absolute; left: ${x}px; top: ${y}px; width: 100px; height: 40px; box-sizing: border-box; margin: 0; ${more}`;
const box = (x, y, width = 100, height = 40) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];
const SPY = `window.heard = [];
  const spy = (view) => ['pointerdown', 'mousedown', 'click'].forEach((type) => view.document.addEventListener(type, () => heard.push(type), true));
  spy(window); addEventListener('load', () => frames[0] && spy(frames[0]))`;

it('whatever is under the pointer is picked, marked in its place, and not clicked', async () => {
  const page = await inspect({
    script: `${SPY}; addEventListener('load', () => frames[0].scrollTo(0, 500))`,
    body: `
      <div><template shadowrootmode="open"><div><template shadowrootmode="open">
        <button id="deep" style="${AT(20, 20)}"></button></template></div><slot></slot></template>
        <i id="slotted" style="${AT(20, 70)}">Slotted</i></div>
      <button id="disabled" disabled style="${AT(20, 120)}"></button>
      <button id="ignored" disabled style="${AT(20, 170, 'pointer-events: none')}"></button>
      <svg style="${AT(20, 220)}" viewBox="0 0 50 20"><rect id="shape" x="5" y="5" width="40" height="10"/></svg>
      <iframe style="position: absolute; left: 300px; top: 20px; width: 400px; height: 300px; border: 10px solid; padding: 6px; scale: 0.5; transform-origin: 0 0"
        srcdoc="<body style='height: 2000px'><button id='framed' style='${AT(40, 600)}'></button>"></iframe>
      <div style="position: fixed; inset: 0; pointer-events: none"></div>`,
  });
  for (const [name, corners] of Object.entries({
    'button#deep': box(20, 20),
    'i#slotted': box(20, 70),
    'button#disabled': box(20, 120),
    'button#ignored': box(20, 170),
    'rect#shape': box(30, 230, 80, 20),
    'button#framed': box(328, 78, 50, 20),
  })) {
    await pick(page, { x: corners[0][0] + 10, y: corners[0][1] + 10 });
    assert.deepEqual([await selectedName(page), await highlighted(page)], [name, corners]);
    assert.equal(await treeItem(page, name).getAttribute('aria-selected'), 'true');
  }
  assert.deepEqual(await page.evaluate(() => window.heard), []);
});

it('picking works in a modal, which stays open, and Escape only ends the picking', async () => {
  const page = await inspect({
    body: '<dialog id="modal" closedby="any"><button id="ok">OK</button></dialog>',
    script: 'modal.showModal()',
  });
  await pick(page, page.locator('#ok'));
  assert.equal(await selectedName(page), 'button#ok');
  await button(page, 'Pick an element').click();
  await page.keyboard.press('Escape');
  assert.deepEqual(
    [
      await page.locator('tl-page-catcher').count(),
      await overlayWindow(page).count(),
      await page.evaluate(() => window.modal.open),
    ],
    [0, 1, true],
  );
});

it('the highlight shows the box model, and follows scrolling and transforms', async () => {
  const style =
    'position: absolute; left: 190px; top: 190px; width: 80px; height: 80px; margin: 10px; padding: 8px; border: 2px solid';
  const page = await inspect({
    body: `<div style="height: 3000px"></div><div id="box" style="${style}"></div>`,
  });
  await pick(page, page.locator('#box'));
  const parts = await Promise.all(
    ['margin', 'border', 'padding', 'content'].map((part) => highlighted(page, part)),
  );
  assert.deepEqual(parts, [
    box(190, 190, 120, 120),
    box(200, 200, 100, 100),
    box(202, 202, 96, 96),
    box(210, 210, 80, 80),
  ]);

  await page.evaluate(() => (window.box.style.transform = 'scale(1.5)'));
  await eventually(() => highlighted(page), box(175, 175, 150, 150));
  await page.getByText('100×100, painted 150×150').waitFor();
  await page.evaluate(
    () => (Object.assign(window.box.style, { transform: '', rotate: '30deg' }), scrollTo(0, 100)),
  );
  await eventually(
    () => highlighted(page),
    [
      [232, 82],
      [318, 132],
      [268, 218],
      [182, 168],
    ],
  );
  await page.getByText('100×100, painted 136.6×136.6').waitFor();
});

it('arrow keys and buttons go to the parent, child and siblings, and the keyboard alone can pick', async () => {
  const page = await inspect({ body: '<ul><li id="a">A</li><li id="b">B</li></ul>' });
  await button(page, 'Pick an element').press('Enter');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  const names = [await selectedName(page)];
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowRight', 'ArrowDown']) {
    await page.keyboard.press(key);
    names.push(await selectedName(page));
  }
  for (const name of ['Next sibling', 'Previous sibling', 'Parent', 'First child', 'body']) {
    await button(page, name).click();
    names.push(await selectedName(page));
  }
  assert.deepEqual(names, ['li#a', 'li#b', 'li#b', 'ul', 'ul', 'li#a', 'li#b', 'li#a', 'ul', 'li#a', 'body']);
});

it('while picking, the wheel scrolls the pane under it, once', async () => {
  const page = await inspect({
    body: '<div id="pane" style="height: 200px; overflow: auto"><p style="height: 900px"></div><p style="height: 3000px">',
  });
  await button(page, 'Pick an element').click();
  const scrolled = () => page.evaluate(() => [window.pane.scrollTop, scrollY]);
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, 120);
  await eventually(scrolled, [120, 0]);
  await page.mouse.move(100, 500);
  await page.mouse.wheel(0, 50);
  await eventually(scrolled, [120, 50]);
});

it('a finger scrolls with a swipe, and picks with a tap', async () => {
  const page = await inspect({
    profile: PHONE,
    script: SPY,
    body: `<a id="far" href="/away" style="${AT(20, 300)}">Away</a><p style="height: 3000px">`,
  });
  await button(page, 'Pick an element').tap();
  await (await fingers(page)).swipe({ x: 200, y: 300 }, { x: 200, y: 100 });
  await eventually(() => page.evaluate(() => scrollY), 200);
  await page.touchscreen.tap(50, 120);
  await eventually(() => selectedName(page), 'a#far');
  assert.deepEqual(await page.evaluate(() => window.heard), []);
});

it('describe and elementAt see through shadow roots and frames, and never the overlay', async () => {
  const page = await inspect({
    head: '<style>body { margin: 0 } iframe { display: block; border: 0; width: 200px; height: 50px }</style>',
    body: `<main id="m" class="a b" style="width: 300.5px"><div><template shadowrootmode="open"><p style="margin: 0; height: 10px"></p></template></div>
      <iframe srcdoc="<body style='margin: 0; height: 20px'>"></iframe><iframe sandbox srcdoc="x"></iframe><iframe src="data:text/html,x"></iframe>
      <form style="margin: 0"><input name="children" type="hidden"><input name="id" type="hidden"></form></main>`,
  });
  assert.deepEqual((await page.evaluate(() => window.api.describe(window.m))).split('\n'), [
    'main#m.a.b 300.5×160',
    '  div 300.5×10 (shadow root)',
    '    p 300.5×10',
    '  iframe 200×50',
    '    html 200×20',
    '      head 0×0',
    '      body 200×20',
    '  iframe 200×50 (sandboxed)',
    '  iframe 200×50 (cross-origin)',
    '  form 300.5×0',
    '    input 0×0',
    '    input 0×0',
  ]);
  assert.equal(
    await page.evaluate(() => window.api.describe(document.body, { depth: 1 })),
    'body 1100×160\n  main#m.a.b 300.5×160',
  );
  const found = await page.evaluate(() =>
    [
      [5, 5],
      [5, 15],
      [5, 70],
      [900, 100],
      [-5, 5],
    ].map(([x, y]) => window.api.elementAt(x, y)?.localName),
  );
  assert.deepEqual(found, ['p', 'body', 'iframe', 'body', undefined]);
  await assert.rejects(
    page.evaluate(() => window.api.describe(null)),
    /describe: null is not an element/,
  );
  await pick(page, { x: 5, y: 70 });
  assert.equal(await treeItem(page, 'iframe (sandboxed)').getAttribute('aria-expanded'), null);
});
