import assert from 'node:assert/strict';
import { it } from 'node:test';
import { LOCAL_STORAGE } from '../../../../formats/page-edits-v1.js';
import { changes, launcher, openApp, publish } from '../../../../support/app.js';
import { eventually } from '../../../../support/browser.js';
import { CLOSED, factsOf, mark, openPage, placesOf, problems, set, shown, shows, snapshot } from './page.js';

it('an edit is made in the declaration that wins, and Reset leaves no trace', async () => {
  const page = await openPage({
    css: `* { margin: 0 } body { color: rgb(1, 2, 3); --gap: 6px }
      .a { padding: 1rem; border: 1px solid var(--c, red); border-bottom-width: 0; letter-spacing: 0.1em }
      @layer base { #one { padding: 0 } }
      .a { margin-inline: 4px; opacity: 0.5 !important; gap: var(--gap); & b { order: 1 } }
      @media (min-width: 100px) { .a { padding-top: 2px } }`,
    body: '<p class="a" id="one" style="opacity: 1"><b></b></p><p class="a" dir="rtl" style="font-size: 32px"></p>',
  });
  const before = await snapshot(page);
  const { origin, written, shared } = await factsOf(page, '#one', 'padding-left');
  assert.deepEqual([origin.label, written, shared], ['.a', '1rem', 2]);
  assert.equal((await factsOf(page, 'b', 'color')).inheritedFrom, 'body');
  assert.equal((await factsOf(page, 'b', 'font-weight')).origin.kind, 'browser');
  assert.deepEqual((await factsOf(page, '#one', 'gap')).variables, [
    { name: '--gap', value: '6px', path: undefined, holder: 'body' },
  ]);

  for (const [selector, property, value, expected] of [
    ['#one', 'padding', '5px 7px', '5px 7px | 5px 7px'],
    ['#one', 'margin-left', '9px', '9px | 4px'],
    ['#one', 'margin-top', '3px', '3px | 3px'],
    ['#one', 'opacity', '0.2', '0.2 | 0.2'],
    ['#one', 'row-gap', '1px', '1px | 1px'],
    ['#one', 'border-top-width', '4px', '4px | 4px'],
    ['#one', 'letter-spacing', '4px', '4px | 8px'],
    ['#one', 'color', 'blue', 'rgb(0, 0, 255) | rgb(0, 0, 255)'],
    ['b', 'order', '5', '5'],
    ['body', '--gap', '11px', '11px'],
  ]) {
    await set(page, selector, property, value);
    assert.equal(await shown(page, selector.replace('#one', '.a'), property), expected, property);
  }
  assert.equal(await shown(page, '#one', 'column-gap'), '11px');
  assert.equal(await shown(page, 'body', 'margin-top'), '0px');
  const made = await changes(page);
  assert.equal(made['Page edits/@media (min-width: 100px)/.a/padding-top'], '5px');
  assert.equal(made['Page edits/.a/margin-inline-start'], '9px');
  assert.equal(made['Page edits/.a b/order'], '5');
  const place = (await placesOf(page)).find(({ property }) => property === 'row-gap');
  assert.deepEqual(
    [place.seen, place.rule.selector, place.rule.index],
    [{ property: 'gap', value: 'var(--gap)' }, '.a', 0],
  );

  await page.reload();
  await shows(page, '.a', 'border-top-width', '4px | 4px');
  assert.deepEqual(await changes(page), Object.fromEntries(Object.entries(made).sort()));
  await page.evaluate(() => window.tweakStore.reset());
  assert.deepEqual(await snapshot(page), before);
  assert.equal(await shown(page, '#one', 'border-top'), '1px solid rgb(255, 0, 0)');
  await eventually(
    () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('edit'))),
    [],
  );
});

it('a drag is one undo step, and a part goes into the edit of its shorthand', async () => {
  const page = await openPage({ css: '.a { padding: 1rem; margin: 0 }', body: '<p class="a"></p>' });
  await page.evaluate(() => {
    for (const size of [17, 16, 20]) window.edits.setStyle(window.$('p'), 'padding', `${size}px`);
    window.edits.setStyle(window.$('p'), 'margin-top', '2px');
    window.steps.endGesture();
  });
  await set(page, 'p', 'padding-left', '3px');
  assert.equal((await changes(page))['Page edits/.a/padding'], '20px 20px 20px 3px');
  assert.equal((await factsOf(page, 'p', 'padding-left')).edit, '3px');
  await page.evaluate(() => window.edits.resetStyle(window.$('p'), 'padding-top'));
  assert.equal(await shown(page, 'p', 'padding'), '16px 20px 20px 3px');
  await page.evaluate(() => [1, 2, 3].forEach(() => window.steps.undo()));
  assert.deepEqual(await changes(page), {});
  await shows(page, 'p', 'padding', '16px');
  await set(page, 'p', 'padding', '16px');
  assert.deepEqual(await changes(page), {});
});

it('an edit follows a hot update, is kept while its rule is gone, and ends once the source has it', async () => {
  const page = await openPage({ css: '.a { padding: 1rem; color: red }', body: '<p class="a"></p>' });
  const update = (css) =>
    page.evaluate(async (text) => {
      await (document.querySelector('style').textContent = text);
      return getComputedStyle(window.$('p')).padding;
    }, css);
  await set(page, 'p', 'padding', '24px');
  await set(page, 'p', 'color', '#0000ff');
  await shows(page, 'p', 'padding', '24px');
  assert.equal(await update('.a { padding: 2px; color: red }'), '24px');
  await update('.b { padding: 2px }');
  assert.deepEqual(await problems(page), Array(2).fill('its target is not on this page'));
  await update('.a { padding: 1.5rem; color: blue }');
  await eventually(() => changes(page), {});
  assert.equal(await update('.a { padding: 3px }'), '3px');
});

