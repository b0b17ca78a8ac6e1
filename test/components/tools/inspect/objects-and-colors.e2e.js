import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button } from '../../../support/app.js';
import { eventually } from '../../../support/browser.js';
import { inspect, pick, selectedName, showView, treeItem, treeLines } from './inspector.js';

it('objects open from window and from the element; getters wait for a click; primitives are edited', async () => {
  const script = `window.runs = 0; window.zoo = { count: 1, get lazy() { return ++runs; }, get bad() { throw new Error('nope'); } }; zoo.self = zoo`;
  const page = await inspect({ script, body: '<h1 title="Old">Title</h1>' });
  await showView(page, 'Objects');
  await page.getByRole('searchbox').fill('zoo');
  await treeItem(page, 'zoo:').click();
  const lines = () => treeLines(page, 'Window');
  assert.deepEqual(await lines(), [
    'window: Window',
    'zoo: {…} Trace',
    'count: 1',
    'self: ↻ circular: zoo',
    'lazy: (…)',
    'bad: (…)',
  ]);
  assert.equal(await page.evaluate(() => window.runs), 0);
  await treeItem(page, 'lazy:').click();
  await treeItem(page, 'bad:').click();
  assert.deepEqual((await lines()).slice(4), ['lazy: 1', 'bad: (…) Error: nope']);

  await treeItem(page, 'count:').click();
  await page.getByRole('textbox').fill('seven');
  await page.keyboard.press('Enter');
  await page.getByText('Type a number').waitFor();
  await page.getByRole('textbox').fill('7');
  await page.keyboard.press('Enter');
  assert.deepEqual(await page.evaluate(() => [window.zoo.count, window.runs]), [7, 1]);

  await pick(page, { x: 30, y: 35 });
  await showView(page, 'Element');
  await page.getByRole('searchbox').fill('title');
  await treeItem(page, /^title:/).click();
  await treeItem(page, 'title: "Old"').click();
  await page.getByRole('textbox').fill('New');
  await page.keyboard.press('Enter');
  assert.equal(await page.locator('h1').getAttribute('title'), 'New');
});

it('colors are counted, near-duplicates and weak text are found, and images are not guessed at', async () => {
  const page = await inspect({
    head: '<style>body { color: #000 } .note::before { content: "!"; color: #00f }</style>',
    body: `
      <p id="faint" style="color: #777">Faint</p><p style="color: #767676">Enough</p><p style="color: #767676">Enough</p>
      <h1 style="color: #888">Large</h1><p id="faded" style="opacity: 0.3">Faded</p><p hidden style="color: #f0f">Hidden</p>
      <div><template shadowrootmode="open"><div style="background: #000"><slot></slot></div></template><span id="slotted" style="color: #333">Dark</span></div>
      <div style="background: linear-gradient(#111, #222)"><p id="gradient" style="color: #fff">Hero</p></div>
      <div style="position: relative"><canvas style="position: absolute; width: 100%; height: 100%"></canvas><p id="photo" style="position: relative; color: #fff">Caption</p></div>
      <p class="note" style="border-top: 1px solid color(display-p3 0 1 0)"></p>`,
  });
  await showView(page, 'Colors');
  await treeItem(page, 'Near-duplicates').click();
  await treeItem(page, 'Text over an image').click();
  const lines = (await treeLines(page, 'Colors')).map((line) => line.replace(/ [\d.]+×[\d.]+$/, ''));
  assert.deepEqual(lines.slice(0, 9), [
    'Text that fails WCAG AA 3',
    '1.6:1 #333333 on #000000 1',
    '2.1:1 #b3b3b3 on #ffffff 1',
    '4.4:1 #777777 on #ffffff 1',
    'Text over an image, not judged 2',
    'p#gradient Hero',
    'p#photo Caption',
    'Near-duplicates 1',
    '#777777 ≈ #767676 1',
  ]);
  for (const line of ['#767676 2', '#0000ff 1', '#111111 1', 'color(display-p3 0 1 0) 1'])
    assert.ok(lines.includes(line), line);
  assert.ok(!lines.some((line) => line.includes('#ff00ff')));

  await treeItem(page, 'p#photo').click();
  await eventually(() => selectedName(page), 'p#photo');
  await page.locator('[data-property=color]').getByText('over an image').waitFor();
  await showView(page, 'Colors');
  await treeItem(page, '4.4:1').click();
  await treeItem(page, 'p#faint').click();
  await page.locator('[data-property=color]').getByText('4.4:1 fails AA').waitFor();
  assert.equal(await button(page, 'Copy selector').isEnabled(), true);
});
