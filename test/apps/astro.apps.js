import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, typeInto } from '../support/app.js';
import { eventually } from '../support/browser.js';
import { writesAstro } from './support/astro-markup.js';
import { field, openPanel, scenario, shows } from './support/scenario.js';
import { serverValues } from './support/server-values.js';
import { hydratesWithEdits } from './support/styles.js';

const PAGE = 'src/pages/index.astro';
const onServer = serverValues({ source: 'src/hall.js', reloads: true });

scenario('Astro, with view transitions', {
  app: 'astro',
  newNode: true,
  // The flag keeps it in the foreground, where the test can stop it.
  dev: 'astro dev --ignore-lock --host 127.0.0.1 --port $PORT',
  build: 'astro build',
  serve: 'node dist/server/entry.mjs',
  config: 'astro.config.js',
  source: PAGE,
  output: ['dist'],
  ...onServer,
  more(app) {
    onServer.more(app);
    writesAstro(app);
    it('hydrates with saved edits of a variable, a style and a text, and paints no default', (t) =>
      hydratesWithEdits(t, app, PAGE));

    it('a change of a style alone needs no reload', async (t) => {
      const original = app.read(PAGE);
      t.after(() => app.write(PAGE, original));
      const page = await app.open();
      const margin = () =>
        page.evaluate("getComputedStyle(document.querySelector('#radius')).marginTop").catch(String);
      const setMargin = (value) => app.write(PAGE, `${original}<style>p { margin: ${value} }</style>`);
      setMargin('3px');
      await eventually(margin, '3px');
      await shows(page, '#radius', '12');
      await page.waitForLoadState('networkidle');
      const { loads } = page;
      setMargin('5px');
      await eventually(margin, '5px');
      assert.equal(page.loads, loads);
    });

    it('saves a literal of the front matter', async () => {
      const original = app.read(PAGE);
      const page = await app.open();
      await openPanel(page);
      await typeInto(field(page, 'Columns'), '4');
      await shows(page, '#columns', '4');
      await button(page, 'Save to source').click();
      await eventually(() => app.read(PAGE), original.replace("Columns', 3", "Columns', 4"));
      await page.getByText('No changes').waitFor();
      await shows(page, '#columns', '4');
    });
  },
});
