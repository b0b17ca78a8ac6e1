import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PNG } from 'pngjs';
import { axeViolations } from '../../support/app.js';
import { eventually, fingers, newProfile, PHONE } from '../../support/browser.js';
import { clickOnScreen, glass, inCopy, onScreen } from '../../support/screen.js';
import { withPhone } from './drive.js';
import { SHOP } from './screen-app.js';

const heading = (desk) => inCopy(desk, (page) => page.querySelector('h1').textContent);
const styleIn = (desk, selector, name) =>
  inCopy(desk, (page, [selector, name]) => getComputedStyle(page.querySelector(selector))[name], [
    selector,
    name,
  ]);
const valueIn = (desk, id) => inCopy(desk, (page, id) => page.getElementById(id).value, id);

/** The strongest channel of the pixel that the remote page shows in the middle of an element. */
async function hueOf(desk, selector) {
  const clip = { ...(await onScreen(desk, selector)), width: 1, height: 1 };
  const [...rgb] = PNG.sync.read(await desk.screenshot({ clip })).data.subarray(0, 3);
  return Math.min(...rgb) < 60 && ['red', 'green', 'blue'][rgb.indexOf(Math.max(...rgb))];
}

/** All that a page sends over its sockets from now on. */
async function sentBy(page) {
  const [sent, session] = [[], await page.context().newCDPSession(page)];
  await session.send('Network.enable');
  session.on('Network.webSocketFrameSent', ({ response }) => sent.push(response.payloadData));
  return sent;
}

it('the remote page shows the phone’s screen, without its secrets, its scripts or our overlay', async (t) => {
  const { phone, openDesk } = await withPhone(t, SHOP, { ...PHONE, colorScheme: 'dark' });
  const sent = await sentBy(phone);
  const desk = await openDesk({ colorScheme: null });
  await eventually(() => heading(desk), 'Checkout');
  const { width, height } = await glass(desk).boundingBox();
  assert.equal((width / height).toFixed(2), (390 / 844).toFixed(2));
  const loaded = (page) => [
    [...page.fonts].map(({ status }) => status),
    [...page.images].map(({ naturalWidth }) => naturalWidth),
    getComputedStyle(page.querySelector('x-note').shadowRoot.firstChild).color,
    page.defaultView.matchMedia('(prefers-color-scheme: dark)').matches,
  ];
  await eventually(() => inCopy(desk, loaded), [['loaded'], [8, 8], 'rgb(0, 100, 0)', true]);
  await eventually(() => hueOf(desk, '#flat'), 'red');
  await phone.evaluate(() => window.spin());
  await eventually(() => hueOf(desk, '#deep'), 'green');
  await phone.evaluate(() => (window.isStill = true));
  await phone.evaluate(() => window.paint('blue'));
  await eventually(() => hueOf(desk, '#flat'), 'blue');
  assert.equal(await hueOf(desk, '#deep'), 'green');

  // The ways in which Inspect makes its edits.
  await phone.evaluate(() => {
    window.rule = document.styleSheets[0].cssRules[1];
    window.rule.style.setProperty('color', 'rgb(1 2 3)');
    window.rule.cssRules[window.rule.insertRule('& {}')].style.setProperty('padding-top', '7px');
    const sheet = new CSSStyleSheet();
    sheet.insertRule('h1 { margin-top: 9px }');
    document.adoptedStyleSheets.push(sheet);
  });
  const edited = () =>
    Promise.all(['color', 'paddingTop', 'marginTop'].map((name) => styleIn(desk, 'h1', name)));
  await eventually(edited, ['rgb(1, 2, 3)', '7px', '9px']);
  await phone.evaluate(() => (window.rule.deleteRule(0), document.adoptedStyleSheets.pop()));
  await eventually(edited, ['rgb(1, 2, 3)', '0px', '0px']);

  await phone.getByLabel('Pin').fill('hush-typed');
  await eventually(() => valueIn(desk, 'pin'), '•'.repeat(10));
  await phone.evaluate(() => (window.pin.type = 'text'));
  await phone.getByLabel('Pin').fill('hush-revealed');
  await eventually(() => valueIn(desk, 'pin'), '•'.repeat(13));

  await phone.keyboard.press('Alt+Shift+K');
  await phone.getByRole('tab', { name: 'Measure' }).click();
  await phone.evaluate(() => {
    const ran = 'top.ran = true';
    document.body.insertAdjacentHTML(
      'afterbegin',
      `<img src="data:," onerror="${ran}"><svg><script>${ran}</script></svg><iframe srcdoc="<script>${ran}</script>"></iframe>`,
    );
    document.querySelector('h1').textContent = 'Changed';
  });
  await eventually(() => heading(desk), 'Changed');
  await phone.waitForFunction(() => window.ran);
  const facts = (page) => [
    page.defaultView.frameElement.getAttribute('sandbox'),
    page.querySelector('img').complete,
    page.querySelector('tl-overlay').shadowRoot?.childNodes.length ?? 0,
  ];
  await eventually(() => inCopy(desk, facts), ['allow-same-origin', true, 0]);
  assert.equal(await desk.evaluate(() => window.ran), undefined);
  assert.match(sent.join(), /Checkout/);
  assert.doesNotMatch(sent.join(), /hush|Driven remotely|tablist/);
  assert.deepEqual(await axeViolations(desk, 'html'), []);
});

