import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { bin } from '../../../../scripts/project.js';
import { eventually, newProfile, visit } from '../../../support/browser.js';
import { IMPORT, serveProject } from '../../../support/dev-server.js';
import { project } from '../../../support/project.js';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page, name) => page.getByRole('spinbutton', { name, exact: true });
const rows = (page) => page.locator('[data-path]').evaluateAll((all) => all.map((row) => row.dataset.path));
const savedEdits = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.includes(':edit:'))
      .map((key) => key.split(':edit:')[1]),
  );

async function openPanel(url, context) {
  const page = await visit(context ?? (await newProfile()), String(url));
  await button(page, 'Open Tweaklens').click();
  await page.getByRole('searchbox').waitFor();
  return page;
}

it('the plugin is the whole set-up: tune, save to source through a reload, and see what was written', async (t) => {
  const source = (gap, y, named = 'N + 0') =>
    `${IMPORT} import './a.css';\nconst N = 1;\nwindow.gap = tweak.int('Gap', ${gap}).value;\ntweak.int('Named', ${named});\ntweak.shadow('S', { y: ${y} });`;
  const app = await serveProject(t, { 'main.js': source(8, 4), 'a.css': ':root { --pad: 4px }' });
  const page = await openPanel(app.url);
  for (const name of ['Gap', 'Named', 'Y']) await field(page, name).press('ArrowUp');

  await Promise.all([page.waitForEvent('load'), button(page, 'Save Y').click()]);
  await page.getByText('S/Y = 5 main.js:5').waitFor();
  assert.equal(app.read('main.js'), source(8, 5));
  await button(page, 'CSS variables').click();
  await field(page, '--pad').press('Shift+ArrowUp');
  await Promise.all([page.waitForEvent('load'), button(page, 'Save to source').click()]);
  await page.getByText('Wrote 2 values, skipped 1').waitFor();
  await page.getByText('Named: its default is computed (main.js:4)').waitFor();
  assert.deepEqual(
    [app.read('main.js'), app.read('a.css'), await page.evaluate(() => window.gap)],
    [source(9, 5), ':root { --pad: 5px }', 9],
  );
  await eventually(() => savedEdits(page), ['Named']);

  await page.getByText('Replace N + 0 there with 2?').waitFor();
  await Promise.all([page.waitForEvent('load'), button(page, 'Replace the default of Named').click()]);
  await page.getByText('Wrote 3 values', { exact: true }).waitFor();
  assert.equal(app.read('main.js'), source(9, 5, 2));
  await eventually(() => savedEdits(page), []);

  await page.getByRole('tab', { name: 'Info' }).click();
  await eventually(
    async () => (await page.locator('dl').innerText()).replace(/\s+/g, ' '),
    /^Version 1\.4\.0 Mode development Commit/,
  );
  assert.deepEqual(page.warnings, []);
});

it('hot reload keeps edits, shows new defaults, drops deleted tweaks, and doubles nothing', async (t) => {
  const tweaks = (...lines) => `${IMPORT}\n${lines.join('\n')}`;
  const app = await serveProject(
    t,
    {
      'main.js':
        "import './card.js'; import { mountOverlay } from 'tweaklens/overlay'; mountOverlay({ theme: 'dark' }); window.heard = [];",
      'card.js':
        "import { a } from './tweaks.js'; a.subscribe((value) => window.heard?.push(value)); import.meta.hot.accept();",
      'tweaks.js': tweaks(
        "export const a = tweak.int('A', 1);",
        "tweak.int('B', 2);",
        "tweak.int('Gone', 0);",
        "for (const n of [1, 2]) tweak.int('N' + n, 0);",
        "(window.late = () => tweak.int('Late', 0));",
      ),
    },
    { options: { theme: 'light', info: { Team: 'Web' } } },
  );
  const page = await openPanel(app.url);
  await page.evaluate(() => void window.late());
  await field(page, 'A').press('Shift+ArrowUp');
  app.write({
    'tweaks.js': tweaks(
      "export const a = tweak.int('A', 1);",
      "tweak.int('B', 9, { min: 0, max: 12 });",
      "for (const n of [1]) tweak.int('N' + n, 0);",
    ),
  });
  await eventually(() => rows(page), ['A', 'B', 'N1']);
  assert.deepEqual(
    [
      await field(page, 'A').inputValue(),
      await field(page, 'B').inputValue(),
      await field(page, 'B').getAttribute('aria-valuemax'),
    ],
    ['11', '9', '12'],
  );
  await page.evaluate(() => (window.heard = []));
  await field(page, 'A').press('ArrowUp');
  assert.deepEqual(await page.evaluate(() => window.heard), [12]);
  assert.equal(await page.locator('tl-overlay').count(), 1);
  assert.equal(await page.locator('.stage').evaluate((stage) => stage.style.colorScheme), 'dark');

  // Saved without a reload, the value never falls back to the old default.
  await button(page, 'Save to source').click();
  await eventually(() => savedEdits(page), []);
  assert.deepEqual(await page.evaluate(() => [...new Set(window.heard)]), [12]);

  app.write({ 'card.js': 'import.meta.hot.accept();' });
  await eventually(() => rows(page), []);
});

