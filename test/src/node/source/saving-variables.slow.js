import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually, INSECURE_HOST, newProfile, serve, visit } from '../../../support/browser.js';
import { INDEX, serveProject } from '../../../support/dev-server.js';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page, name, group = '') =>
  page.locator(`[data-path="CSS variables/${group}${name}"]`).getByRole('spinbutton');
const shown = (page, name) =>
  page.evaluate((property) => getComputedStyle(document.documentElement).getPropertyValue(property), name);
const savedEdits = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage).flatMap((key) => key.split(/:edit:|:variable-media:/)[1] ?? []),
  );
const link = (href, more = '') => `<link rel="stylesheet" href="${href}" ${more}>`;

async function showVariables(page) {
  await button(page, 'Open Tweaklens').click();
  await page.getByRole('searchbox').fill('--');
}

async function open(t, files, head = '') {
  const app = await serveProject(t, { 'index.html': INDEX + head, 'main.js': '', ...files });
  const page = await visit(await newProfile({ viewport: { width: 1100, height: 1400 } }), String(app.url));
  await showVariables(page);
  return { app, page };
}

async function enter(input, value) {
  await input.fill(String(value));
  await input.press('Enter');
}

it('each row shows the winning value, and Save to source writes that very declaration', async (t) => {
  // The winners say `@`. Where a loser says 8px too, the value alone cannot show which is meant.
  const files = {
    'main.js': "import './a.css'; import './later.css';",
    'a.css': `@import './base.css' layer(base);\n@import './parts/theme.css';
      :root { --layer: @; --important: @ !important; --weight: @; --twice: 8px; --later: 8px; --support: @ }
      @layer base { :root { --layer: 4px } }
      :root { --important: 8px; --twice: 8px; --twice: @; --nested: 8px; color: red; a { top: 0 } --nested: @ }
      html { --weight: 8px } @supports (color: 1px) { :root { --support: 8px } } :where(:root) { --imported: 8px }`,
    'base.css': ':root { --imported: 8px; --inverted: @ !important }',
    'parts/theme.css': ':root { --imported: @; --inverted: 8px !important }',
    'later.css': ':root { --later: @ }',
    'print.css': ':root { --layer: 8px !important }',
    'other.css': ':root { --layer: 8px !important }',
  };
  const saying = (value) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, text.replace(/: @/g, `: ${value}`)]),
    );
  const head = `${link('/print.css', 'media="print"')}<link rel="alternate stylesheet" title="Other" href="/other.css">`;
  const { app, page } = await open(t, saying('8px'), head);
  const names = 'layer important weight twice later support nested imported inverted'.split(' ');
  for (const name of names.map((word) => `--${word}`)) {
    assert.equal(await field(page, name).getAttribute('aria-valuenow'), '8', name);
    await enter(field(page, name), 20);
    assert.equal(await shown(page, name), '20px', name);
  }
  await button(page, 'Save to source').click();
  await page.getByText('Wrote 9 values', { exact: true }).waitFor();
  for (const [name, text] of Object.entries(saying('20px'))) assert.equal(app.read(name), text);
  await eventually(() => savedEdits(page), []);
  for (const name of names) assert.equal(await shown(page, `--${name}`), '20px', name);
  assert.deepEqual(page.warnings, []);
});

it('an edit stays with the sheet it was made in, when the color scheme changes and through a reload', async (t) => {
  const css = (value) => `:root { --glow: ${value} }`;
  const head = link('/light.css') + link('/dark.css', 'media="(prefers-color-scheme: dark)"');
  const { app, page } = await open(t, { 'light.css': css(1), 'dark.css': css(2) }, head);
  const row = () => field(page, '--glow').getAttribute('aria-valuenow');
  const onDisk = () => [app.read('light.css'), app.read('dark.css')];
  assert.equal(await row(), '1');
  await page.emulateMedia({ colorScheme: 'dark' });
  await eventually(row, '2');
  await page.emulateMedia({ colorScheme: 'light' });
  await eventually(row, '1');

  await enter(field(page, '--glow'), 5);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.reload();
  await showVariables(page);
  assert.deepEqual([await row(), await shown(page, '--glow')], ['5', '2']);
  await button(page, 'Save to source').click();
  await eventually(() => savedEdits(page), []);
  assert.deepEqual(onDisk(), [css(5), css(2)]);

  await eventually(row, '2');
  await enter(field(page, '--glow'), 7);
  await button(page, 'Save to source').click();
  await eventually(() => savedEdits(page), []);
  assert.deepEqual([...onDisk(), await shown(page, '--glow')], [css(5), css(7), '7']);
});

