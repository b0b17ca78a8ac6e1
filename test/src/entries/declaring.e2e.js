// Declaring during a render, with defaults that come from props.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { compile } from 'svelte/compiler';
import { changes, openApp } from '../../support/app.js';
import { eventually, painted } from '../../support/browser.js';

const body = '<div id="app"></div>';
const shows = (page, expected) => eventually(() => page.locator('p').allInnerTexts(), expected.map(String));
const warnings = async (page) => (
  await painted(page),
  page.warnings.filter((text) => !/^Lit is in dev/.test(text))
);
const TWO_DEFAULTS = /^Tweaklens: Card\/R is declared with two defaults/;

const react = (card) => `
  import { StrictMode, Suspense, startTransition, useEffect, useMemo, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { flag } from 'tweaklens/flags';
  import { useTweak } from 'tweaklens/react';
  const Card = ({ r }) => { ${card} };
  const Waiting = () => { if (window.waiting) throw waiting; };
  function App() {
    const [list, setList] = useState([]);
    const [, setCount] = useState(0);
    useEffect(() => {
      window.show = (next) => startTransition(() => setList(next));
      window.redraw = () => setCount((count) => count + 1);
      return tweakStore.subscribe(redraw);
    }, []);
    return <Suspense>{list.map((r, at) => <Card key={at} r={r} />)}{list[0] === 99 && <Waiting />}</Suspense>;
  }
  createRoot(app).render(<StrictMode><App /></StrictMode>);`;
const INLINE = `
  tweak.action('Card/Go', () => r, { hint: 'Goes to ' + r });
  return <p>{useTweak(tweak.int('Card/R', r, { range: [0, r * 2] }))}</p>;`;
const MEMO = "return <p>{useTweak(useMemo(() => tweak.int('Card/R', r), [r]))}</p>;";
const REACT_18 = { alias: { react: 'react-18', 'react-dom': 'react-dom-18' } };

const svelte = (name, source) =>
  compile(source, { name })
    .js.code.replace('export default ', '')
    .replace(/^import \* .*$/m, '');

const APPS = {
  'React 19': { script: react(INLINE) },
  'React 18': { script: react(INLINE), bundler: REACT_18 },
  'React 19, in useMemo': { script: react(MEMO) },
  'React, for a flag': { script: react("return <p>{useTweak(flag.int('Card/R', r))}</p>;") },
  'React, for a template defined inline': {
    path: 'Card/R/X',
    script: react(`
      const box = defineTemplate({ parts: { x: { kind: 'int', default: 0 } }, derive: ({ x }) => ({ all: [x] }) });
      return <p>{useTweak(box('Card/R', { x: r })).all}</p>;`),
  },
  Vue: {
    bundler: {
      define: {
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      },
    },
    script: `
      import { createApp, h, ref } from 'vue';
      import { useTweak } from 'tweaklens/vue';
      const Card = { props: ['r'], setup({ r }) { const size = useTweak(tweak.int('Card/R', r)); return () => h('p', size.value); } };
      const list = ref([]);
      createApp(() => list.value.map((r, at) => h(Card, { r, key: at + ':' + r }))).mount(app);
      window.show = (next) => (list.value = next);`,
  },
  Svelte: {
    script: `
      import * as $ from 'svelte/internal/client';
      import { mount } from 'svelte';
      import { writable } from 'svelte/store';
      const list = writable([]);
      ${svelte('Card', "<script>let { r } = $props(); const size = $derived(tweak.int('Card/R', r));</script><p>{$size}</p>").replace(/\broot\b/g, 'cardRoot')}
      ${svelte('App', '<script>let { list, Card } = $props();</script>{#each $list as r}<Card {r} />{/each}')}
      mount(App, { target: app, props: { list, Card } });
      window.show = list.set;`,
  },
  Lit: {
    script: `
      import { html, LitElement, render } from 'lit';
      import { TweakController } from 'tweaklens/lit';
      customElements.define('x-card', class extends LitElement {
        static properties = { r: {} };
        render() {
          const handle = tweak.int('Card/R', this.r);
          this.size ??= new TweakController(this, handle);
          return html\`<p>\${this.size.value}</p>\`;
        }
      });
      window.show = (list) => void render(list.map((r) => html\`<x-card .r=\${r}></x-card>\`), app);`,
  },
};

