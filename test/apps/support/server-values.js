// Values on the server, in the same steps on every host that has one.
//
// Each app has a hall.js that declares Hall/Seats and reads Hall/Rows as it loads, and whose `loadHall` reads the seats
// and the flag Hall/Open. A page shows what that returns in #hall, and nothing of it runs in the browser.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, typeInto } from '../../support/app.js';
import { eventually } from '../../support/browser.js';
import { field, openPanel, shows } from './scenario.js';
import { send } from './servers.js';

const hall = (seats, state = 'closed') => `${seats} seats, 5 rows, ${state}`;
const hallIn = ({ text }) => /\d+ seats, \d+ rows, \w+/.exec(text)?.[0];
const cookieOf = async (page) =>
  (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');

/**
 * Returns the scenario's `more`, `moreInProduction` and `moreInStaging`.
 * @param host `source`: its hall.js. `page`: the path of the page. `reloads`: set if it has no router to refresh.
 *   `cached`: the path of a route that answers `{ cached, fresh }`, from `loadHall` in its cache and outside.
 */
export function serverValues({ source, page: path = '/hall', reloads = false, cached }) {
  /** What a browser with edits sent to the dev server, to show to the built ones. */
  let edited;

  async function openWith(app, seats) {
    const page = await app.open(path);
    await openPanel(page);
    await typeInto(field(page, 'Seats'), String(seats));
    await shows(page, '#hall', hall(seats));
    return page;
  }

  function more(app) {
    it('gives each browser’s requests its own edits, from rows that are marked as the server’s', async () => {
      const [ann, bob] = [await openWith(app, 41), await openWith(app, 42)];
      await bob.getByRole('switch', { name: 'Open' }).click();
      await shows(bob, '#hall', hall(42, 'open'));
      await eventually(() => bob.getByText('On the server', { exact: true }).count().catch(String), 2);
      assert.deepEqual([ann.loads, bob.loads], reloads ? [2, 3] : [1, 1]);

      edited = await cookieOf(bob);
      const browsers = [
        [await cookieOf(ann), hall(41)],
        [edited, hall(42, 'open')],
        ['', hall(40)],
      ];
      const all = [...browsers, ...browsers, ...browsers];
      const answers = await Promise.all(
        all.map(([cookie]) => send(app.server.origin + path, { headers: { cookie } })),
      );
      assert.deepEqual(
        answers.map(hallIn),
        all.map(([, shown]) => shown),
      );
      for (const [cookie, fresh] of cached ? browsers : []) {
        const { text } = await send(app.server.origin + cached, { headers: { cookie } });
        assert.deepEqual(JSON.parse(text), { cached: hall(40), fresh });
      }
      assert.deepEqual([ann.warnings, bob.warnings], [[], []]);
    });

    it('applies a link to the server, and saves that to the server’s source', async (t) => {
      const original = app.read(source);
      t.after(() => app.write(source, original));
      const page = await app.open(`${path}?tl.Hall/Seats=55`);
      await button(page, 'Apply').click();
      await shows(page, '#hall', hall(55));
      await button(page, 'Save to source').click();
      await eventually(() => app.read(source), original.replace("Seats', 40", "Seats', 55"));
      await page.getByText('No changes').waitFor();
      await shows(page, '#hall', hall(55));
    });

    it('gives the default to a read at the top of a module, for a browser that has edited it too', async (t) => {
      const original = app.read(source);
      t.after(() => app.write(source, original));
      const [, name] = /([\w-]+-edits)=/.exec(edited);
      const cookie = `${name}=${Buffer.from('[["Hall/Rows",9],["Hall/Seats",9]]').toString('base64url')}`;
      const ask = async (headers) => {
        const answer = await send(app.server.origin + path, { headers }).catch(() => ({}));
        return hallIn(answer) ?? app.server.printed().slice(-2000);
      };
      // The test before has just put the file back, and the server may still be compiling that.
      await eventually(() => ask({}), hall(40), 60_000);
      // The module is loaded again, by whichever request comes first.
      app.write(source, original.replace("'closed'", "'shut'"));
      await eventually(() => ask({ cookie }), hall(9, 'shut'), 60_000);
    });
  }

  function built(app) {
    it('ignores the edits that a request carries', async () => {
      const headers = { cookie: edited, 'x-tweaklens': edited, 'x-tweaklens-edits': '{"Hall/Seats":42}' };
      const answer = await send(app.server.origin + path, { headers });
      assert.deepEqual([hallIn(answer), answer.headers['set-cookie']], [hall(40), undefined]);
    });
  }

  return { more, moreInProduction: built, moreInStaging: built };
}
