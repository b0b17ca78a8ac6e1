import assert from 'node:assert/strict';
import { it } from 'node:test';
import { axeViolations, button, changes, clipboard, typeInto } from '../../support/app.js';
import {
  dragMouse,
  eventually,
  INSECURE_HOST,
  newProfile,
  PHONE,
  pointIn,
  visit,
} from '../../support/browser.js';
import { IMPORT, serveProject } from '../../support/dev-server.js';
import { network } from './network.js';

const MAIN = `${IMPORT}
import { tweakStore } from 'tweaklens';
import 'lit'; // Bundled ahead, unlike the copy that the remote page loads.
import { logger, secret, trace, watch } from 'tweaklens/debug';
import { flag, jsonProvider, setProviders } from 'tweaklens/flags';
document.title = 'Shop';
document.head.insertAdjacentHTML('beforeend', '<meta name="viewport" content="width=device-width">');
window.radius = tweak.int('Card/Radius', 12, { min: 0, max: 100 });
window.gap = tweak.int('Card/Gap', 4, { max: Infinity });
window.title = tweak.string('Card/Title', 'Hi');
window.enter = tweak.spring('Enter', { bounce: 0.2 });
window.banners = flag.int('Promo/Banners', 3);
tweak.action('Card/Fail', () => { window.ran = true; throw new Error('No cart'); });
setProviders([jsonProvider({ 'Promo/Banners': 5 })]);
window.cart = { items: 1, card: secret('4242 in a watch'), get total() { return ++window.totals; } };
window.api = { async pay() { return 'paid'; } };
Object.assign(window, { tweakStore, logger, secret, trace, reads: 0, totals: 0 });
watch('cart', () => (window.reads++, window.cart));`;

const IPHONE = {
  ...PHONE,
  userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) Version/18.1 Mobile/15E148 Safari/604.1',
};

/** A dev server, a paired phone that reaches it over a network, and the remote page. */
async function drive(t) {
  const app = await serveProject(t, { 'main.js': MAIN }, { server: { allowedHosts: [INSECURE_HOST] } });
  await eventually(() => app.printed.join(), /Remote: /);
  const [, link, secret] = /Remote: (\S+secret=(\S+))/.exec(app.printed.join());
  const wifi = await network(t, Number(app.url.port));
  const phoneOrigin = `http://${INSECURE_HOST}:${wifi.port}`;
  const phone = await visit(await newProfile(IPHONE), `${phoneOrigin}/__tweaklens/pair?secret=${secret}`);
  await phone.waitForFunction(() => window.radius);
  const desk = await visit(await newProfile({ viewport: { width: 1280, height: 900 } }), link);
  await field(desk, 'Radius').waitFor();
  return { app, wifi, phone, phoneOrigin, desk };
}

const field = (page, name) => page.getByRole('spinbutton', { name, exact: true });
const edits = (page) => changes(page).catch(() => 'reloading');

