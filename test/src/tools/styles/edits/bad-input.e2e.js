import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { createLink } from '../../../../../src/entries/share/index.js';
import { button, changes, publishApp } from '../../../../support/app.js';
import { eventually, INSECURE_HOST, newProfile, visit } from '../../../../support/browser.js';
import { CLOSED, mark, openPage, set, shown, shows } from './page.js';

it('a value is one valid CSS value, or is refused with the reason', async () => {
  const page = await openPage({
    css: 'p { color: red }',
    body: '<p></p><script type="text/plain">x</script>',
  });
  for (const [property, value, reason] of [
    ['color', 'red; } body {', /cannot have ";"/],
    ['color', 'var(--x) </style>', /cannot have "<\/"/],
    ['--x', '${x}', /cannot have "{"/],
    ['color', 'red /* x', /cannot have "\/\*"/],
    ['color', 'rgb(0 0 0', /brackets do not match/],
    ['content', '"x', /quote is not closed/],
    ['color', 'blue !important', /!important belongs/],
    ['color', ' ', /it is empty/],
    ['color', '12px', /browser refuses "color: 12px"/],
    ['colour', 'red', /"colour" is not a CSS property/],
  ])
    await assert.rejects(set(page, 'p', property, value), reason);
  await assert.rejects(
    page.evaluate(() => window.edits.setText(window.$('body script').firstChild, 'y')),
    /it is code/,
  );
  assert.deepEqual(await changes(page), {});
  await set(page, 'p', 'content', '"</style> {{ x }} */ ;"');
  assert.equal(await shown(page, 'p', 'content'), '"</style> {{ x }} */ ;"');
});

it('whatever is accepted stays one declaration when it is written into a sheet', async () => {
  const page = await openPage({
    script:
      "import { valueProblem } from './src/tools/styles/value-problem.ts'; window.problem = valueProblem;",
  });
  const piece = fc.constantFrom(
    ...'a ; { } ( ) [ ] " \' \\ /* */ url( u\\72l( \\\n \n ! var(--x) 1px'.split(' '),
    ' ',
  );
  const values = fc
    .sample(fc.array(piece, { maxLength: 6 }), { seed: 16, numRuns: 20_000 })
    .map((all) => all.join(''));
  const { accepted, broken } = await page.evaluate((all) => {
    const sheet = new CSSStyleSheet();
    const good = all.filter((value) => !window.problem('--v', value));
    const breaks = (value) => {
      sheet.replaceSync(`a { --v: ${value}; order: 1 } b { order: 2 }`);
      return sheet.cssRules.length !== 2 || [...sheet.cssRules[0].style].sort().join() !== '--v,order';
    };
    return { accepted: good.length, broken: good.filter(breaks) };
  }, values);
  assert.deepEqual(broken, []);
  assert.ok(accepted > 200);
});

it('a link carries styles and text, waits for Apply, and says what it refused', async () => {
  const app = await publishApp({
    script: CLOSED,
    head: '<style>:root { --pic: "/a.png" } p { order: 1; background-image: image-set(var(--pic) 1x) }</style>',
    body: `<p ${mark('p-1')}>Old</p><style ${mark('style-1')}>i{}</style>`,
  });
  const away = `${new URL(app).origin.replace('127.0.0.1', INSECURE_HOST)}/x.png`;
  const refused = {
    'Page edits/p/background-image': `url(${away})`,
    'Page edits/p/mask-image': `\\75 rl( ${away.replace('http:', '').replaceAll('/', '\\2f ')} )`,
    'Page edits/p/border-image-source': `image-set("${away}" 1x)`,
    'Page edits/p/list-style-image': 'image-set(var(--pic) 1x)',
    'Page edits/p/cursor': `url("${away.replace('//', '\\\\\\9 \\\\')}"), auto`,
    'Page edits/p/--pic': `"${away}"`,
    'CSS variables/--pic': `'${away}'`,
    'CSS variables/--late': `URL(${away})`,
    'Page edits/p/color': 'red; order: 9',
    'Page edits/<style> src∕App.tsx:style-1/text/“i{}”': 'p { order: 9 }',
    'Page edits/<p> src∕App.tsx:p-1/attribute/onclick': 'alert(1)',
  };
  const taken = {
    'Page edits/p/order': '2',
    'Page edits/p/content': '"https: is no address here"',
    'Page edits/<p> src∕App.tsx:p-1/text/“Old”': 'New',
    // The tag in a path is only a claim.
    'Page edits/<p> src∕App.tsx:style-1/text/“i{}”': 'p { order: 9 !important }',
  };
  const context = await newProfile({ viewport: { width: 1280, height: 1400 } });
  const requests = [];
  context.on('request', (request) => request.url().includes(INSECURE_HOST) && requests.push(request.url()));
  const page = await visit(context, await createLink({ ...refused, ...taken }, app));
  await page.getByText('This link would make 4 changes').waitFor();
  await page
    .getByText(/Skipped: .* is an address outside this site/)
    .first()
    .waitFor();
  assert.equal(await shown(page, 'p', 'order'), '1');
  await button(page, 'Apply').click();
  await shows(page, 'p', 'order', '2');
  await page.locator('body > p', { hasText: 'New' }).waitFor();
  assert.deepEqual(await changes(page), taken);

  // Nor does what has reached the store by another way get onto the page.
  await page.evaluate((values) => window.tweakStore.apply(values), {
    ...Object.fromEntries(Object.entries(refused).filter(([path]) => path.startsWith('Page'))),
    'Page edits/p/top': '1px',
  });
  await eventually(() => shown(page, 'p', 'top'), '1px');
  assert.equal(await shown(page, 'p', 'order'), '2');
  assert.doesNotMatch(await page.evaluate(() => document.styleSheets[0].cssRules[1].cssText), /x\.png/);
  assert.deepEqual(requests, []);
});
