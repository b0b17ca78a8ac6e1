// What the plugin adds to a dev server, in apps of test/apps that have been given 300 more modules.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { installApp } from '../apps/support/install.js';
import { nextWith } from '../apps/support/next/commands.js';
import { openPage } from '../apps/support/scenario.js';
import { startServer } from '../apps/support/servers.js';
import { VITE } from '../apps/support/vite.js';
import { writeFiles } from '../package/consumer.js';
import { median, ms } from './timing.js';

const [RUNS, UPDATES, MODULES] = [Number(process.env.RUNS ?? 5), 5, 300];

const HOSTS = {
  'Vite 7': { app: 'vite7-react', dev: VITE.dev, config: VITE.config, source: 'src/card.jsx' },
  'Next.js': nextWith('--turbopack'),
  webpack: {
    app: 'webpack',
    newNode: true,
    dev: 'webpack serve --mode development --host 127.0.0.1 --port $PORT',
    config: 'webpack.config.js',
    source: 'src/card.js',
  },
};

/** Every tenth declares a tweak. */
function moreModules(source) {
  const [, folder, ending] = /(.*)\/[^/]*\.(\w+)$/.exec(source);
  const numbers = Array.from({ length: MODULES }, (_, number) => number);
  const module = (number) =>
    (number % 10
      ? `const size = { value: ${number} };\n`
      : `import { tweak } from 'tweaklens';\nconst size = tweak.int('More/${number}', 1);\n`) +
    numbers
      .slice(0, 12)
      .map(
        (part) =>
          `export function Part${part}({ items }) {\n  return items.map((item) => item * size.value + ${part});\n}\n`,
      )
      .join('');
  return {
    ...Object.fromEntries(numbers.map((number) => [`${folder}/more/${number}.${ending}`, module(number)])),
    [`${folder}/more/all.js`]: numbers.map((number) => `import './${number}.${ending}';`).join('\n'),
  };
}

/** The time from the command to the first page on screen with no cache, and from a saved file to its value on screen. */
async function run(host, hasPlugin) {
  const app = await installApp({ ...host, copy: `${host.app}-bench` });
  const read = (name) => readFileSync(join(app.folder, name), 'utf8');
  const code = `${read(host.source)}import './more/all.js';\n`;
  const withoutPlugin = read(host.config)
    .replace(/^import .* from 'tweaklens\/.*/m, '')
    .replace(/tweaklens\(\)|withTweaklens/, (call) => (call.endsWith(')') ? 'false' : ''));
  writeFiles(app.folder, { ...moreModules(host.source), [host.source]: code });
  if (!hasPlugin) writeFiles(app.folder, { [host.config]: withoutPlugin });

  const page = await openPage('about:blank');
  const showing = (radius) =>
    page.waitForFunction((text) => document.querySelector('#radius')?.textContent === text, String(radius));
  const started = performance.now();
  const server = await startServer(app, host.dev);
  try {
    await page.goto(server.origin);
    await showing(12);
    const start = performance.now() - started;
    const updates = [];
    await page.waitForLoadState('networkidle');
    for (let radius = 13; updates.length < UPDATES; radius++) {
      await sleep(1000);
      const written = performance.now();
      writeFiles(app.folder, { [host.source]: code.replace("Radius', 12", `Radius', ${radius}`) });
      await showing(radius);
      updates.push(performance.now() - written);
    }
    return { start, updates };
  } finally {
    await page.context().close();
    await server.stop();
  }
}

for (const [name, host] of Object.entries(HOSTS)) {
  it(`a cold dev start and a hot update in ${name}, with and without the plugin`, async (t) => {
    const [without, withIt] = [[], []];
    for (let count = 0; count < RUNS; count++) {
      without.push(await run(host, false));
      withIt.push(await run(host, true));
    }
    for (const measure of ['start', 'updates']) {
      const [plain, ours] = [without, withIt].map((runs) => median(runs.flatMap((times) => times[measure])));
      t.diagnostic(`${measure}: ${ms(plain)} without, ${ms(ours)} with, ${(ours / plain).toFixed(2)} times`);
    }
  });
}