it('the remote page and a phone edit each other, with all devices following on request', async (t) => {
  const { app, phone, phoneOrigin, desk } = await drive(t);
  assert.equal(new URL(desk.url()).search, '');
  await desk.getByRole('button', { name: 'Safari 18.1 on iOS Shop · /' }).waitFor();
  await desk.getByRole('region', { name: 'Info' }).getByText('390 × 844').waitFor();
  await phone.getByText('Driven remotely').waitFor();
  assert.equal(await phone.evaluate(() => document.elementFromPoint(195, 4).localName), 'html');

  const slider = desk.getByRole('slider', { name: 'Radius' });
  await dragMouse(desk, await pointIn(slider, 0.2), await pointIn(slider, 0.5));
  await eventually(() => edits(phone), { 'Card/Radius': 50 });
  await phone.evaluate(() => window.title.set('<img src=x>'));
  await eventually(() => desk.getByRole('textbox', { name: 'Title' }).inputValue(), '<img src=x>');
  await button(desk, 'Undo').click();
  await eventually(() => edits(phone), { 'Card/Title': '<img src=x>' });

  await button(desk, 'Fail').click();
  await desk.getByRole('alert').getByText('No cart').waitFor();
  await desk.getByText('Follows json').waitFor();
  await button(desk, 'Force Banners').click();
  await eventually(() => phone.evaluate(() => [window.banners.value, window.banners.source]), [5, 'edit']);
  await button(desk, 'Follow Banners').click();
  await typeInto(field(desk, 'Bounce'), '0.6');
  const easings = () => [
    phone.evaluate(() => window.enter.value.easing),
    desk.locator('tl-curve').evaluate(({ timing }) => timing.easing),
  ];
  await eventually(() => phone.evaluate(() => window.enter.value.bounce), 0.6);
  await eventually(async () => new Set(await Promise.all(easings())).size, 1);
  await button(desk, 'Reset Enter').click();
  await button(desk, 'Copy link').click();
  await eventually(() => clipboard(desk), new RegExp(`^${phoneOrigin}/\\?tweaklens=`));

  await button(desk, 'Sets').click();
  await button(desk, 'Hold for defaults').hover();
  await desk.mouse.down();
  await eventually(() => phone.evaluate(() => window.title.value), 'Hi');
  await desk.mouse.up();
  await eventually(() => phone.evaluate(() => window.title.value), '<img src=x>');
  await button(desk, 'Sets').click();

  const laptop = await visit(await newProfile(), app.url.href);
  const stranger = await visit(await newProfile(), phoneOrigin);
  await desk.getByRole('button', { name: /Chrome/ }).waitFor();
  assert.deepEqual(await edits(laptop), {});
  await desk.getByRole('switch', { name: 'Send edits to all devices' }).click();
  await typeInto(field(desk, 'Radius'), '30');
  await phone.evaluate(() => window.gap.set(9));
  const all = { 'Card/Title': '<img src=x>', 'Card/Radius': 30, 'Card/Gap': 9 };
  for (const page of [laptop, phone]) await eventually(() => edits(page), all);
  assert.deepEqual(await edits(stranger), {});
  assert.equal(await desk.getByRole('button', { name: /Chrome/ }).count(), 1);
  assert.deepEqual(
    stranger.warnings.filter((text) => !text.startsWith('Lit is in dev mode')),
    [],
  );

  await desk.getByRole('switch', { name: 'Send edits to all devices' }).click();
  await desk.getByRole('button', { name: /Chrome/ }).click();
  await desk.getByRole('region', { name: 'Info' }).getByText('1100 × 760').waitFor();
  await button(desk, 'Reset Title').click();
  await eventually(() => edits(laptop), { 'Card/Radius': 30, 'Card/Gap': 9 });
  assert.deepEqual(await edits(phone), all);
  await phone.getByText('Driven remotely').waitFor({ state: 'detached' });
  assert.deepEqual(await axeViolations(desk, 'html'), []);

  await button(desk, 'Save to source').click();
  await eventually(() => app.read('main.js'), /'Card\/Radius', 30,/);
  await eventually(() => laptop.evaluate(() => window.radius?.default).catch(() => 0), 30);
  await desk.getByText('Wrote 2 values').waitFor();
  await eventually(
    () => laptop.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':edit:'))),
    [],
  );
});

it('the remote page shows the phone’s log and watches, and runs code there, without its private values', async (t) => {
  const { phone, desk } = await drive(t);
  const received = [];
  const session = await desk.context().newCDPSession(desk);
  await session.send('Network.enable');
  session.on('Network.webSocketFrameReceived', ({ response }) => received.push(response.payloadData));

  await phone.evaluate(() => {
    const { logger, secret } = window;
    logger('pay').warn('Card %s', secret('4242 in a line'), { order: { id: 7 }, pin: secret('4242 inside') });
    for (let times = 0; times < 3; times++) console.log('again');
  });
  const log = desk.getByRole('log');
  await log.getByText('Card <private>').waitFor();
  await log.getByText('×3').waitFor();
  await log.getByRole('button', { name: '{order: {…}, pin: <private>}' }).click();
  await desk.getByRole('treeitem', { name: 'order' }).click();
  await desk.getByRole('treeitem', { name: 'id: 7' }).waitFor();

  const prompt = desk.getByRole('textbox', { name: 'Run JavaScript' });
  await typeInto(prompt, 'window.size = await Promise.resolve(innerWidth + 5)');
  await log.getByText('395').waitFor();
  await log.getByRole('spinbutton').press('ArrowUp');
  await log.getByText('396').waitFor();
  assert.equal(await phone.evaluate(() => window.size), 396);

  await phone.evaluate(() => {
    window.trace(window.api, 'pay', { hold: true });
    void window.api.pay().then((result) => (window.result = result));
  });
  await button(desk, 'Continue').click();
  await eventually(() => phone.evaluate(() => window.result), 'paid');
  await button(desk, 'Stop tracing pay').click();
  await desk.getByText('Tracing').waitFor({ state: 'detached' });

  await button(desk, 'Clear lines').click();
  await desk.getByText('Nothing has been logged.').waitFor();
  await phone.evaluate(() => {
    for (let line = 1; line <= 2500; line++) window.logger('burst').debug('line', line);
  });
  await log.getByText('line 2500').waitFor();
  await desk.getByText('600 older lines were dropped.').waitFor();

  assert.equal(await phone.evaluate(() => window.reads), 0);
  await desk.getByRole('radio', { name: 'Watch' }).click();
  await desk.getByRole('treeitem', { name: 'card: <private>' }).waitFor();
  await phone.evaluate(() => window.cart.items++);
  await desk.getByRole('treeitem', { name: 'items: 2' }).click();
  await typeInto(desk.getByRole('textbox', { name: 'Value of items' }), '8');
  await eventually(() => phone.evaluate(() => [window.cart.items, window.totals]), [8, 0]);
  await desk.getByRole('treeitem', { name: 'total' }).click();
  await desk.getByRole('treeitem', { name: 'total: 1' }).waitFor();
  assert.match(received.join(), /<private>/);
  assert.doesNotMatch(received.join(), /4242 in/);
});

