// The richer kinds, page edits, Record and the device's side of Remote, outside Chromium.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { SHOP } from '../src/link/screen-app.js';
import { BASIC } from '../support/app.js';
import { eventually, newProfile, visit } from '../support/browser.js';
import { serveProject } from '../support/dev-server.js';
import { KINDS_SCRIPT } from '../support/kinds-app.js';
import { clickOnScreen, inCopy } from '../support/screen.js';
import { ENGINES } from './drivers.js';
import { User } from './user.js';

for (const [engine, launch] of Object.entries(ENGINES)) {
  describe(engine, () => {
    let user;
    before(async () => (user = new User(await launch())));
    after(() => user?.driver.close());

    const holds = (code, expected) =>
      eventually(() => user.run(`() => ${code}`).catch(String), expected, 20_000);
    const job = (name, tab, app, work) =>
      it(name, async () => {
        const url = await user.open(await app());
        await user.click('button', 'Open Tweaklens');
        await user.click('tab', tab);
        await work(url);
        assert.deepEqual(await user.run(() => window.failures), []);
      });

    job(
      'drag a vector and a range, and watch a monitor',
      'Tweaks',
      () => ({ script: `${KINDS_SCRIPT} mountOverlay();` }),
      async () => {
        const [from, to] = [await user.find('slider', 'From'), await user.find('slider', 'To')];
        await user.drag(from, { x: from.x + 9, y: from.y }, { x: to.x + 30, y: to.y });
        await holds('fog.value', [80, 80]);
        const pad = await user.find('slider', 'Offset pad');
        await user.drag(pad, { x: pad.x + 9, y: pad.y }, { x: pad.x + 120, y: pad.y - 60 });
        await user.press('ArrowDown');
        await holds('offset.value', { x: 40, y: -39 });
        await user.run(() => window.all('tl-virtual-list')[0].scrollTo(0, 9999));
        await user.sees(/High 60 ?Low 50/);
      },
    );

    job(
      'edit a rule and a text, and have both after a reload',
      'Inspect',
      () => ({
        head: '<style>@layer base { h1 { font-size: 1.25rem } }</style>',
        body: '<h1>Old</h1><h1>Other</h1>',
      }),
      async (url) => {
        await user.click('button', 'Pick an element');
        await user.drag({ x: 20, y: 25 });
        await user.click('spinbutton', 'font-size');
        await user.press('Control+a', ...'30px', 'Enter');
        await user.click('textbox', 'Text');
        await user.press('Control+a', ...'new', 'Enter');
        const shown = "all('body > h1').map((one) => one.textContent + ' ' + getComputedStyle(one).fontSize)";
        await holds(shown, ['new 30px', 'Other 30px']);
        await user.goto(url);
        await holds(shown, ['new 30px', 'Other 30px']);
        await user.run(() => window.tweakStore.reset());
        await holds(shown, ['Old 20px', 'Other 20px']);
      },
    );

    job(
      'record typing, a click and a screen check, and replay them in a new load',
      'Record',
      () => ({
        body: `<h1 id="title">Shop</h1><input aria-label="Who" oninput="document.title = value">
          <button onclick="textContent = 'Added'">Add</button>`,
        script: `${BASIC} if (sessionStorage.shift) document.querySelector('h1').style.marginLeft = '8px';`,
      }),
      async () => {
        await user.click('button', 'Start recording');
        await user.click('textbox', 'Who');
        await user.press(...'ada');
        await user.click('button', 'Add');
        await user.click('button', 'Check screen');
        await user.sees(/6 steps/);
        await user.click('button', 'Stop recording');
        await user.sees(/Enter “ada” in Who.*Click Add/);
        const play = async (outcome) => {
          await user.run(() => (window.isOld = true));
          await user.driver.move(await user.find('button', 'Play'));
          await user.driver.press();
          await user.driver.release();
          await holds("!window.isOld && all('tl-overlay').map(textOf).join()", outcome);
        };
        await play(/Passed/);
        await holds("[document.title, document.querySelector('button').textContent]", ['ada', 'Added']);
        await user.run(() => (sessionStorage.shift = 1));
        await play(/failed.*h1#title/);
        await user.run(() => sessionStorage.removeItem('shift'));
      },
    );

    it('as a device, it shows its screen on the remote page and takes taps and keys from there', async (t) => {
      const app = await serveProject(t, SHOP);
      await eventually(() => app.printed.join(), /Remote: /);
      await user.driver.goto(app.url.href);
      const profile = await newProfile({ viewport: { width: 1400, height: 960 } });
      const desk = await visit(profile, /Remote: (\S+)/.exec(app.printed.join())[1]);
      const color = (page) => page.defaultView.getComputedStyle(page.querySelector('h1')).color;
      await eventually(() => inCopy(desk, color), 'rgb(0, 0, 100)', 30_000);
      await clickOnScreen(desk, '#name');
      await desk.keyboard.type('ada');
      await holds("document.querySelector('#name').value", 'ADA');
      await eventually(() => inCopy(desk, (page) => page.querySelector('#name').value), 'ADA');
      assert.doesNotMatch(
        await inCopy(desk, (page) => page.documentElement.outerHTML + page.querySelector('#pin').value),
        /hush/,
      );
      await clickOnScreen(desk, '#next');
      await eventually(() => inCopy(desk, (page) => page.querySelector('h1').textContent), 'Thanks', 30_000);
      await user.driver.goto('about:blank');
    });
  });
}
