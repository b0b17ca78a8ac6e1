import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { computed, diffLines, pickInInspect, setStyle } from '../../../components/tools/inspect/inspector.js';
import { axeViolations, button, launcher, typeInto } from '../../../support/app.js';
import { eventually, newProfile, visit } from '../../../support/browser.js';
import { INDEX, serveProject } from '../../../support/dev-server.js';
import { notePaints, paintedValues, recordings } from '../../../support/painted-values.js';

const row = (page, path) => page.locator(`[data-path="CSS variables/${path}"]`);
const entry = (page, path) => row(page, path).locator('#control');
const edits = (page) =>
  page
    .evaluate(() => Object.keys(localStorage).flatMap((key) => key.split(':edit:')[1] ?? []))
    .catch(() => ['reloading']);

async function open(t, files, html) {
  const app = await serveProject(t, { 'index.html': INDEX + html, 'main.js': '', ...files });
  const page = await visit(await newProfile({ viewport: { width: 1100, height: 1400 } }), String(app.url));
  return { app, page };
}

async function search(page, text) {
  await launcher(page)
    .or(page.getByRole('tab', { name: 'Tweaks' }))
    .waitFor();
  if (await launcher(page).isVisible()) await launcher(page).click();
  await page.getByRole('tab', { name: 'Tweaks' }).click();
  await page.getByRole('searchbox').fill(text);
}

it('three channels get a color picker, which writes them as they were written', async (t) => {
  const css = (
    brand,
    tint,
  ) => `:root { --brand: ${brand}; --ink: 13, 110, 253; --tint: ${tint}; --axis: 1, 0, 0 }
    p { --own: var(--ink); color: hsl(var(--brand) / 1); outline-color: rgba(var(--own), .5); fill: oklch(var(--tint)) }`;
  const files = {
    'a.css': css('222.2 84% 4.9%', '70% 0.1 200'),
    'public/bootstrap.min.css': readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css', 'utf8'),
  };
  const links = '<link rel="stylesheet" href="/bootstrap.min.css"><link rel="stylesheet" href="/a.css">';
  const { app, page } = await open(t, files, `${links}<p>Text</p><b class="bg-primary bg-opacity-50">B</b>`);
  await search(page, '--bs-primary-rgb');
  await typeInto(entry(page, '--bs-primary-rgb'), '#ff8000');
  assert.equal(await entry(page, '--bs-primary-rgb').inputValue(), '255, 128, 0');
  assert.equal(await computed(page.locator('b.bg-primary'), 'background-color'), 'rgba(255, 128, 0, 0.5)');
  await typeInto(entry(page, '--bs-primary-rgb'), '1 2 3');
  assert.equal(await entry(page, '--bs-primary-rgb').inputValue(), '1, 2, 3');
  await typeInto(entry(page, '--bs-primary-rgb'), '#ff800080');
  await page.getByText('It holds no opacity').waitFor();
  await button(page, 'Reset all').click();

  await search(page, '--ink');
  await button(page, 'Pick --ink').waitFor();
  await search(page, '--axis');
  await row(page, '--axis').locator('tl-text-field').waitFor();
  await search(page, '--tint');
  await typeInto(entry(page, '--tint'), 'oklch(0.5 0.2 30)');
  await search(page, '--brand');
  await button(page, 'Pick --brand').click();
  await typeInto(page.getByRole('spinbutton', { name: 'L', exact: true }), '50');
  assert.equal(await page.getByRole('slider', { name: 'Alpha' }).count(), 0);
  assert.deepEqual(await axeViolations(page), []);
  assert.equal(await computed(page.locator('body > p'), 'color'), 'rgb(20, 84, 235)');
  await button(page, 'Save to source').click();
  await eventually(() => app.read('a.css'), css('222.2 84% 50%', '50% 0.2 30'));

  await pickInInspect(page, page.locator('body > p'));
  await button(page, '--brand').first().click();
  await button(page, 'Pick --brand').waitFor();
});

