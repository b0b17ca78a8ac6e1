import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import fc from 'fast-check';
import { openApp, publish } from '../../../support/app.js';
import { INSECURE_HOST } from '../../../support/browser.js';

const script = "import { Cascade } from './src/page/cascade/cascade.ts'; window.Cascade = Cascade;";
const { constantFrom: oneOf, tuple, array } = fc;
const joined = (item, maxLength, glue = ' ') =>
  array(item, { minLength: 1, maxLength }).map((all) => all.join(glue));

const MEDIA = ['', '', '', 'screen', 'print', '(min-width: 1px)', '(max-width: 1px)'];
const PLAIN = ['*', 'p', 'div', '.a', '.b', '.a.b', '#one', '.a .b', 'div > p', ':root', ':where(.a)'].concat(
  [':is(p, #none)', ':not(.b)', '[title="a,&b"]', ':nth-child(1 of .a)', 'p::before'],
  ['::part(label)', '.a::part(label)', '::part(deep)'],
);
/** In a shadow tree Chrome lets these select the host at times, against the standard. */
const IN_DOCUMENT = [':has(> p)', ':scope', ...PLAIN];
const SHADOW = [':host', ':host(.a)', ':host(.a) p', '::slotted(*)', '::slotted(.b)', 'slot::slotted(p)'];
const NESTED = ['&', '&.a', '.b', '> p', '.a &', '& &', ':not(&)'];
const GROUPS = ['@layer a', '@layer b', '@layer a.b', '@layer', '@media print', '@media screen'].concat(
  ['@supports (color: red)', '@supports (color: 1px)'],
  ['@container (min-width: 1px)', '@container box (max-width: 300px)'],
);
const SCOPES = ['@scope (.a)', '@scope (div)', '@scope (.a) to (.b)', '@scope (#one) to (:scope > p)'];

/** Each `%` becomes a length of its own, so the computed value names the declaration that won. */
const declaration = tuple(
  oneOf('--x', '--x', 'margin-left', 'margin', 'margin-inline-start', 'margin-inline'),
  oneOf('', '', '', ' !important'),
).map(([name, priority]) => `${name}: %${priority};`);

function rules(selectors, groups, depth, isNested = false) {
  const selector = joined(oneOf(...(isNested ? NESTED : selectors)), 2, ', ');
  const inner = (nested) => (depth ? rules(selectors, groups, depth - 1, nested) : fc.constant(''));
  const body = tuple(
    joined(declaration, 2),
    fc.oneof(fc.constant(''), inner(true)),
    array(declaration, { maxLength: 1 }),
  );
  const style = tuple(selector, body).map(([list, parts]) => `${list} { ${parts.join(' ')} }`);
  const group = tuple(oneOf(...groups), inner(isNested)).map(([head, text]) => `${head} { ${text} }`);
  const bare = isNested ? declaration : oneOf('@layer b, a;', '@layer a.b, a.c;');
  return joined(fc.oneof(style, style, group, group, bare), isNested ? 2 : 4);
}

const sheets = (selectors, groups) => {
  const css = rules(selectors, groups, 2);
  const imported = tuple(
    css,
    oneOf('', 'layer', 'layer(a)', 'layer(b.a)'),
    oneOf('', '', 'supports(color: red)', 'supports(color: 1px)'),
    oneOf(...MEDIA),
  );
  const sheet = fc.record({
    css,
    imports: array(imported, { maxLength: 1 }),
    media: oneOf(...MEDIA),
    by: oneOf('style', 'style', 'link', 'adopted', 'disabled', 'alternate', 'titled'),
  });
  return array(sheet, { minLength: 1, maxLength: 3 });
};

