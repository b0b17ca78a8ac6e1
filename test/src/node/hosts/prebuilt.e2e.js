// Under Vite, pages get our code prebuilt, beside what Vite bundles for the app.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { launcher } from '../../../support/app.js';
import { eventually, newProfile, visit } from '../../../support/browser.js';
import { IMPORT, serveProject } from '../../../support/dev-server.js';

const withOptimizer = (optimizeDeps) => ({
  plugins: [{ name: 'app', config: () => ({ optimizeDeps }) }],
  cacheDir: '.vite',
});

it('with no scan, neither our entry points nor a dependency that is found late reload the page', async (t) => {
  const app = await serveProject(
    t,
    {
      'main.js': `${IMPORT} tweak.int('Gap', 1);`,
      'late.js':
        "import 'tweaklens/react'; import 'tweaklens/share'; import 'tweaklens/debug'; import 'fflate'; window.isLate = true;",
    },
    withOptimizer({ entries: [], include: ['react'] }),
  );
  const page = await visit(await newProfile(), app.url.href);
  await launcher(page).click();
  await page.getByRole('searchbox').waitFor();
  assert.equal(await page.evaluate(async () => (await import('/late.js'), window.isLate)), true);
  await eventually(
    () => Object.keys(app.server.environments.client.depsOptimizer.metadata.optimized).sort(),
    ['fflate', 'react'],
  );
  assert.doesNotMatch(app.printed.join(), /reloading/);
  assert.deepEqual(page.warnings, []);
});

it("an app's own Lit does not warn of ours, and a config that has Vite bundle the package still works", async (t) => {
  const main = `${IMPORT} import 'lit'; import 'tweaklens/elements'; window.gap = tweak.int('Gap', 1);`;
  const app = await serveProject(
    t,
    { 'main.js': main },
    withOptimizer({ include: ['tweaklens', 'tweaklens/elements'] }),
  );
  const page = await visit(await newProfile(), app.url.href);
  await launcher(page).click();
  await page.getByRole('spinbutton', { name: 'Gap', exact: true }).press('ArrowUp');
  assert.equal(await page.evaluate(() => window.gap.value), 2);
  assert.deepEqual(
    page.warnings.filter((warning) => !warning.startsWith('Lit is in dev mode')),
    [],
  );
});
