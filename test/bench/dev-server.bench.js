// What the plugin adds to a cold start of a dev server, and to a hot update.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { openPage } from '../apps/support/scenario.js';
import { startServer } from '../apps/support/servers.js';
import { grownApp } from './dev-apps.js';
import { median, ms } from './timing.js';

const [RUNS, UPDATES] = [Number(process.env.RUNS ?? 3), 5];
/** Longer than the plugin waits before it looks through the source, so that this work is done as between real saves. */
const PAUSE_MS = 650;

const CASES = [
  { load: '300 modules', hosts: ['Vite 7', 'Next.js', 'webpack'], limits: { start: 1.1, update: 1.1 } },
  { load: '400 components', hosts: ['Vite 7', 'Next.js', 'Rspack'], limits: { start: 1.25 } },
];

/** A time that the page and this process agree on. */
const clock = () => performance.timeOrigin + performance.now();

/** Runs in the page, and notes when #radius first has each text. Waiting for that from outside is exact only to a frame. */
function noteTexts() {
  const shownAt = (window.shownAt = {});
  const note = () =>
    (shownAt[document.getElementById('radius')?.textContent] ??= performance.timeOrigin + performance.now());
  new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true });
}

/** The CPU time so far of a server and its workers, in milliseconds. Only Linux tells. */
function cpuTime(group) {
  if (!existsSync('/proc/self/stat')) return NaN;
  const ticksOf = (pid) => {
    try {
      const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ').map(Number);
      return fields[2] === group ? fields.slice(11, 15) : [];
    } catch {
      // No process, or one that has just ended.
      return [];
    }
  };
  return readdirSync('/proc')
    .flatMap(ticksOf)
    .reduce((sum, ticks) => sum + ticks * 10, 0);
}

/** The time from the command to the first page with no cache, and from a saved file to its value in the page. */
async function run(app, updates) {
  const page = await openPage('about:blank');
  await page.addInitScript(noteTexts);
  const shown = async (radius) =>
    (await page.waitForFunction((text) => window.shownAt[text], radius, { polling: 100 })).jsonValue();
  const started = clock();
  const server = await startServer(app, app.dev);
  try {
    await page.goto(server.origin, { waitUntil: 'commit' });
    const times = {
      start: (await shown(12)) - started,
      'CPU time of the start': cpuTime(server.pid),
      update: [],
    };
    if (updates) await page.waitForLoadState('networkidle');
    for (let radius = 13; times.update.length < updates; radius++) {
      await sleep(PAUSE_MS);
      const written = clock();
      app.setRadius(radius);
      // Asking sooner would take time from the update.
      await sleep(200);
      times.update.push((await shown(radius)) - written);
    }
    return times;
  } finally {
    await page.context().close();
    await server.stop();
  }
}

for (const { load, hosts, limits } of CASES) {
  for (const host of hosts) {
    it(`the dev server of ${host} with ${load}, with and without the plugin`, async (t) => {
      const [without, withIt] = [[], []];
      for (let count = 0; count < RUNS; count++) {
        without.push(await run(await grownApp(host, load, false), limits.update ? UPDATES : 0));
        withIt.push(await run(await grownApp(host, load, true), limits.update ? UPDATES : 0));
      }
      const tooSlow = Object.keys(withIt[0]).filter((measure) => {
        const [plain, ours] = [without, withIt].map((runs) =>
          median(runs.flatMap((times) => times[measure])),
        );
        if (plain)
          t.diagnostic(
            `${measure}: ${ms(plain)} without, ${ms(ours)} with, ${(ours / plain).toFixed(2)} times`,
          );
        return ours / plain > limits[measure];
      });
      assert.deepEqual(tooSlow, [], `The limits are ${JSON.stringify(limits)}.`);
    });
  }
}