it('edits reach shadow roots, late components and inserted rules, under a strict CSP', async () => {
  const page = await openPage({
    headers: { 'content-security-policy': "default-src 'self'" },
    head: `<link rel="stylesheet" href="${publish('/empty.css', '')}">`,
    body: '<x-card></x-card><x-card></x-card><p></p><i></i>',
    script: `
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(':host { order: 1 } b { order: 2 }');
      window.start = () => {
        customElements.define('x-card', class extends HTMLElement {
          connectedCallback() { Object.assign(this.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [sheet], innerHTML: '<b></b>' }); }
        });
        document.styleSheets[0].insertRule('.css-1x2y3z { order: 3 }');
        $('p').className = 'css-1x2y3z';
      };`,
  });
  await page.evaluate(() => window.start());
  for (const selector of ['x-card', 'x-card >>> b', 'p', 'i']) await set(page, selector, 'order', '7');
  assert.equal((await factsOf(page, 'x-card >>> b', 'order')).shared, 2);
  await page.reload();
  await shows(page, 'i', 'order', '7');
  await page.evaluate(() => window.start());
  await shows(page, 'x-card, b, p', 'order', '7 | 7 | 7 | 7 | 7');
  assert.deepEqual(page.warnings, []);
});

it('an inline edit outlasts a re-render, and a library’s rule is left alone', async () => {
  const library = publish('/node_modules/ui/ui.css', '.btn { padding: 1px } .m { margin: 1px !important }');
  const row = `<i ${mark('i-1')} style="order: 1"></i>`;
  const page = await openPage({
    head: `<link rel="stylesheet" href="${library}">`,
    css: '.buy { color: red }',
    body: `<main>${row}${row}<i ${mark('i-2')} style="order: 1 !important"></i></main><a class="btn buy m"></a><a class="btn m"></a>`,
  });
  await set(page, 'i', 'order', '4');
  await set(page, 'i:last-child', 'order', '5');
  await page.evaluate(
    (more) => (window.$('main').innerHTML = more),
    (await page.evaluate(([one]) => one.repeat(3), [row])) +
      `<i ${mark('i-2')} style="order: 1 !important"></i>`,
  );
  await shows(page, 'i', 'order', '4 | 4 | 4 | 5');
  await set(page, '.buy', 'padding', '8px');
  await set(page, '.buy', 'margin', '8px');
  assert.equal(await shown(page, '.btn', 'padding'), '8px | 1px');
  assert.equal(await shown(page, '.btn', 'margin'), '8px | 1px');
  assert.equal((await changes(page))['Page edits/.buy/padding'], '8px');
  await page.locator('i').evaluateAll((all) => all.slice(0, 3).forEach(({ style }) => (style.order = 4)));
  await eventually(async () => Object.values(await changes(page)).sort(), ['5', '8px', '8px']);
});

it('forced states show their rules, which can be edited, and leave nothing behind', async () => {
  const page = await openPage({
    css: `a { order: 1; &:hover { order: 2 } } .hover\\:x:not(:hover) { top: 1px } p:hover a { left: 2px }
      p:focus-within { order: 3 } a:focus-visible { right: 4px } a:active { bottom: 5px }`,
    body: '<p style="margin-top: 99px"><a class="hover:x"></a></p><p><a class="hover:x"></a></p>',
  });
  const before = await snapshot(page);
  const force = (states) => page.evaluate((all) => window.edits.force(window.$('a'), all), states);
  await force(['hover', 'focus', 'active']);
  assert.equal(await shown(page, 'a', 'inset'), 'auto 4px 5px 2px | 1px auto auto');
  assert.equal(await shown(page, 'p', 'order'), '3 | 0');
  await set(page, 'a', 'order', '9');
  assert.equal(await shown(page, 'a', 'order'), '9 | 1');
  assert.deepEqual(await changes(page), { 'Page edits/a:hover/order': '9' });
  assert.equal((await placesOf(page))[0].rule.selector, 'a:hover');
  await force([]);
  assert.equal(await shown(page, 'a', 'order'), '1 | 1');
  await page.evaluate(() => window.tweakStore.reset());
  assert.deepEqual(await snapshot(page), before);
});

it('stored edits of each sort are in force and counted with the window closed', async () => {
  const page = await openApp({
    script: CLOSED,
    before: `Object.assign(localStorage, ${JSON.stringify(LOCAL_STORAGE)})`,
    head: '<style>.title[data-v-1a2b3c4d] { order: 1 } @layer utilities { .order-1 { order: 1 } }</style>',
    body: `<h1 class="title" data-v-1a2b3c4d></h1><h2 class="order-1" ${mark('h2-1')}>Old</h2><h3>Plain</h3>`,
  });
  await shows(page, 'h1, h2, h3', 'order', '2 | 3 | 4');
  assert.equal(await shown(page, 'h2', 'opacity'), '0.5');
  assert.equal(await shown(page, 'h2', 'top'), '1px');
  await page.getByText('New').waitFor();
  await eventually(() => launcher(page).textContent(), /5/);
});