async function open(app) {
  const page = await openApp({ body, ...app });
  await page.waitForFunction('window.show');
  const show = async (list, expected = list) => {
    await page.evaluate((next) => window.show(next), list);
    await shows(page, expected);
  };
  return { page, show };
}

for (const [name, { path = 'Card/R', ...app }] of Object.entries(APPS)) {
  it(`${name}: each component shows its own default, and a prop that passes an edit leaves it`, async () => {
    const { page, show } = await open(app);
    const edit = (value) =>
      page.evaluate((values) => void window.tweakStore.apply(values), { [path]: value });
    await show([4]);
    await show([8]);
    await edit(20);
    for (const r of [20, 24]) await show([r], [20]);
    assert.deepEqual([await warnings(page), await changes(page)], [[], { [path]: 20 }]);
    await shows(page, [20]);

    await page.evaluate('tweakStore.reset()');
    await show([4, 8]);
    for (const value of [8, 4]) {
      await edit(value);
      await shows(page, [value, value]);
    }
    await page.evaluate('tweakStore.reset()');
    await shows(page, [4, 8]);
    await show([5, 8]);
    const [warning, ...others] = await warnings(page);
    assert.match(warning, TWO_DEFAULTS);
    assert.deepEqual(others, []);
    await shows(page, [5, 8]);
  });
}

it('a saved edit that equals one of two defaults outlasts a reload', async () => {
  const before =
    "localStorage.getItem('seen') || (localStorage.seen = localStorage['tweaklens:v1::edit:Card/R'] = 8)";
  const { page, show } = await open({ ...APPS['React 19'], before });
  await show([8]);
  await show([8, 4], [8, 8]);
  await page.reload();
  await page.waitForFunction('window.show');
  await show([4, 8], [8, 8]);
});

it('the default of a suspended transition shows only once that is committed', async () => {
  const { page, show } = await open({ script: react(MEMO) });
  await show([4]);
  await page.evaluate('window.waiting = new Promise((resolve) => (window.arrive = resolve)); show([99])');
  await page.waitForFunction("tweakStore.get('Card/R').default === 99");
  await page.evaluate('redraw()');
  await painted(page);
  await shows(page, [4]);
  await page.evaluate('waiting = undefined; arrive()');
  await shows(page, [99]);
  assert.deepEqual(await warnings(page), []);
});

it('the default of a suspended transition stays out of a render in the same task', async () => {
  const script = `import { act } from 'react'; window.act = act; ${react(MEMO)}`;
  const { page, show } = await open({ script });
  await show([4]);
  await page.evaluate(() => {
    window.IS_REACT_ACT_ENVIRONMENT = true;
    window.waiting = new Promise(() => {});
    window.act(() => window.show([99]));
    window.act(window.redraw);
    window.IS_REACT_ACT_ENVIRONMENT = false;
  });
  await painted(page);
  assert.equal(await page.evaluate("tweakStore.get('Card/R').default"), 99);
  await shows(page, [4]);
});

it('components that subscribe by hand to two defaults come to rest, and React does not warn', async () => {
  const script = react(`
    const size = tweak.int('Card/R', r);
    const [, setSeen] = useState();
    useEffect(() => size.subscribe((value) => value !== r && setSeen({})), [size, r]);
    window.renders = (window.renders ?? 0) + 1;
    return <p>{size.value}</p>;`);
  const { page, show } = await open({ script });
  await show([4, 8]);
  await eventually(async () => {
    const before = await page.evaluate('renders');
    await painted(page);
    return before === (await page.evaluate('renders'));
  });
  await shows(page, [4, 8]);
  assert.deepEqual(
    (await warnings(page)).filter((text) => !TWO_DEFAULTS.test(text)),
    [],
  );
});

it('a handle declared outside the components gives them a hot reload’s default', async () => {
  const { page, show } = await open({
    script: `const size = tweak.int('Card/R', 1); ${react('return <p>{useTweak(size)}</p>;')}`,
  });
  await show([0, 0], [1, 1]);
  await page.evaluate("void tweak.int('Card/R', 2)");
  await shows(page, [2, 2]);
  assert.deepEqual(await warnings(page), []);
});
