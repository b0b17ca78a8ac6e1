import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, newProfile, visit } from '../../support/browser.js';
import { serveProject } from '../../support/dev-server.js';

const IMPORT = "import { tweak, tweakStore } from 'tweaklens';";

it('a hot reload keeps another module’s run-once subscription, doubles none, and ends an edit taken over', async (t) => {
  const card = (version, gap) => `${IMPORT} import { start, watch } from './theme.js';
    start();
    watch(${version});
    window.gap = tweak.int('Gap', ${gap});
    window.inner = () => tweak.int('Inner', ${gap});
    inner();
    tweakStore.get('Tint' + 1).subscribe(() => heard.push('card ${version}'));
    window.version = ${version};
    import.meta.hot.accept();`;
  const app = await serveProject(t, {
    'main.js': "import './card.js';",
    'card.js': card(1, 12),
    'theme.js': `${IMPORT}
      Object.assign(window, { heard: [], tweakStore });
      let tint;
      export function start() {
        if (tint) return;
        tint = tweak.int('Tint' + 1, 0);
        tint.subscribe(() => heard.push('once'));
      }
      export const watch = (version) => tint.subscribe(() => heard.push('watch ' + version));`,
  });
  const page = await visit(await newProfile(), String(app.url));
  const load = async (version, gap) => {
    // Vite's watcher drops a change that comes within 50 ms of the last.
    await sleep(60);
    if (gap) app.write({ 'card.js': card(version, gap) });
    await eventually(() => page.evaluate('window.version'), version);
  };
  await load(1);
  await page.evaluate('gap.set(20); inner().set(20)');
  await load(2, 20);
  await load(3, 24);
  assert.deepEqual(await page.evaluate("heard.length = 0; tweakStore.get('Tint1').set(1); heard"), [
    'once',
    'watch 3',
    'card 3',
  ]);
  assert.deepEqual(await page.evaluate('[gap.value, inner().value, tweakStore.changes()]'), [
    24,
    24,
    { Tint1: 1 },
  ]);
});