it('two defaults for one path get a warning that names both, and a row opens its declaration', async (t) => {
  const app = await serveProject(t, {
    'main.js': `${IMPORT} import './b.js';\ntweak.int('Gap', 1);`,
    'b.js': `${IMPORT}\n\ntweak.int('Gap', 2);`,
    'editor.sh': '#!/bin/sh\necho "$@" > "$(dirname "$0")/opened.txt"',
  });
  chmodSync((process.env.LAUNCH_EDITOR = join(app.folder, 'editor.sh')), 0o755);
  t.after(() => delete process.env.LAUNCH_EDITOR);
  const page = await openPanel(app.url);
  const warning = /Gap has two defaults: 1 at main.js:2 and 2 at b.js:3/;
  await eventually(() => page.warnings.join(), warning);
  assert.match(app.printed.join(), warning);
  await field(page, 'Gap').hover();
  await button(page, 'Open Gap in the editor').click();
  await eventually(
    () => (existsSync(join(app.folder, 'opened.txt')) ? app.read('opened.txt') : ''),
    /main\.js 2/,
  );
});

it('two projects that take turns on one port keep their own edits', async (t) => {
  const files = { 'main.js': `${IMPORT} tweak.int('Gap', 1);` };
  const context = await newProfile();
  const first = await serveProject(t, files);
  const page = await openPanel(first.url, context);
  await field(page, 'Gap').press('ArrowUp');
  await page.close();
  await first.server.close();
  const second = await serveProject(t, files, { server: { port: Number(first.url.port), strictPort: true } });
  const other = await openPanel(second.url, context);
  assert.deepEqual([await savedEdits(other), await field(other, 'Gap').inputValue()], [['Gap'], '1']);
});

it('under SvelteKit, which serves the HTML itself, the overlay appears and saves', async (t) => {
  const route = (gap) =>
    `<script lang="ts">\n${IMPORT}\nconst gap = tweak.int('Gap', ${gap});\n</script>\n<p>Gap {$gap}</p>`;
  const app = project({
    'vite.config.js':
      "import { sveltekit } from '@sveltejs/kit/vite'; import tweaklens from 'tweaklens/vite'; export default { plugins: [sveltekit(), tweaklens()] };",
    'svelte.config.js': 'export default {};',
    'src/app.html':
      '<!doctype html><html><head><link rel="icon" href="data:,">%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
    'src/routes/+page.svelte': route(8),
    'src/routes/plain/+page.svelte': '<p>No tweaks here</p>',
  });
  // SvelteKit works from the current folder.
  const vite = spawn(process.execPath, [bin('vite'), '--host', '127.0.0.1', '--port', '0'], {
    cwd: app.folder,
    env: { ...process.env, NO_COLOR: '1', NODE_ENV: '' },
  });
  t.after(() => vite.kill());
  let printed = '';
  for (const stream of [vite.stdout, vite.stderr]) stream.on('data', (text) => (printed += text));
  await eventually(() => printed, /Tweaklens: to pair/, 60_000);
  const [url] = /http:\/\/127\S+/.exec(printed);

  const context = await newProfile();
  context.setDefaultTimeout(60_000);
  await openPanel(`${url}plain`, context).then((page) => page.close());
  const page = await openPanel(url, context);
  await field(page, 'Gap').press('ArrowUp');
  await page.getByText('Gap 9', { exact: true }).waitFor();
  await button(page, 'Save to source').click();
  await page.getByText('Wrote 1 value').waitFor();
  assert.equal(app.read('src/routes/+page.svelte'), route(9));
  await eventually(() => savedEdits(page), []);
});
