import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { compile } from 'svelte/compiler';
import { changes } from '../../../../support/app.js';
import { eventually, painted } from '../../../../support/browser.js';
import { mark, openPage, problems, set, setText, shown, shows } from './page.js';

const says = (page, selector, text) => eventually(() => page.locator(selector).first().textContent(), text);
const svelte = compile(
  '<script>let n = $state(0); window.show = (to) => (n = to);</script><p>Count {n}</p>',
  {},
);

const APPS = {
  React: `import { createRoot } from 'react-dom/client';
    const root = createRoot($('#react'));
    (window.show = (n) => root.render(<p>{'Count ' + n}</p>))(0);`,
  Vue: `import { h, render } from 'vue';
    (window.show = (n) => render(h('p', 'Count ' + n), $('#vue')))(0);`,
  Lit: `import { html, render } from 'lit';
    (window.show = (n) => render(html\`<p>\${'Count ' + n}</p>\`, $('#lit')))(0);`,
  Svelte: `import { mount } from 'svelte';
    ${svelte.js.code.replace(/\$(?=\.| from)/g, 'internal').replace(/export default function \w+/, 'function App')}
    mount(App, { target: $('#svelte') });`,
};

for (const [name, script] of Object.entries(APPS)) {
  it(`${name} goes on updating a text that was edited`, async () => {
    const page = await openPage({ script, body: `<div id="${name.toLowerCase()}"></div>` });
    await says(page, 'div > p', 'Count 0');
    await setText(page, 'p', '<b>None</b> & "so"');
    await says(page, 'div > p', '<b>None</b> & "so"');
    await page.evaluate(() => window.show(1));
    await says(page, 'div > p', 'Count 1');
    assert.deepEqual(await problems(page), ['its target is not on this page']);
    await page.evaluate(() => window.show(0));
    await says(page, 'div > p', '<b>None</b> & "so"');
    await page.evaluate(() => window.tweakStore.reset());
    await says(page, 'div > p', 'Count 0');
  });
}

it('a text waits until React has hydrated it, and its edit ends once the source has it', async () => {
  const page = await openPage({
    body: `<div id="app">${renderToString(createElement('h1', { style: { order: 1 } }, 'Old'))}</div>`,
    script: `import { hydrateRoot } from 'react-dom/client';
      window.__next_f = [];
      const page = (text) => <h1 style={{ order: 1 }}>{text}</h1>;
      window.hydrate = () => { const root = hydrateRoot($('#app'), page('Old')); window.show = (text) => root.render(page(text)); };`,
  });
  await setText(page, 'h1', 'New');
  await set(page, 'h1', 'order', '2');
  await page.reload();
  await shows(page, 'h1', 'order', '2');
  await painted(page);
  await says(page, '#app', 'Old');
  await page.evaluate(() => window.hydrate());
  await says(page, '#app', 'New');
  assert.deepEqual(page.warnings, []);
  await page.evaluate(() => window.show('New'));
  await eventually(async () => Object.values(await changes(page)), ['2']);
  await says(page, '#app', 'New');
});

it('an edit stays with its element when the route changes, and goes to no other', async () => {
  const button = (text) => `<a ${mark('a-1')}>${text}</a>`;
  const page = await openPage({ body: `<header>Shop</header><main><h1>Home</h1>${button('Save')}</main>` });
  await set(page, 'header', 'order', '1');
  await set(page, 'h1', 'order', '2');
  await setText(page, 'a', 'Cancel');
  const go = (path, html) =>
    page.evaluate(
      ([to, content]) => {
        history.pushState(null, '', to);
        window.$('main').innerHTML = content;
      },
      [path, html],
    );
  const home = page.url();
  await go('/about', `<h1>About</h1>${button('Cancel')}`);
  assert.equal(await shown(page, 'header, h1', 'order'), '1 | 0');
  await page.waitForTimeout(250);
  await go(home, `<h1>Home</h1>${button('Back')}${button(' Save ')}`);
  assert.equal(await shown(page, 'header, h1', 'order'), '1 | 2');
  await says(page, 'main', 'HomeBack Cancel ');
});
