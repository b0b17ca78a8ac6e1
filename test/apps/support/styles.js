// The scenario's step for an edit made in Inspect. In each app, a rule gives #radius `padding: 0.5rem 1rem`.
import assert from 'node:assert/strict';
import {
  computed,
  diffLines,
  pickInInspect,
  saveToSource,
  setStyle,
  styleRow,
} from '../../components/tools/inspect/inspector.js';
import { button, typeInto } from '../../support/app.js';
import { eventually } from '../../support/browser.js';
import { notePaints, paintedValues, recordings } from '../../support/painted-values.js';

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

/** For a host that renders on the server, where a scoped rule gets a variable. */
export async function hydratesWithEdits(t, app, styles) {
  const original = app.read(styles);
  const saying = (ring) => original.replace('0.5rem 1rem;', `0.5rem 1rem; --ring: ${ring};`);
  t.after(() => app.write(styles, original));
  app.write(styles, saying('3px'));
  const page = await app.open();
  const about = page.locator('a[href$=about]');
  await eventually(() => computed(page.locator('#radius'), '--ring').catch(String), '3px', 90_000);
  await pickInInspect(page, page.locator('#radius'), [0.2, 0.5]);
  await setStyle(page, '--ring', '5px');
  await pickInInspect(page, about);
  await setStyle(page, 'font-size', '21px');
  await typeInto(styleRow(page, 'Text'), 'About us');
  await eventually(() => recordings(page), 2);

  await notePaints(page, '#radius', ['--ring']);
  await page.reload();
  await eventually(() => about.innerText(), 'About us', 90_000);
  assert.deepEqual([await paintedValues(page), await computed(about, 'font-size')], [['5px'], '21px']);
  await pickInInspect(page, about);
  for (const name of ['font-size', 'Text']) await button(page, `Reset ${name}`).click();
  await saveToSource(page);
  await eventually(() => app.read(styles), saying('5px'));
  assert.deepEqual(page.warnings, []);
}
