import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openApp } from '../../support/app.js';
import { eventually } from '../../support/browser.js';

const savedEdit = () => localStorage.setItem('tweaklens:v1::edit:Gap', '20');
const read = (page, expression) => page.evaluate(expression);

for (const [version, alias] of [
  [19, {}],
  [18, { react: 'react-18', 'react-dom': 'react-dom-18' }],
]) {
  it(`React ${version} hydrates cleanly over a saved edit under StrictMode, and renders only the readers again`, async () => {
    const script = `
      import { StrictMode } from 'react';
      import { hydrateRoot } from 'react-dom/client';
      import { renderToString } from 'react-dom/server';
      import { useTweak } from 'tweaklens/react';
      window.renders = [];
      const Gap = () => (renders.push('Gap'), <p>{useTweak(tweak.int('Gap', 8))}</p>);
      const Other = () => (renders.push('Other'), <i>{useTweak(tweak.shadow('Shadow')).y}</i>);
      const App = () => (renders.push('App'), <StrictMode><Gap /><Other /></StrictMode>);
      window.served = app.innerHTML = renderToString(<App />);
      hydrateRoot(app, <App />);`;
    const page = await openApp({
      body: '<div id="app"></div>',
      script,
      before: savedEdit,
      bundler: { alias },
    });
    await eventually(() => page.locator('p').innerText(), '20');
    await read(page, 'renders.length = 0; tweakStore.apply({ Gap: 21 })');
    await eventually(() => page.locator('p').innerText(), '21');
    assert.deepEqual(
      [await read(page, '[served, ...new Set(renders)]'), page.warnings],
      [['<p>8</p><i>0</i>', 'Gap'], []],
    );
  });
}

it("in production an inline template's value keeps its identity between React's renders", async () => {
  const script = `
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    import { useTweak } from 'tweaklens/react';
    import { tweak as inert } from './src/entries/tweaklens/production.ts';
    const [seen, root] = [new Set(), createRoot(app)];
    const Card = ({ y }) => void seen.add(useTweak(inert.shadow('Shadow', { y })));
    for (const y of [1, 1, 1, 2, 2]) flushSync(() => root.render(<Card y={y} />));
    window.seen = [...seen].map(({ y }) => y);`;
  assert.deepEqual(await read(await openApp({ body: '<div id="app"></div>', script }), 'seen'), [1, 2]);
});

it('Vue hydrates cleanly over a saved edit, writes through the ref, and stops with its component', async () => {
  const script = `
    import { createSSRApp, h } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    import { useTweak } from 'tweaklens/vue';
    const App = { setup() { const gap = useTweak(tweak.int('Gap', 8)); return () => h('button', { onClick: () => gap.value++ }, gap.value); } };
    renderToString(createSSRApp(App)).then((html) => {
      window.served = app.innerHTML = html;
      (window.vue = createSSRApp(App)).mount(app);
    });`;
  const define = {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  };
  const page = await openApp({
    body: '<div id="app"></div>',
    script,
    before: savedEdit,
    bundler: { define },
  });
  await page.getByRole('button', { name: '20' }).click();
  await page.getByRole('button', { name: '21' }).waitFor();
  assert.deepEqual(
    [await read(page, '[served, tweakStore.changes()]'), page.warnings],
    [['<button>8</button>', { Gap: 21 }], []],
  );
  assert.equal(await read(page, "vue.unmount(); tweakStore.get('Gap').listeners.size"), 0);
});

const LIT = (from) => `
  import { html, LitElement } from 'lit';
  import { adjustable, TweakController } from '${from}';
  class Card extends LitElement {
    gap = new TweakController(this, tweak.int('Gap', 8));
    @adjustable({ min: 0, max: 64 }) radius = 12;
    @adjustable() tint = '#f00';
    render() { return html\`<p>\${this.gap.value} \${this.radius} \${this.tint}</p>\`; }
  }
  class Engine { @adjustable({ onChange(value) { window.heard = [this.turbo, value]; } }) turbo = false; }
  customElements.define('x-card', Card);
  window.engine = new Engine();`;

for (const [flavor, compilerOptions] of Object.entries({
  experimental: { experimentalDecorators: true, useDefineForClassFields: false },
  standard: {},
})) {
  it(`Lit renders again for a controller and for @adjustable, and a plain class is called back, with ${flavor} decorators`, async () => {
    const bundler = { target: 'es2022', keepNames: true, tsconfigRaw: { compilerOptions } };
    const open = (from) =>
      openApp({ body: '<x-card></x-card>', script: LIT(from), before: savedEdit, bundler });
    const page = await open('tweaklens/lit');
    await page.getByText('20 12 #f00').waitFor();
    const { adjusted, pending } = await read(
      page,
      "tweakStore.apply({ Gap: 1, 'Card/radius': 99, 'Card/tint': 'blue', 'Engine/turbo': true })",
    );
    await page.getByText('1 64 blue').waitFor();
    assert.deepEqual([adjusted, pending, await read(page, 'heard')], [['Card/radius'], [], [true, true]]);

    const shipped = await open('./src/entries/lit/production.ts');
    await shipped.getByText('20 12 #f00').waitFor();
    assert.deepEqual(await read(shipped, 'tweakStore.list().map(({ path }) => path)'), ['Gap']);
  });
}