it('a click, a scroll and typing on the picture happen on the phone, through its page loads', async (t) => {
  const { phone, openDesk } = await withPhone(t, SHOP);
  const desk = await openDesk();
  await clickOnScreen(desk, '#name');
  await desk.keyboard.type('adx');
  await desk.keyboard.press('Backspace');
  await desk.keyboard.insertText('ä');
  await eventually(() => valueIn(desk, 'name'), 'ADÄ');
  await desk.keyboard.press('Enter');
  await eventually(() => phone.evaluate(() => window.sent), 'ADÄ');
  await eventually(() => valueIn(desk, 'name'), '');

  await clickOnScreen(desk, 'x-note', 'input');
  await desk.keyboard.type('In shadow');
  await eventually(() => phone.getByLabel('Note').inputValue(), 'In shadow');
  await clickOnScreen(desk, 'iframe', '#gift');
  await desk.keyboard.type('In a frame');
  await eventually(() => phone.frameLocator('iframe').getByLabel('Gift').inputValue(), 'In a frame');
  await eventually(
    () => inCopy(desk, (page) => page.querySelector('iframe').contentWindow.gift.value),
    'In a frame',
  );
  await desk.keyboard.press('Escape');
  await desk.keyboard.press('Tab');
  assert.equal(await glass(desk).evaluate((element) => element.matches(':focus')), false);

  await clickOnScreen(desk, '#size');
  await desk.getByRole('combobox', { name: 'Value on the device' }).selectOption('Large');
  await eventually(() => phone.getByLabel('Size').inputValue(), 'Large');
  await clickOnScreen(desk, '#more');
  await eventually(() => inCopy(desk, (page) => page.querySelector(':popover-open').id), 'tip');

  await desk.mouse.wheel(0, 120);
  await eventually(() => phone.evaluate(() => scrollY), 120);
  await eventually(() => inCopy(desk, (page) => page.defaultView.scrollY), 120);
  await clickOnScreen(desk, '#next');
  await eventually(() => heading(desk), 'Thanks');
  await clickOnScreen(desk, '#again');
  await eventually(() => inCopy(desk, (page) => page.querySelector('#again').textContent), 'Again!');
  await phone.goto(new URL('/', phone.url()).href);
  await eventually(() => heading(desk), 'Checkout');

  // A second watcher, with a finger.
  const tablet = await openDesk({ hasTouch: true });
  const from = await onScreen(tablet, '#next');
  await (await fingers(tablet)).swipe(from, { x: from.x, y: from.y - 100 });
  await eventually(() => inCopy(desk, (page) => page.defaultView.scrollY > 50));
});

it('a device loads and sends its screen only while it is watched, and says when it is too large', async (t) => {
  const { app, phone, openDesk } = await withPhone(t, SHOP);
  const desk = await openDesk();
  await eventually(() => heading(desk), 'Checkout');
  const laptop = await (await newProfile()).newPage();
  const fetched = [];
  laptop.on('response', (response) => fetched.push(response.text().catch(() => '')));
  await laptop.goto(new URL('thanks.html', app.url).href);
  const choose = (name) => desk.getByRole('button', { name }).click();
  await desk.getByRole('button', { name: /Thanks/ }).waitFor();
  const hasRecorder = async () => (await Promise.all(fetched)).some((text) => text.includes('rr_scrollTop'));
  assert.equal(await hasRecorder(), false);

  // The recorder wraps this method for as long as it runs.
  const isObserved = (page) =>
    page.evaluate(() => !`${Element.prototype.attachShadow}`.includes('[native code]'));
  const observed = () => Promise.all([phone, laptop].map(isObserved));
  await eventually(observed, [true, false]);
  await choose(/Thanks/);
  await eventually(observed, [false, true]);
  assert.equal(await hasRecorder(), true);
  const setHidden = (value) =>
    desk.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  await setHidden(true);
  await eventually(observed, [false, false]);
  await setHidden(false);
  await eventually(observed, [false, true]);
  const toggle = () => desk.getByRole('switch', { name: 'Show the screen' }).click();
  await toggle();
  await eventually(observed, [false, false]);
  await toggle();

  const grow = (megabytes) =>
    laptop.evaluate((length) => document.body.setAttribute('data-big', '"'.repeat(length)), megabytes << 19);
  await grow(5);
  await eventually(() => inCopy(desk, (page) => page.body.dataset.big.length), 5 << 19);
  await grow(17);
  await desk.getByText('The page is too large to show').waitFor();
  await eventually(observed, [false, false]);

  await choose(/Shop/);
  await eventually(observed, [true, false]);
  await desk.close();
  await eventually(observed, [false, false]);
});