/** Runs in the page. Builds the case in a frame, and lists where the resolver and the browser disagree. */
async function disagreements({ trees, inline, direction }) {
  let count = 0;
  const numbered = (css) => css.replaceAll('%', () => `${++count}px`);
  const address = (css) => URL.createObjectURL(new Blob([css], { type: 'text/css' }));
  const frame = document.body.appendChild(document.createElement('iframe'));
  const { contentDocument: page, contentWindow: view } = frame;
  page.documentElement.dir = direction;
  view.CSS.registerProperty({ name: '--x', syntax: '<length>', inherits: false, initialValue: '0px' });
  page.body.innerHTML = `<div id="one" class="a" style="container: box / inline-size; width: 200px"><p class="b" title="a,&b"></p>
    <div class="a b"><p class="a"></p></div></div><div id="host" class="a"><p class="b"></p><div id="own" class="b"></div></div>`;
  const attach = (host, html) => Object.assign(host.attachShadow({ mode: 'open' }), { innerHTML: html });
  const outer = attach(
    page.querySelector('#host'),
    '<p part="label" class="a"></p><div class="a" exportparts="deep"><slot></slot></div>',
  );
  const inner = attach(outer.querySelector('div'), '<p part="deep" class="b"></p><slot></slot>');
  const roots = [page, outer, inner, attach(page.querySelector('#own'), '<p></p>')];
  const elements = roots.flatMap((root) => [...root.querySelectorAll('html, div, p')]);
  inline.forEach(([at, text]) => (elements[at % elements.length].style.cssText += numbered(text)));
  for (const [index, root] of roots.entries()) {
    for (const { css, imports, media, by } of trees[index]) {
      if (by === 'adopted') {
        const sheet = new view.CSSStyleSheet({ media });
        sheet.replaceSync(numbered(css));
        root.adoptedStyleSheets.push(sheet);
        continue;
      }
      const heads = imports.map(
        ([text, ...rest]) => `@import "${address(numbered(text))}" ${rest.join(' ')};`,
      );
      const text = heads.join('') + numbered(css);
      const title = /alternate|titled/.test(by) ? `title ${count % 2}` : '';
      const rel = by === 'alternate' ? 'alternate stylesheet' : 'stylesheet';
      const element = /link|alternate/.test(by)
        ? Object.assign(page.createElement('link'), { rel, href: address(text) })
        : Object.assign(page.createElement('style'), { textContent: text });
      await new Promise((resolve) =>
        (root.head ?? root).append(
          Object.assign(element, { media, title, onload: resolve, onerror: resolve }),
        ),
      );
      if (by === 'disabled') element.sheet.disabled = true;
    }
  }
  // Chrome may not restyle a slotted element when a sheet arrives, so every style is made afresh.
  for (const display of ['none', '']) {
    page.documentElement.style.display = display;
    page.documentElement.getBoundingClientRect();
  }
  const cascade = new window.Cascade();
  const outcome = { wrong: [], won: 0 };
  for (const [at, element] of elements.entries()) {
    for (const name of ['--x', 'margin-left', 'margin-inline-end']) {
      const expected = view.getComputedStyle(element).getPropertyValue(name);
      const [{ winner, doubts }] = cascade.resolve(element, name);
      if (winner) outcome.won++;
      if ((winner?.value ?? '0px') !== expected || doubts.length)
        outcome.wrong.push({ at, name, expected, found: winner?.value, doubts });
    }
  }
  frame.remove();
  return outcome;
}

it('names the declaration that the browser uses, in generated stylesheets', async () => {
  const page = await openApp({ script });
  const inShadow = sheets([...SHADOW, ...SHADOW, ...PLAIN], GROUPS);
  const cases = fc.record({
    trees: fc.oneof(
      tuple(sheets(IN_DOCUMENT, GROUPS), inShadow, inShadow, inShadow),
      sheets(IN_DOCUMENT.slice(0, -3), [...GROUPS, ...SCOPES, ...SCOPES]).map((all) => [all, [], [], []]),
    ),
    inline: array(tuple(fc.nat(20), declaration), { maxLength: 3 }),
    direction: oneOf('ltr', 'rtl'),
  });
  let won = 0;
  const agrees = fc.asyncProperty(cases, async (sample) => {
    const outcome = await page.evaluate(disagreements, sample);
    won += outcome.won;
    assert.deepEqual(outcome.wrong, []);
  });
  await fc.assert(agrees, { seed: 13, numRuns: 60, endOnFailure: true });
  assert.ok(won > 500, `only ${won} values were set by a declaration`);
});

const resolved = (page, selector, property) =>
  page
    .locator(selector)
    .evaluate(
      (element, name) =>
        new window.Cascade()
          .resolve(element, name)
          .map(({ winner, doubts }) => [
            winner && `${winner.block?.selector} ${winner.property}: ${winner.value}`,
            ...doubts,
          ]),
      property,
    );

it("gives each part of a shorthand its own winner, over Bootstrap's rules", async () => {
  const css = publish('/bootstrap.css', readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css'));
  const page = await openApp({
    script,
    head: `<link rel="stylesheet" href="${css}"><style>i { all: unset } b { writing-mode: vertical-rl; width: 1px; block-size: 2px }</style>`,
    body: '<button class="btn ps-0"></button><i></i><b></b>',
  });
  const own = ['.btn padding: var(--bs-btn-padding-y) var(--bs-btn-padding-x)'];
  assert.deepEqual(await resolved(page, 'button', 'padding'), [own, own, own, ['.ps-0 padding-left: 0px']]);
  assert.match((await resolved(page, 'i', 'color'))[0][0], /^i (all|color): unset$/);
  assert.deepEqual(await resolved(page, 'b', 'width'), [['b block-size: 2px']]);
  assert.deepEqual(await resolved(page, 'b', 'no-such-property'), []);
});

it('says when it cannot be sure', async () => {
  const foreign = publish('/closed.css', 'p { color: red }').replace('127.0.0.1', INSECURE_HOST);
  const page = await openApp({
    script,
    head: `<link rel="stylesheet" href="${foreign}"><link rel="stylesheet" href="${foreign}?print" media="print">
      <style>p { top: 1px; animation: move 1000s } @keyframes move { to { top: 2px } }</style>`,
    body: '<p></p>',
  });
  assert.deepEqual(await resolved(page, 'p', 'top'), [
    ['p top: 1px', `${foreign} cannot be read`, 'an animation sets it'],
  ]);
});