it('what cannot be placed, or can never show, is skipped with its reason and stays an edit', async (t) => {
  const foreign = await serve(() => ({ body: ':root { --hidden: 9 !important }' }));
  const css = (free) =>
    `.dark { --free: 1 } :root { --inline: 1; --hidden: 1; --beaten: 1; --free: ${free} } html:root { --beaten: 2 }`;
  const head = `${link('/a.css')}${link(`${foreign.replace('127.0.0.1', INSECURE_HOST)}/closed.css`)}<script>document.write('<st' + 'yle>:root { --block: 2 }</st' + 'yle>')</script>`;
  const { app, page } = await open(t, { 'a.css': css(1) }, head);
  await field(page, '--inline').waitFor();
  await page.evaluate(() => {
    document.documentElement.style.setProperty('--inline', '3');
    document.documentElement.className = 'dark';
  });
  await eventually(() => field(page, '--inline').getAttribute('aria-valuenow'), '3');
  for (const name of ['--block', '--inline', '--hidden', '--beaten', '--free'])
    await enter(field(page, name), 5);
  await enter(field(page, '--free', '.dark/'), 6);
  await button(page, 'Save to source').click();
  await page.getByText('Wrote 1 value, skipped 5').waitFor();
  for (const reason of [
    '--block: no stylesheet of the app declares it',
    '--inline: it is set in the style attribute',
    /--hidden: the page does not show this edit now.*closed.css cannot be read/,
    '--beaten: it is always overridden by html:root',
    '.dark/--free: it is always overridden by :root',
  ])
    await page.getByText(reason).waitFor();
  assert.equal(app.read('a.css'), css(5));
  await eventually(async () => (await savedEdits(page)).length, 5);
  await button(page, 'Reset all').click();
  assert.equal(await shown(page, '--inline'), '3');
});

it('a saved edit is cleared only once the page has the new source, and a newer edit stays', async (t) => {
  const source =
    "import { tweak } from 'tweaklens'; import './a.css'; tweak.int('--N', 1); tweak.int('--M', 1);";
  const files = { 'main.js': source, 'a.css': ':root { --gap: 1px; --size: auto }' };
  const app = await serveProject(t, files, { server: { watch: null } });
  const page = await visit(await newProfile(), String(app.url));
  await showVariables(page);
  const tweak = (name) => page.getByRole('spinbutton', { name, exact: true });
  for (const name of ['--N', '--M', '--gap']) await enter(tweak(name), 2);
  await enter(page.getByRole('textbox', { name: '--size' }), '8px');
  await button(page, 'Save to source').click();
  await page.getByText('Wrote 4 values').waitFor();
  await enter(tweak('--M'), 3);
  assert.equal((await savedEdits(page)).length, 4);
  app.server.environments.client.moduleGraph.invalidateAll();
  await page.reload();
  await eventually(() => savedEdits(page), ['--M']);
  assert.deepEqual([await shown(page, '--gap'), await shown(page, '--size')], ['2px', '8px']);
});

it('the remote page saves the declaration that wins on the device', async (t) => {
  const css = (gap) => `:root { --gap: ${gap}px } @layer base { :root { --gap: 8px } }`;
  const app = await serveProject(t, { 'main.js': "import './a.css'", 'a.css': css(8) });
  const context = await newProfile();
  await visit(context, String(app.url));
  await eventually(() => app.printed.join(), /secret=/);
  const [secret] = /\?secret=[\w-]+/.exec(app.printed.join());
  const remote = await visit(context, `${app.url}__tweaklens/${secret}`);
  await remote.getByRole('searchbox').first().fill('--');
  await enter(field(remote, '--gap'), 20);
  await button(remote, 'Save to source').click();
  await eventually(() => app.read('a.css'), css(20));
});

it('behind an import that Vite alone resolves, a value that stands alone is written, and one that does not is skipped', async (t) => {
  const css = (alone) => `:root { --alone: ${alone}; --same: 1 }`;
  const main = "@import '/tokens.css'; @layer low { :root { --alone: 9; --same: 1 } }";
  const files = { 'main.js': "import './css/main.css'", 'css/main.css': main, 'tokens.css': css(1) };
  const { app, page } = await open(t, files);
  for (const name of ['--alone', '--same']) await enter(field(page, name), 5);
  await button(page, 'Save to source').click();
  await page.getByText('--same: it is declared more than once').waitFor();
  assert.deepEqual([app.read('tokens.css'), app.read('css/main.css')], [css(5), main]);
});

it('a saved edit is cleared though a CSS tool respells it', async (t) => {
  const files = { 'main.js': "import './a.css'", 'a.css': ':root { --size: auto }' };
  const respell = { name: 'respell', enforce: 'pre', transform: (code) => code.replace('0.50em', '.5em') };
  const app = await serveProject(t, files, { plugins: [respell] });
  const page = await visit(await newProfile(), String(app.url));
  await showVariables(page);
  await enter(page.getByRole('textbox', { name: '--size' }), '0.50em 1em');
  await button(page, 'Save to source').click();
  await page.getByText('Wrote 1 value').waitFor();
  await eventually(() => savedEdits(page), []);
  assert.deepEqual(
    [app.read('a.css'), await shown(page, '--size')],
    [':root { --size: 0.50em 1em }', '.5em 1em'],
  );
});
