import assert from 'node:assert/strict';
import { it } from 'node:test';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { createLink, readLink } from '../../../../src/entries/share/index.js';

const SHOP = 'https://shop.test/shop';
const linkHolding = (text) => `${SHOP}?tweaklens=1.${deflateSync(text).toString('base64url')}`;

it('any values survive a link', async () => {
  const value = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.boolean(),
    fc.integer(),
    fc.double({ min: 1e-9, max: 1e9, noNaN: true }),
  );
  const check = fc.asyncProperty(fc.dictionary(fc.string({ unit: 'binary' }), value), async (values) => {
    assert.deepEqual(await readLink(await createLink(values, SHOP)), { ...values });
  });
  await fc.assert(check, { seed: 3, numRuns: 100 });
});

it('a link of version 1 opens', async () => {
  assert.deepEqual(
    await readLink(
      `${SHOP}?tweaklens=1.eJyrVnJOLErRD0pMySwtVrIyMtCBCIRkluSkKlkpaRsqqCk82bvg6dK9iko6Sv55SlYlRaWptQAHuRMV`,
    ),
    { 'Card/Radius': 20, 'Card/Title': '+1 & 你好!', On: true },
  );
});

it('the query keeps its spelling, the route stays, and an older link is replaced', async () => {
  const link = await createLink({ A: 0.5 }, `${SHOP}?q=a%20b+c&flag&tl.A=9&tweaklens=1.old#/cart?tab=2`);
  assert.match(link, /^https:\/\/shop\.test\/shop\?q=a%20b\+c&flag&tweaklens=1\.[\w-]+#\/cart\?tab=2$/);
  assert.deepEqual(await readLink(link), { A: 0.5 });
});

it('a URL without a link gives null', async () => {
  assert.equal(await readLink(`${SHOP}?page=2#tweaklens=1.x`), null);
});

it('a typed link gives numbers and booleans only where no text is lost', async () => {
  const values = await readLink(
    `${SHOP}?tl.Card/Layout/Radius=20&tl.On=true&tl.Code=007&tl.Clear%20all=a+b&tl.__proto__=1`,
  );
  assert.deepEqual(Object.entries(values), [
    ['Card/Layout/Radius', 20],
    ['On', true],
    ['Code', '007'],
    ['Clear all', 'a b'],
    ['__proto__', 1],
  ]);
});

it('a link cut short anywhere says that it is incomplete', async () => {
  const link = await createLink({ 'Card/Radius': 20, 'Card/Title': 'Winter picks' }, SHOP);
  for (let end = link.indexOf('=') + 1; end < link.length; end++) {
    await assert.rejects(readLink(link.slice(0, end)), /incomplete/, `cut at ${end}`);
  }
});

it('punctuation that a chat app added is ignored', async () => {
  assert.deepEqual(await readLink(`${await createLink({ A: 1 }, SHOP)}).`), { A: 1 });
});

it('a link refuses to expand past 1 MB, and none is made that would', async () => {
  await assert.rejects(readLink(linkHolding(Buffer.alloc(50e6, ' '))), /more than 1 MB/);
  await assert.rejects(createLink({ A: 'x'.repeat(2 ** 20) }, SHOP), /over 1 MB/);
  const most = { A: 'x'.repeat(2 ** 20 - 8) };
  assert.deepEqual(await readLink(await createLink(most, SHOP)), most);
});

it('other bad input names its cause', async () => {
  await assert.rejects(readLink(`${SHOP}?tweaklens=2.abc`), /newer Tweaklens/);
  await assert.rejects(readLink(linkHolding('[1]')), /damaged: a list is not a set of values/);
  await assert.rejects(createLink({ A: NaN }, SHOP), /"A" is NaN/);
  await assert.rejects(createLink({}, '/shop'), /"\/shop" is not a full URL/);
});
