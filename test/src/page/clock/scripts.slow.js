// Slow motion's "Scripts too", with the real libraries under a real dev server.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, launcher, openPanel } from '../../../support/app.js';
import { newProfile, painted, visit } from '../../../support/browser.js';
import { serveProject } from '../../../support/dev-server.js';

// It never imports Tweaklens, and GSAP comes first.
const MAIN = `
  import gsap from 'gsap';
  import { animate } from 'motion';
  import { Timer } from 'three';
  gsap.ticker.lagSmoothing(0);
  const box = document.body.appendChild(document.createElement('div'));
  const timer = new Timer();
  const seen = { gsap: 0, motion: 0, frame: 0 };
  const forever = { duration: 1e4, ease: 'linear' };
  gsap.to(seen, { ...forever, gsap: 1e7, ease: 'none' });
  animate(0, 1e7, { ...forever, onUpdate: (value) => (seen.motion = value) });
  window.backward = [];
  let last = {};
  window.read = () => ({ ...seen, three: timer.getElapsed() * 1000, now: performance.now(), date: Date.now(), timeline: document.timeline.currentTime });
  requestAnimationFrame(function loop(time) {
    requestAnimationFrame(loop);
    seen.frame = time;
    timer.update();
    const now = read();
    for (const name in last) if (now[name] < last[name]) backward.push(name);
    last = now;
  });
  window.fade = () => {
    animate(box, { opacity: [1, 0] }, { duration: 0.3, ease: 'linear' });
    return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))).then(() => box.getAnimations()[0]?.currentTime);
  };`;

/** How fast each clock runs, to one decimal, against one that is never slowed. */
const rates = (page) =>
  page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const real = Object.getPrototypeOf(performance).now.bind(performance);
    const sample = async () => {
      // A frame that has come on time, so that clocks which are read once a frame are fresh.
      for (let before = real(), tries = 0; tries < 50; before = real(), tries++)
        if ((await frame(), real() - before < 25) && tries) break;
      return [real(), window.read()];
    };
    const [from, before] = await sample();
    await new Promise((done) => setTimeout(done, 1000));
    const [to, after] = await sample();
    const rateOf = (name) => Math.round(((after[name] - before[name]) / (to - from)) * 10) / 10;
    return Object.fromEntries(Object.keys(after).map((name) => [name, rateOf(name)]));
  });

async function runsAt(page, rate) {
  const all = Object.entries(await rates(page));
  assert.deepEqual(
    all.filter(([, one]) => Math.abs(one - rate) > (rate === 1 ? 0.11 : 0)),
    [],
    `at ${rate}`,
  );
}

const scriptsToo = (page) => page.getByRole('switch', { name: 'Scripts too' });
const speed = (page, name) => page.getByRole('radio', { name, exact: true }).click();

it('slows and pauses GSAP, Motion and a frame loop, and leaves the clocks exact', async (t) => {
  const app = await serveProject(t, { 'main.js': MAIN }, { cacheDir: '.vite' });
  const page = await visit(await newProfile(), app.url.href);
  await page.waitForFunction(() => window.read);
  await launcher(page).click();
  await button(page, 'Slow motion').click();
  await speed(page, 'Pause');
  await runsAt(page, 1);
  await scriptsToo(page).click();
  await runsAt(page, 0);
  assert.ok((await page.evaluate(() => window.fade())) < 5, 'a native animation of Motion waits');
  await page.evaluate(() => {
    for (const end = performance.now() + 5; performance.now() < end;);
  });
  await speed(page, '⅕');
  await runsAt(page, 0.2);
  await speed(page, '⅒');
  assert.ok((await page.evaluate(() => window.fade())) < 200, 'it does not end at once');
  await speed(page, '1×');
  await runsAt(page, 1);
  await scriptsToo(page).click();
  await painted(page);
  const isExact = await page.evaluate(() => {
    const [before, now, after] = [+new Date(), Date.now(), +new Date()];
    const isNative = [performance.now, requestAnimationFrame].every((one) =>
      `${one}`.includes('[native code]'),
    );
    return before <= now && now <= after && isNative;
  });
  assert.deepEqual([isExact, await page.evaluate(() => window.backward), page.warnings], [true, [], []]);
});

it('our own notes keep real time while scripts are paused, and one says that GSAP came too early', async () => {
  const page = await openPanel({
    script: `import gsap from 'gsap'; window.gsap = gsap;
      window.unread = tweak.int('Card/Radius', 1); window.overlay = mountOverlay();`,
  });
  await button(page, 'Slow motion').click();
  await scriptsToo(page).click();
  await speed(page, 'Pause');
  await page.getByText('GSAP loaded before Tweaklens').waitFor();
  await page.evaluate(() => window.unread.set(2));
  await page.getByText('The app has not seen this change.').waitFor();
  await page.evaluate(() => window.overlay.destroy());
  assert.ok(await page.evaluate(() => !Object.hasOwn(performance, 'now') && new Date() - Date.now() < 50));
});
