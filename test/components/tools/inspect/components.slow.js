import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, clipboard } from '../../../support/app.js';
import { eventually } from '../../../support/browser.js';
import { inspect, pick, selectedName, showView, treeItem, treeLines } from './inspector.js';

const outline = (page, root = 'document') =>
  page.evaluate(`(function lines(nodes, depth) {
    return nodes.flatMap(({ name, framework, element, children }) =>
      [' '.repeat(depth) + [name, framework, element?.localName].filter(Boolean).join(' '), ...lines(children, depth + 1)]);
  })(api.componentTree(${root}), 0)`);

const REACT = `
  import { Component, createContext, forwardRef, memo, useState, StrictMode } from 'react';
  import { createPortal, flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  const Theme = createContext(); Theme.displayName = 'Theme';
  function Tracker() { return null; }
  const Price = memo(function PriceTag({ euros }) { return <b>{euros}</b>; });
  const Field = memo(forwardRef(function TextField(props, ref) { return <input ref={ref} />; }));
  class Toast extends Component { state = { shown: true }; render() { return createPortal(<aside>Hi</aside>, document.body); } }
  function Shop() {
    const [euros, setEuros] = useState(5);
    window.setEuros = setEuros;
    return <Theme.Provider value="dark"><Tracker /><main><Price euros={euros} /><Field /></main><Toast /></Theme.Provider>;
  }
  flushSync(() => createRoot(app).render(<StrictMode><Shop /></StrictMode>))`;

const mode = (name) => ({ 'process.env.NODE_ENV': JSON.stringify(name) });
const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

function installDevToolsHook() {
  window.commits = 0;
  window.hook = window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = Object.freeze({
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: () => window.commits++,
  });
}

for (const [version, alias] of [
  [19, {}],
  [18, { react: 'react-18', 'react-dom': 'react-dom-18' }],
]) {
  for (const build of ['development', 'production']) {
    it(`React ${version}, ${build}: providers, portals and empty components are listed, live, beside DevTools`, async () => {
      const page = await inspect({
        body: '<div id="app"></div>',
        script: REACT,
        before: installDevToolsHook,
        bundler: { alias, define: mode(build) },
      });
      assert.deepEqual(await outline(page, 'app'), [
        'Shop react main',
        ' Theme.Provider react main',
        '  Tracker react',
        '  PriceTag react b',
        '  TextField react input',
        '  Toast react aside',
        '   Portal react aside',
      ]);
      assert.deepEqual(await outline(page, 'document.querySelector("b")'), ['PriceTag react b']);

      await showView(page, 'Components');
      await pick(page, page.locator('main b'));
      await eventually(() => treeLines(page, 'Props and state'), ['props', 'euros: 5', 'state']);
      await page.evaluate(() => window.setEuros(6));
      await treeItem(page, 'euros: 6').waitFor();
      await treeItem(page, 'Shop').click();
      await treeItem(page, 'State 1: 6').waitFor();
      await treeItem(page, 'Tracker').click();
      await page.getByText('Renders nothing').waitFor();
      assert.deepEqual(
        await page.evaluate(() => [window.commits, window.__REACT_DEVTOOLS_GLOBAL_HOOK__ === window.hook]),
        [2, true],
      );
    });
  }
}

const MIXED = `
  import { html, LitElement } from 'lit';
  import { createApp, h, ref, Teleport } from 'vue';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  const Stars = { props: ['score'], data: () => ({ hover: false }), render() { return h('i', this.score + ' ' + this.hover); } };
  const Silent = { name: 'Silent', render: () => null };
  const Reviews = { name: 'Reviews', components: { Stars }, setup: () => ({ score: ref(4) }),
    render() { return h('section', [h(Silent), h(Teleport, { to: 'body' }, h(Stars, { score: this.score }))]); } };
  customElements.define('plain-badge', class extends HTMLElement { static observedAttributes = ['tone']; });
  customElements.define('product-card', class extends LitElement {
    static properties = { label: {}, open: { state: true } };
    constructor() { super(); this.label = 'Hat'; this.open = false; }
    render() { return html\`<h2>\${this.label}</h2><plain-badge tone="new"></plain-badge><div></div>\`; }
    firstUpdated() { createApp(Reviews).mount(this.renderRoot.querySelector('div')); }
  });
  const Footer = () => <footer />;
  const Page = () => <main><product-card /><Footer /></main>;
  flushSync(() => createRoot(app).render(<Page />))`;