it('variables of the body, a rule, a nested rule, a module, a shadow root and @property are listed, and saved', async (t) => {
  const files = (n) => ({
    'a.CSS': `body { --page: ${n}px } .card { --pad: ${n}rem; --tw-x: 1; .title { --size: ${n} } }
      @property --turn { syntax: '<angle>'; inherits: false; initial-value: ${n}deg } .title { rotate: var(--turn) }`,
    'Box.module.css': `.box { --edge: ${n}px }`,
    'main.js': `import styles from './Box.module.css';
      const css = String.raw;
      const text = css\`:host { --inner: ${n}px }\`;
      document.querySelector('.card').classList.add(styles.box);
      customElements.define('my-chip', class extends HTMLElement {
        connectedCallback() { this.attachShadow({ mode: 'open' }).innerHTML = '<style>' + text + '</style>Chip'; }
      });`,
  });
  const html =
    '<link rel="stylesheet" href="/a.CSS"><div class="card"><p class="title">Title</p></div><my-chip></my-chip><my-chip></my-chip>' +
    '<nextjs-portal><template shadowrootmode="open"><style>:host { --tool: 1 }</style></template></nextjs-portal>';
  const { app, page } = await open(t, files(1), html);
  const paths = [
    'body/--page',
    '.card/--pad',
    '.card .title/--size',
    '.box (Box)/--edge',
    'in <my-chip> :host/--inner',
    '@property/--turn',
  ];
  await search(page, '--');
  await row(page, '@property/--turn').waitFor();
  const listed = await page
    .locator('[data-path]')
    .evaluateAll((all) => all.map(({ dataset }) => dataset.path));
  assert.deepEqual(listed.sort(), paths.map((path) => `CSS variables/${path}`).sort());
  for (const path of paths) await typeInto(entry(page, path), '2');
  const shown = () =>
    Promise.all([
      ...['--page', '--pad', '--size', '--edge', 'rotate'].map((name) =>
        computed(page.locator('p.title'), name),
      ),
      computed(page.locator('my-chip').first(), '--inner'),
      computed(page.locator('my-chip').last(), '--inner'),
    ]).catch(String);
  const edited = ['2px', '2rem', '2', '2px', '2deg', '2px', '2px'];
  assert.deepEqual(await shown(), edited);
  await page.evaluate(() => document.body.append(document.createElement('my-chip')));
  assert.deepEqual(await shown(), edited);
  await button(page, 'Save to source').click();
  await page.getByText('Wrote 6 values', { exact: true }).waitFor();
  for (const [name, text] of Object.entries(files(2))) assert.equal(app.read(name), text);
  await eventually(() => edits(page), []);
  await eventually(shown, edited);

  // The picked element's row is the same edit.
  await pickInInspect(page, page.locator('div.card'), [0.5, 0.5]);
  await button(page, '--turn').click();
  await page.getByRole('radio', { name: '--turn' }).click();
  await setStyle(page, 'rotate', '9');
  await setStyle(page, '--size', '3');
  await eventually(
    async () => (await edits(page)).sort(),
    ['CSS variables/.card .title/--size', 'CSS variables/@property/--turn'],
  );
  await eventually(async () => (await diffLines(page)).join(), /\+ .*--size: 3/);
});

it('a reload never paints the default of an edited variable or style, and a reset brings it back', async (t) => {
  const files = {
    'a.css': '@layer base { :root { --gap: 4px } } p { padding: 1px 2px }',
    'b.css': 'p { --late: 1 }',
  };
  const html = '<link rel="stylesheet" href="/a.css"><p style="opacity: 0.9">Text</p>';
  const { page } = await open(t, { ...files, 'main.js': "import './b.css'" }, html);
  const text = page.locator('body > p');
  await search(page, '--');
  await typeInto(entry(page, '--gap'), '9');
  await typeInto(entry(page, 'p/--late'), '5');
  await pickInInspect(page, text);
  await setStyle(page, 'padding-top', '7px');
  await setStyle(page, 'opacity', '0.5');
  await eventually(() => recordings(page), 4);
  await notePaints(page, 'p', ['--gap', 'padding', 'opacity', '--late']);
  await page.reload();
  await search(page, '--');
  await entry(page, '--gap').waitFor();
  const early = '9px | 7px 2px 1px | 0.5 | ';
  const painted = async () => (await paintedValues(page)).filter((value) => value !== early);
  await eventually(painted, [`${early}5`]);

  await button(page, 'Reset all').click();
  await eventually(painted, [`${early}5`, '4px | 1px 2px | 0.9 | 1']);
  await eventually(() => recordings(page), 0);
  assert.deepEqual([await page.evaluate(() => /-styles=/.test(document.cookie)), page.warnings], [false, []]);
});
