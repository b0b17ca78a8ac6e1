import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { KEY, RECORDING, runLeftAt } from '../../../formats/unfinished-replay-v1.js';
import { button, origin, publishApp } from '../../../support/app.js';
import { eventually, newProfile, serve, visit } from '../../../support/browser.js';
import {
  assertPlays,
  clickStep,
  keySteps,
  logOf,
  openForReplay,
  outline,
  play,
  recorded,
  REPLAY,
} from '../../../support/replaying.js';

const WITHOUT_NAVIGATION_API = `Object.defineProperty(window, 'navigation', { value: undefined })`;
const script = `${REPLAY}
  sessionStorage.trail = (sessionStorage.trail ?? '') + ' load' + location.pathname;
  window.mark = (word) => (sessionStorage.trail += ' ' + word);
  onpopstate = () => mark('pop' + location.pathname);`;
const trail = (page) => page.evaluate(() => sessionStorage.trail).catch(() => undefined);

await publishApp({
  path: '/cart',
  script,
  body: `<button onclick="history.pushState(0, '', '/cart/gift'); mark('gift')">Gift</button><a href=/address>Next</a>`,
});
await publishApp({
  path: '/address',
  script,
  body: '<form action=/done><input name=city aria-label=City></form>',
});
await publishApp({ path: '/done', script, body: `<button onclick="mark(location.search)">Thanks</button>` });

async function open(path, before) {
  const context = await newProfile();
  if (before) await context.addInitScript(before);
  return visit(context, origin + path);
}

/** Starts a run that will load pages. */
const start = (page, flow) => page.evaluate((given) => void window.replay(given), flow);

for (const [browser, before] of [['with the Navigation API'], ['without it', WITHOUT_NAVIGATION_API]]) {
  describe(`in a browser ${browser}`, () => {
    it('a recording and a run go on through routes and page loads', async () => {
      const page = await open('/cart', before);
      const flow = await recorded(page, async () => {
        await button(page, 'Gift').click();
        await page.getByRole('link').click();
        await page.waitForURL('**/address');
        await page.getByLabel('City').pressSequentially('Oslo');
        await page.keyboard.press('Enter');
        await page.waitForURL('**/done*');
        await button(page, 'Thanks').click();
      });
      assert.deepEqual(outline(flow), [
        'click',
        'click',
        'change Oslo',
        'keyDown Enter',
        'keyUp Enter',
        'click',
      ]);
      const arrivals = flow.steps.flatMap(({ assertedEvents = [] }) =>
        assertedEvents.map(({ url }) => url.replace(origin, '')),
      );
      assert.deepEqual(arrivals, ['/cart/gift', '/address', '/done?city=Oslo']);

      const other = await open('/address', before);
      // As if it had been recorded on a phone.
      const moved = JSON.parse(JSON.stringify(flow).replaceAll(origin, 'http://192.168.1.20:5173'));
      await start(other, moved);
      await eventually(() => trail(other), ` load/address${await trail(page)}`, 30_000);
      assert.deepEqual((await assertPlays(other, moved)).length, flow.steps.length);
    });

    it('a flow never leaves the origin', async () => {
      const asked = [];
      const elsewhere = await serve((path) => (asked.push(path), { body: '' }));
      const page = await openForReplay({
        before,
        body: `<a id=out href=${elsewhere}/link onclick="event.stopPropagation()">Out</a><a id=tab target=_blank href=${elsewhere}/tab>Tab</a>
          <a id=code href=" javascript:note('ran')">Code</a><a id=void href="javascript:void(0)" onclick="note('void')">Void</a>
          <a id=lightbox href=${elsewhere}/photo onclick="event.defaultPrevented || note('lightbox'); event.preventDefault()">Photo</a>
          <form action=${elsewhere}/form><input name=action></form><form><button formaction=${elsewhere}/button>Send</button></form>
          <p id=moves onclick="location = '${elsewhere}/script'">Script</p>`,
      });
      const url = page.url();
      for (const steps of [
        [{ type: 'navigate', url: 'https://elsewhere.invalid/' }],
        [
          { type: 'navigate', url },
          { type: 'navigate', url: elsewhere },
        ],
        ...['#out', '#tab', '#code', 'button', ...(before ? [] : ['#moves'])].map((selector) => [
          clickStep(selector),
        ]),
        [clickStep('input'), ...keySteps('Enter')],
      ])
        assert.match(
          (await play(page, steps)).steps.at(-1).reason,
          /is not on this origin/,
          JSON.stringify(steps),
        );
      assert.equal((await play(page, [{ type: 'navigate', url: "javascript:note('ran')" }])).ok, false);
      await assertPlays(page, [clickStep('#void'), clickStep('#lightbox')]);
      const staged = {
        title: '',
        steps: [{ type: 'navigate', url: url.replace(origin, 'https://staging.invalid') }],
      };
      assert.equal((await page.evaluate((flow) => window.replay(flow, { byPaths: true }), staged)).ok, true);
      assert.deepEqual([await logOf(page), asked, page.url()], [['void', 'lightbox'], [], url]);
    });
  });
}

it('Back, a reload and a typed address become steps, and Back keeps a single-page app alive', async () => {
  const page = await open('/cart');
  const flow = await recorded(page, async () => {
    await button(page, 'Gift').click();
    await page.goBack();
    await page.reload();
    await page.goto(`${origin}/done`);
  });
  assert.deepEqual(
    flow.steps.slice(3).map(({ url }) => url.replace(origin, '')),
    ['/cart', '/cart', '/done'],
  );
  const other = await open('/cart');
  await start(other, flow);
  await eventually(() => trail(other), ' load/cart gift pop/cart load/cart load/done', 30_000);
});

it('a reload by hand ends a run', async () => {
  const page = await open('/cart');
  await start(page, { title: '', timeout: 30_000, steps: [{ type: 'scroll' }, clickStep('#never')] });
  await page.reload();
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<p id=never onclick="note(1)">Now</p>'),
  );
  assert.equal(
    await page.evaluate(() => globalThis[Symbol.for('tweaklens.replay.run.v1')]?.current),
    undefined,
  );
});

it('a page that replays a reload whenever it loads comes to rest', async () => {
  const page = await openForReplay({
    body: '<button onclick="location.reload()">Again</button>',
    // A new title each time, so that it never joins the run that loaded the page.
    script: `const title = (sessionStorage.loads = (sessionStorage.loads ?? '') + '.');
      replay({ title, steps: [${JSON.stringify(clickStep('button'))}] }).then(({ steps }) => console.warn(steps[0].reason));`,
  });
  await eventually(() => page.warnings.join(), /loaded the page twice in a row/, 30_000);
  assert.equal(await page.evaluate(() => sessionStorage.loads), '...');
});

it('what the first version left for the next page goes on', async () => {
  const left = JSON.stringify({ ...RECORDING, ...runLeftAt(Date.now()) });
  const page = await open('/done', `if (location.host) sessionStorage['${KEY}'] = ${JSON.stringify(left)}`);
  await eventually(() => trail(page), ' load/done ');
  assert.deepEqual(await page.evaluate(() => window.record().stop()), {
    title: 'Old',
    steps: [
      { ...RECORDING.recording.steps[0], assertedEvents: [{ type: 'navigation', url: `${origin}/done` }] },
    ],
  });
});