async function editMember(page, name, text) {
  await treeItem(page, new RegExp(`^${name}:`)).click();
  await page.getByRole('textbox', { name: `Value of ${name}` }).fill(text);
  await page.keyboard.press('Enter');
}

for (const build of ['development', 'production']) {
  it(`React, Lit and Vue, ${build}: one tree, linked both ways to the elements, with edits`, async () => {
    const page = await inspect({
      body: '<div id="app"></div>',
      script: MIXED,
      bundler: { define: { ...mode(build), ...VUE_FLAGS } },
    });
    assert.deepEqual(await outline(page), [
      'Page react main',
      ' product-card lit product-card',
      '  plain-badge custom-element plain-badge',
      '  Reviews vue section',
      '   Silent vue',
      '   Stars vue i',
      ' Footer react footer',
    ]);
    assert.deepEqual(await page.evaluate(() => window.api.componentTree()[0].children[0].children[0].props), {
      tone: 'new',
    });

    await showView(page, 'Components');
    await treeItem(page, 'product-card').click();
    await editMember(page, 'label', 'Scarf');
    await page.getByRole('heading', { name: 'Scarf' }).waitFor();
    await treeItem(page, 'Reviews').click();
    await editMember(page, 'score', '2');
    await treeItem(page, 'Stars').click();
    await editMember(page, 'hover', 'true');
    await page.locator('i', { hasText: '2 true' }).waitFor();

    await button(page, 'Show i').click();
    await eventually(() => selectedName(page), 'i');
    await button(page, 'Copy description').click();
    await eventually(() => clipboard(page), /Component: Page > product-card > Reviews > Stars/);
    await button(page, '1 changed').click();
    await button(page, 'Undo label').click();
    await page.getByRole('heading', { name: 'Hat' }).waitFor();
  });
}

it('a reader that fails says so, and the others go on', async () => {
  const script = `app.__reactContainer$future = { stateNode: null }; customElements.define('still-here', class extends HTMLElement {})`;
  const page = await inspect({ body: '<div id="app"></div><still-here></still-here>', script });
  await showView(page, 'Components');
  await page.getByText('Some React components could not be read').waitFor();
  assert.deepEqual(await treeLines(page, 'Components'), ['still-here custom-element']);
});

it("a React 19 component's element is its first one in place, and not one that is hoisted or in a portal", async () => {
  const page = await inspect({
    body: '<div id="app"></div>',
    script: `import { createPortal, flushSync } from 'react-dom'; import { createRoot } from 'react-dom/client';
      function Seo() {
        return <><title>Shop</title><meta name="a" content="b" /><link rel="author" href="/me" />
          <style href="s" precedence="low">{'p {}'}</style><script async src="data:text/javascript," /></>;
      }
      function Toast() { return createPortal(<><title>Hi</title><aside /></>, document.body); }
      function Chart() { return <svg><title>Sales</title></svg>; }
      function Page() { return <><Seo /><Toast /><main><Chart /></main></>; }
      flushSync(() => createRoot(app).render(<Page />))`,
  });
  assert.deepEqual(await outline(page, 'app'), [
    'Page react main',
    ' Seo react',
    ' Toast react aside',
    '  Portal react aside',
    ' Chart react svg',
  ]);
});

it("a Vue component's element is its first one in place, and not one that is teleported", async () => {
  const page = await inspect({
    body: '<div id="app"></div>',
    script: `import { createApp, h, Teleport } from 'vue';
      const card = (name, disabled) => h({ name, render: () => [h(Teleport, { to: 'body', disabled }, h('aside')), h('main')] });
      createApp({ render: () => [card('Away', false), card('Here', true)] }).mount('#app')`,
    bundler: { define: { ...mode('development'), ...VUE_FLAGS } },
  });
  assert.deepEqual(await outline(page, 'app'), ['App vue main', ' Away vue main', ' Here vue aside']);
});