it('no edit is lost to a sleeping phone, a dropped socket or a restarted server', async (t) => {
  const { app, wifi, phone, desk } = await drive(t);
  wifi.stall();
  await typeInto(field(desk, 'Radius'), '40');
  await phone.evaluate(() => window.gap.set(8));
  await desk.getByText('Away, with 1 edit to get').waitFor();
  wifi.cut();
  await typeInto(desk.getByRole('textbox', { name: 'Title' }), 'Awake');
  await desk.reload();
  wifi.restore();
  const agreed = { 'Card/Radius': 40, 'Card/Gap': 8, 'Card/Title': 'Awake' };
  await eventually(() => edits(phone), agreed);
  await eventually(() => field(desk, 'Gap').inputValue(), '8');

  await app.stop();
  await desk.getByText('The dev server cannot be reached.').waitFor();
  await button(desk, 'Reset Title').click();
  await typeInto(field(desk, 'Radius'), '41');
  await phone.evaluate(() => window.gap.set(9));
  await app.startAgain();
  await eventually(() => edits(phone), { 'Card/Radius': 41, 'Card/Gap': 9 }, 20_000);
  await eventually(() => field(desk, 'Gap').inputValue(), '9');
  assert.equal(await desk.getByRole('button', { name: /Safari/ }).count(), 1);
  assert.equal(await desk.getByText('Away').count(), 0);

  await phone.close();
  await button(desk, 'Forget Safari 18.1 on iOS').click();
  await desk.getByText('Open the app in another tab').waitFor();
});

it('the remote page edits what a phone has stored, and gets a credential only when it is opened', async (t) => {
  const { phone, desk } = await drive(t);
  await phone.evaluate(() => {
    Object.assign(localStorage, { theme: 'dark', accessToken: 'hush-1', user: '{"password":"hush-2"}' });
    document.cookie = 'id=hush-3';
  });
  await desk.getByRole('radio', { name: 'Storage' }).click();
  const values = () => desk.locator('.entry .dim').allTextContents();
  await eventually(values, ['Hidden until you open it', 'dark', 'Hidden until you open it']);
  await desk.getByRole('combobox', { name: 'Storage area' }).selectOption('Cookies');
  await eventually(values, ['Hidden until you open it']);
  await desk.locator('.entry .well').click();
  const value = desk.getByRole('textbox', { name: 'Value' });
  assert.equal(await value.inputValue(), 'hush-3');
  await value.fill('other');
  await button(desk, 'Save').click();
  await eventually(() => phone.evaluate(() => document.cookie), 'id=other');
  await button(desk, 'Undo editing id').click();
  await eventually(() => phone.evaluate(() => document.cookie), 'id=hush-3');
});

it("the remote page lists a phone's requests with no credential until asked, and its rules apply there", async (t) => {
  const { phone, desk } = await drive(t);
  const ask = () =>
    phone.evaluate(
      async () => (await fetch('/index.html?token=hush-1', { headers: { authorization: 'hush-2' } })).status,
    );
  await ask();
  await desk.getByRole('radio', { name: 'Network' }).click();
  await desk.getByRole('combobox', { name: 'Type' }).selectOption('Sockets');
  await desk.getByText('No request matches.').waitFor();
  await desk.getByRole('combobox', { name: 'Type' }).selectOption('Fetch, XHR');
  const rows = desk.getByRole('list', { name: 'Requests' }).getByRole('button');
  await eventually(
    async () => String(await rows.allInnerTexts()),
    /^GET \/index.html\?token=HIDDEN\s+200[^,]*$/,
  );
  await rows.click();
  await desk.getByRole('radio', { name: 'Headers' }).click();
  await desk.getByText('authorization: HIDDEN').waitFor();
  await desk.getByRole('checkbox', { name: 'Credentials' }).check();
  await desk.getByText('authorization: hush-2').waitFor();

  await button(desk, 'Make a rule').click();
  await desk.getByRole('radio', { name: 'Answer' }).click();
  await desk.getByRole('textbox', { name: 'Body' }).fill('<p>');
  await button(desk, 'Save rule').click();
  await desk.getByText('can only be made on the device itself').waitFor();
  await desk.getByRole('textbox', { name: 'Body' }).fill('');
  await desk.getByRole('textbox', { name: 'Status' }).fill('500');
  await button(desk, 'Save rule').click();
  await eventually(ask, 500);
  await desk.getByRole('region', { name: 'Tweaks' }).getByText('1 changed').waitFor();
  assert.equal(
    await button(desk.getByRole('region', { name: 'Tweaks' }), 'Save to source').isDisabled(),
    true,
  );
  await desk.getByRole('switch', { name: 'Offline' }).click();
  await eventually(() => phone.evaluate(() => navigator.onLine), false);
  await button(desk.getByRole('region', { name: 'Tweaks' }), 'Reset all').click();
  await eventually(ask, 200);
});
