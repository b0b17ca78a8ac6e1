import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { it } from 'node:test';
import { createLink, readLink } from '../../../../src/entries/share/index.js';
import {
  BASIC,
  button,
  changes,
  clipboard,
  launcher,
  openApp,
  openPanel,
  publishApp,
  typeInto,
} from '../../../support/app.js';
import { INSECURE_HOST, newProfile, visit } from '../../../support/browser.js';

it('text, query and route arrive in a clean profile, and nothing changes before Apply', async () => {
  const sender = await openPanel({ path: '/shop', query: '?page=2#/cart' });
  await typeInto(sender.getByRole('textbox', { name: 'Title' }), '+1 & 你好!');
  await button(sender, 'Copy link').click();
  await sender.getByText('Link copied').waitFor();

  const page = await visit(await newProfile(), await clipboard(sender));
  await page.getByText('This link would make 1 change').waitFor();
  await page.getByText('+1 & 你好!').waitFor();
  assert.deepEqual([page.url(), await changes(page)], [sender.url(), {}]);
  await button(page, 'Apply').click();
  assert.equal(await page.getByRole('textbox', { name: 'Title' }).inputValue(), '+1 & 你好!');
  await page.reload();
  await launcher(page).waitFor();
  assert.deepEqual(await changes(page), { 'Card/Title': '+1 & 你好!' });
});

it('a typed link shows what it would adjust, keep and skip, and Dismiss changes nothing', async () => {
  const query =
    '?tl.Card/Radius=500&tl.Card/Compact=maybe&tl.Card/Title=2026&tl.Card/Tint=00ff00&tl.Later=<img src=x>';
  const page = await openApp({ query });
  for (const text of [
    'Adjusted to fit',
    'Skipped: "maybe" is not true or false',
    'Kept until it is declared',
    '<img src=x>',
  ]) {
    await page.getByText(text).waitFor();
  }
  await button(page, 'Dismiss').click();
  await page.getByRole('searchbox').waitFor();
  assert.deepEqual(await changes(page), {});

  await page.goto(page.url() + query);
  await button(page, 'Apply').click();
  assert.deepEqual(await changes(page), {
    'Card/Radius': 100,
    'Card/Title': '2026',
    'Card/Tint': '#00ff00',
    Later: '<img src=x>',
  });
  await button(page, 'Undo').click();
  assert.deepEqual(await changes(page), {});
});

it('a link survives a router that drops the query, and a second mount', async () => {
  const script = `history.replaceState({ route: 1 }, '', '/home'); mountOverlay().destroy(); ${BASIC}`;
  const page = await openApp({ script, query: '?tl.Card/Radius=20' });
  await button(page, 'Apply').click();
  assert.deepEqual(
    [await changes(page), await page.evaluate(() => history.state)],
    [{ 'Card/Radius': 20 }, { route: 1 }],
  );
  assert.equal(await page.evaluate(() => (window.overlay.destroy(), window.mountOverlay().isOpen)), false);
});

it('a link cut short says that it is incomplete, and changes nothing', async () => {
  const link = await createLink({ 'Card/Radius': 20, 'Card/Title': 'Hello' }, await publishApp());
  const page = await visit(await newProfile(), link.slice(0, -12));
  await page.getByText(/incomplete.*Nothing was changed/).waitFor();
  assert.deepEqual([await changes(page), await button(page, 'Apply').count()], [{}, 0]);
});

it('a link over 2,000 characters is copied with a warning', async () => {
  const page = await openPanel();
  const text = randomBytes(1800).toString('base64');
  await page.evaluate((value) => window.title.set(value), text);
  await button(page, 'Copy link').click();
  await page.getByText(/Link copied, but it is long: 2,\d+ characters/).waitFor();
  assert.deepEqual(await readLink(await clipboard(page)), { 'Card/Title': text });
});

it('on plain HTTP the link is still copied, or else shown for copying by hand', async () => {
  const url = (await publishApp({ body: '<input id="pasted">' })).replace('127.0.0.1', INSECURE_HOST);
  const page = await visit(await newProfile(), url);
  assert.deepEqual(await page.evaluate(() => [navigator.clipboard, crypto.randomUUID]), [
    undefined,
    undefined,
  ]);
  await launcher(page).click();
  await page.getByRole('switch').click();
  await button(page, 'Copy link').click();
  await page.getByText('Link copied').waitFor();
  await page.locator('#pasted').press('ControlOrMeta+V');
  assert.deepEqual(await readLink(await page.locator('#pasted').inputValue()), { 'Card/Compact': true });

  await page.evaluate(() => (document.execCommand = () => false));
  await button(page, 'Copy link').click();
  const shown = await page.getByRole('textbox', { name: 'Text to copy' }).inputValue();
  assert.deepEqual(await readLink(shown), { 'Card/Compact': true });
});

it('on plain HTTP every copy and share happens while its click is being handled, as WebKit demands', async () => {
  const page = await visit(await newProfile(), (await publishApp()).replace('127.0.0.1', INSECURE_HOST));
  await page.evaluate(() => {
    window.given = [];
    const note = (text) => window.given.push(window.event?.type === 'click' ? text : 'too late');
    document.execCommand = () => {
      let field = document.activeElement;
      while (field.shadowRoot) field = field.shadowRoot.activeElement;
      return note(field.value) > 0;
    };
    navigator.share = async ({ url }) => note(url);
    return window.overlay.open();
  });
  const givenBy = async (name) => {
    await button(page, name).click();
    return page.evaluate(() => window.given.splice(0).join());
  };
  await page.getByRole('switch').click();
  assert.deepEqual(await readLink(await givenBy('Copy link')), { 'Card/Compact': true });
  assert.match(await givenBy('Copy as code'), /Card\/Compact', true/);
  await button(page, 'Sets').click();
  assert.deepEqual(await readLink(await givenBy('Share')), { 'Card/Compact': true });
  await page.evaluate(() => window.overlay.open('info'));
  assert.match(await givenBy('Copy report'), /^Viewport/);
});
