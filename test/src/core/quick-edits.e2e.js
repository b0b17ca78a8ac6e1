// Edits that follow each other within a frame share one write to storage and one drawing.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BASIC, changes, openApp, openPanel, publishApp } from '../../support/app.js';
import { eventually, newProfile, painted, visit } from '../../support/browser.js';
import { countWork, liveWork } from '../../support/live-work.js';

const KEY = 'tweaklens:v1::edit:Card/Radius';
const stored = (page) => page.evaluate((key) => localStorage[key], KEY);
const radiusField = (page) => page.getByRole('spinbutton', { name: 'Radius' });

/** Makes two edits in a frame that then never ends, so that the second has to wait. */
async function editTwice(page) {
  await painted(page);
  await page.evaluate(() => {
    window.requestAnimationFrame = window.setTimeout = () => 0;
    window.radius.set(20);
  });
  await page.evaluate(() => window.radius.set(21));
  assert.equal(await stored(page), '20');
}

describe('an edit that is still to be written is not lost', () => {
  it('by a reload, nor is one that the app makes as the page goes', async () => {
    const page = await openApp({ script: `${BASIC} addEventListener('pagehide', () => title.set('last'));` });
    await editTwice(page);
    await page.reload();
    assert.deepEqual(await changes(page), { 'Card/Radius': 21, 'Card/Title': 'last' });
  });

  it('by closing the tab', async () => {
    const [context, url] = [await newProfile(), await publishApp()];
    const [page, other] = [await visit(context, url), await visit(context, url)];
    await editTwice(page);
    await page.close();
    await eventually(() => changes(other), { 'Card/Radius': 21 });
  });

  for (const type of ['pagehide', 'visibilitychange', 'freeze']) {
    it(`if ${type} is the last that the page hears`, async () => {
      const page = await openApp();
      await editTwice(page);
      await page.evaluate((name) => document.dispatchEvent(new Event(name)), type);
      assert.equal(await stored(page), '21');
    });
  }

  it('in a hidden page, which writes each at once', async () => {
    const page = await openApp();
    await editTwice(page);
    await page.evaluate(() => {
      Object.defineProperty(document, 'hidden', { value: true });
      document.dispatchEvent(new Event('visibilitychange'));
      window.radius.set(22);
    });
    assert.equal(await stored(page), '22');
  });
});

it('another tab follows edits as they are made, also from a page that gets no frames', async () => {
  const [context, url] = [await newProfile(), await publishApp()];
  const [page, other] = [await visit(context, url), await visit(context, url)];
  await page.evaluate(() => {
    window.requestAnimationFrame = () => 0;
    let at = 0;
    window.timer = setInterval(() => window.radius.set(20 + (at++ % 61)));
  });
  const seen = new Set();
  await eventually(async () => seen.add((await changes(other))['Card/Radius']).size > 3);
  await page.evaluate(() => (clearInterval(window.timer), window.radius.set(99)));
  await eventually(() => changes(other), { 'Card/Radius': 99 });
});

it('they are drawn and written once a frame, in their own row alone, and then nothing runs', async () => {
  const page = await openPanel({ before: countWork, script: `${BASIC} radius.set(13);` });
  const scheduled = async () => (await liveWork(page)).filter((kind) => kind === 'String').length;
  await eventually(scheduled, 0);
  const { frames, writes, drawn } = await page.evaluate(async () => {
    const counts = { frames: 0, writes: 0, drawn: {} };
    for (const tag of ['tl-tweaks-tab', 'tl-tweak-list', 'tl-virtual-list', 'tl-number-field']) {
      const { prototype } = customElements.get(tag);
      const { render } = prototype;
      prototype.render = function () {
        counts.drawn[tag] = (counts.drawn[tag] ?? 0) + 1;
        return render.call(this);
      };
    }
    // Drawing a row reads its declaration.
    const { options } = window.tweakStore.get('Card/Title');
    Object.defineProperty(options, 'hint', { get: () => void (counts.drawn.neighbor = 1) });
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (...args) {
      counts.writes++;
      setItem.apply(this, args);
    };
    for (; counts.frames < 3; counts.frames++) {
      for (let at = 0; at < 10; at++) await window.radius.set(20 + 10 * counts.frames + at);
      await new Promise(requestAnimationFrame);
    }
    return counts;
  });
  // The first edit after a quiet frame waits for nothing.
  assert.deepEqual([writes, drawn], [frames + 1, { 'tl-number-field': frames + 1 }]);
  assert.deepEqual([await radiusField(page).inputValue(), await stored(page)], ['49', '49']);
  await eventually(scheduled, 0);
});

it("a person's own input is shown and written without waiting for a frame", async () => {
  const page = await openPanel();
  await page.getByRole('switch').focus();
  await editTwice(page);
  await page.keyboard.press('Space');
  assert.equal(await page.getByRole('button', { name: 'Reset Compact' }).count(), 1);
  assert.equal(await page.getByText('2 changed').count(), 1);
  assert.deepEqual([await radiusField(page).inputValue(), await stored(page)], ['21', '21']);
});
