import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { it } from 'node:test';
import { computed, pickInInspect, setStyle } from '../../../../components/tools/inspect/inspector.js';
import { button, clipboard, typeInto } from '../../../../support/app.js';
import { eventually, newProfile, PHONE, visit } from '../../../../support/browser.js';
import { INDEX, serveProject } from '../../../../support/dev-server.js';

it('a style and a text go into a description, a set and a file, and Remote changes and saves them', async (t) => {
  const html = (text) => `${INDEX}\n<h1>${text}</h1>`;
  const css = (size) => `h1 { font-size: ${size} }`;
  const app = await serveProject(t, {
    'index.html': html('Old'),
    'main.js': "import './a.css'",
    'a.css': css('1rem'),
  });
  const context = await newProfile();
  const page = await visit(context, String(app.url));
  const heading = page.locator('body > h1');
  const shows = (expected) =>
    eventually(
      () => Promise.all([heading.textContent(), computed(heading, 'font-size')]).catch(String),
      expected,
    );
  await pickInInspect(page, heading, [0.1, 0.5]);
  await setStyle(page, 'font-size', '24px');
  await setStyle(page, 'Text', 'New');
  await button(page, 'Copy description').click();
  await eventually(() => clipboard(page), /Source: index.html:2:1\n[^]*- font-size: 1rem → 24px/);

  await page.getByRole('tab', { name: 'Tweaks' }).click();
  await button(page, 'Sets').click();
  await typeInto(page.getByRole('textbox', { name: 'Name for a new set' }), 'Large');
  await button(page, 'Apply Large').waitFor();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export file').click()]);
  const file = {
    name: 'a.tweaks.json',
    mimeType: 'application/json',
    buffer: await buffer(await download.createReadStream()),
  };
  await button(page, 'Reset all').click();
  await shows(['Old', '16px']);
  await button(page, 'Apply Large').click();
  await shows(['New', '24px']);
  await button(page, 'Reset all').click();
  await shows(['Old', '16px']);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Import file').click(),
  ]);
  await chooser.setFiles(file);
  await button(page, 'Apply').click();
  await shows(['New', '24px']);

  const [secret] = /\?secret=[\w-]+/.exec(app.printed.join());
  const remote = await visit(context, `${app.url}__tweaklens/${secret}`);
  await remote.getByRole('searchbox').first().fill('font-size');
  // On its way, the text is no size at all, and then the one that the stylesheet has.
  const retype = async (box, size) => {
    await box.selectText();
    await box.page().keyboard.type('1rem', { delay: 250 });
    for (let left = 4; left > 0; left--) await box.page().keyboard.press('Backspace', { delay: 150 });
    await box.page().keyboard.type(size, { delay: 250 });
    await shows(['New', size]);
  };
  await button(page, 'Sets').click();
  await page.getByRole('searchbox').fill('font-size');
  await retype(page.getByRole('textbox', { name: 'font-size' }), '28px');
  await page.getByRole('searchbox').click();
  await retype(remote.getByRole('textbox', { name: 'font-size' }), '32px');
  // What the device refuses is dropped once the typing has ended.
  await remote.keyboard.type('x');
  await remote.keyboard.press('Enter');
  await eventually(() => remote.getByRole('textbox', { name: 'font-size' }).inputValue(), '32px');
  await button(remote, 'Save to source').click();
  await eventually(() => [app.read('a.css'), app.read('index.html')], [css('2rem'), html('New')]);
  assert.deepEqual(page.warnings, []);
});

it('on a narrow phone, the heading of the styles and the buttons of a save each keep to one line', async (t) => {
  const app = await serveProject(t, {
    'index.html': `${INDEX}<meta name="viewport" content="width=device-width"><h1>Old</h1>`,
    'main.js': '',
  });
  const page = await visit(
    await newProfile({ ...PHONE, viewport: { width: 360, height: 740 } }),
    String(app.url),
  );
  await pickInInspect(page, page.locator('body > h1'), [0.1, 0.5]);
  await setStyle(page, 'font-size', '24px');
  await button(page, '1 changed').waitFor();
  const [undo, save] = await Promise.all(
    ['Undo', 'Save to source'].map((name) => button(page, name).boundingBox()),
  );
  assert.ok(save.y < undo.y + undo.height);
  assert.ok((await button(page, 'Styles').getByText('Styles').boundingBox()).height < 30);
});
