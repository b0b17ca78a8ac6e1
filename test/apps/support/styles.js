// The scenario's step for an edit made in Inspect. In each app, a rule gives #radius `padding: 0.5rem 1rem`.
import assert from 'node:assert/strict';
import {
  computed,
  diffLines,
  pickInInspect,
  saveToSource,
  setStyle,
} from '../../components/tools/inspect/inspector.js';
import { button } from '../../support/app.js';
import { eventually } from '../../support/browser.js';

export async function savesAStyle(t, app, { source, styles = source }, patience) {
  const original = app.read(styles);
  t.after(() => app.write(styles, original));
  const topOf = (page) => computed(page.locator('#radius'), 'padding-top').catch(String);
  const shows = (page, top) => eventually(() => topOf(page), top, patience);
  const edits = (page) =>
    page
      .evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':edit:')).length)
      .catch(String);

  const page = await app.open();
  await shows(page, '8px');
  await pickInInspect(page, page.locator('#radius'), [0.2, 0.5]);
  await setStyle(page, 'padding-top', '24px');
  await eventually(
    () => diffLines(page),
    ['- padding: 0.5rem 1rem;', '+ padding: 1.5rem 1rem 0.5rem;'],
    patience,
  );
  await page.reload();
  await shows(page, '24px');

  await pickInInspect(page, page.locator('#radius'), [0.2, 0.5]);
  await saveToSource(page);
  await eventually(() => app.read(styles), original.replace('0.5rem 1rem', '1.5rem 1rem 0.5rem'), patience);
  await eventually(() => edits(page), 0, patience);
  await shows(page, '24px');

  await button(page, 'Undo').click();
  await eventually(() => app.read(styles), original, patience);
  await eventually(() => edits(page), 1, patience);
  await shows(page, '24px');
  assert.deepEqual(page.warnings, []);
}
