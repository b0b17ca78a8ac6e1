import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  computed,
  diffLines,
  pickInInspect,
  saveToSource,
  styleRow,
} from '../components/tools/inspect/inspector.js';
import { button } from '../support/app.js';
import { dragMouse, eventually, newProfile, pointIn, visit } from '../support/browser.js';
import { INDEX, serveProject } from '../support/dev-server.js';

const CSS =
  ':root {\n  --space-8: 2rem;\n}\n.note {\n  margin: 60px;\n  padding: 1rem; /* roomy */\n  width: 200px;\n}\n';
const PAGE = `${INDEX}<link rel="stylesheet" href="/app.css">\n<p class="note">Hello</p>`;

it("the README's three steps save a drag, in an app that declares no tweak", async (t) => {
  const app = await serveProject(t, { 'index.html': PAGE, 'main.js': '', 'app.css': CSS });
  const page = await visit(await newProfile({ viewport: { width: 1000, height: 900 } }), String(app.url));
  const note = page.locator('p.note', { hasText: /^(Hello|Hi)$/ });
  await pickInInspect(page, note);
  await eventually(() => styleRow(page, 'padding').getAttribute('aria-description'), /^.note app.css:6 1rem/);

  const from = await pointIn(page.getByRole('slider', { name: 'Left padding handle' }));
  await page.keyboard.down('Shift');
  await dragMouse(page, from, { x: from.x + 15, y: from.y });
  await page.keyboard.up('Shift');
  await eventually(async () => (await diffLines(page))[1], /^\+ padding: var\(--space-8\); \/\* roomy/);
  await saveToSource(page);
  await eventually(() => app.read('app.css'), CSS.replace('1rem', 'var(--space-8)'));
  await page.getByText('No changes').waitFor();
  assert.equal(await computed(note, 'padding'), '32px');
  await button(page, 'Undo').click();
  await eventually(() => app.read('app.css'), CSS);
  await button(page, '1 changed').click();
  await button(page, 'Undo padding').click();
  await eventually(() => computed(note, 'padding'), '16px');

  // This save reloads the page, and the element is selected again.
  await styleRow(page, 'Text').fill('Hi');
  await Promise.all([page.waitForEvent('load'), saveToSource(page)]);
  assert.equal(app.read('index.html'), PAGE.replace('Hello', 'Hi'));
  await eventually(() => styleRow(page, 'Text').inputValue(), 'Hi');
});
