import assert from 'node:assert/strict';
import { it } from 'node:test';
import { axeViolations, button, changes, launcher, openApp, typeInto } from '../../../support/app.js';
import { dragMouse, eventually, pointIn } from '../../../support/browser.js';

const app = (body, start = 'show(true)') => `
  import { StrictMode, useEffect } from 'react';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { renderToString } from 'react-dom/server';
  import { button, buttonGroup, folder, Leva, levaStore, monitor, useControls } from 'tweaklens/leva';
  window.heard = [];
  window.renders = [];
  const hear = (name) => (value) => heard.push([name, value]);
  function Scene() { ${body}; renders.push(values); return <p>{JSON.stringify(values)}</p>; }
  let root;
  window.show = (isOn) => (root ??= createRoot(app)).render(<StrictMode>{isOn && <Scene />}</StrictMode>);
  ${start};`;

const open = (script, more) => openApp({ body: '<div id="app"></div>', script, ...more });
const shows = (page, values) =>
  eventually(async () => JSON.parse(await page.locator('#app p').innerText()), values);
const field = (page, name) => page.getByRole('spinbutton', { name, exact: true });
const warnings = (page) => page.warnings.filter((text) => !/^Lit is in dev/.test(text));

it('draws each kind, and an edit reaches the component in the form of its default', async () => {
  const page = await open(
    app(`const values = useControls({
      speed: { value: 1, min: 0, max: 10, label: 'Speed', hint: 'Laps a minute' },
      gap: '8px',
      fog: false,
      density: { value: 3, render: (get) => get('fog') },
      extra: { value: 2, optional: true },
      Light: folder({ tint: { r: 255, g: 0, b: 0 }, at: [1, 2, 3], mode: { options: { Low: 1, High: 4 } } }),
      More: folder({ span: { value: [2, 8], min: 0, max: 10 }, photo: { image: undefined } }, { collapsed: true }),
      frames: monitor({ current: 60 }),
    })`),
    { profile: { viewport: { width: 1100, height: 900 } } },
  );
  await launcher(page).click();
  await typeInto(field(page, 'Speed'), '99');
  await typeInto(field(page, 'gap'), '12');
  assert.equal(await field(page, 'density').count(), 0);
  await page.getByRole('switch', { name: 'fog' }).click();
  await typeInto(field(page, 'density'), '4');
  await page.getByRole('switch', { name: 'extra on' }).click();
  await typeInto(page.getByRole('textbox', { name: 'tint' }), 'oklch(100% 0 0)');
  await typeInto(page.getByRole('spinbutton', { name: /Y$/ }), '5');
  await page.getByRole('radio', { name: 'High' }).click();
  const light = { tint: { r: 255, g: 255, b: 255 }, at: [1, 5, 3], mode: 4 };
  const edited = { speed: 10, gap: '12px', fog: true, density: 4, ...light, span: [2, 8] };
  await shows(page, edited);
  await page.getByText('60', { exact: true }).waitFor();
  assert.deepEqual([await axeViolations(page), await page.getByText('photo').count()], [[], 0]);

  await page.reload();
  await shows(page, edited);
  assert.equal(await page.evaluate('renders[0].speed'), 10);
  await page.evaluate('tweakStore.reset()');
  const first = { speed: 1, gap: '8px', fog: false, density: 3, extra: 2, span: [2, 8] };
  await shows(page, { ...first, tint: { r: 255, g: 0, b: 0 }, at: [1, 2, 3], mode: 1 });
  assert.deepEqual(warnings(page), []);
});

it('a saved edit is the first that onChange hears, and the page hydrates cleanly over it', async () => {
  const page = await open(
    app(
      "const values = useControls('Scene', { a: 1, b: { value: 1, onChange: hear('b') } })",
      'window.served = app.innerHTML = renderToString(<Scene />); hydrateRoot(app, <Scene />)',
    ),
    { before: "for (const key of 'ab') localStorage.setItem('tweaklens:v1::edit:Scene/' + key, '7')" },
  );
  await shows(page, { a: 7 });
  assert.deepEqual(
    [await page.evaluate('[served, heard]'), warnings(page)],
    [['<p>{&quot;a&quot;:1}</p>', [['b', 7]]], []],
  );
});

it('a drag is one gesture, what a button sets is an edit, and what the app sets is none', async () => {
  const page = await open(
    app(`const [values, set] = useControls(() => ({
      size: { value: 0, min: 0, max: 100, step: 1, onEditStart: hear('start'), onEditEnd: hear('end') },
      Double: button((get) => set({ size: get('size') * 2 })),
      To: buttonGroup({ Half: () => set({ size: 50 }) }),
    }));
    window.set = set`),
  );
  await launcher(page).click();
  const slider = page.getByRole('slider', { name: 'size' });
  await dragMouse(page, await pointIn(slider, 0.2), await pointIn(slider, 0.4));
  await eventually(() => page.evaluate('heard.flat()'), ['start', 0, 'end', 40]);
  await button(page, 'Double').click();
  await shows(page, { size: 80 });
  await button(page, 'Half').click();
  assert.deepEqual(await changes(page), { 'Controls/size': 50 });
  await page.evaluate('set({ size: 5 })');
  await eventually(() => field(page, 'size').inputValue(), '5');
  assert.deepEqual(await changes(page), {});
  await typeInto(field(page, 'size'), '0');
  await shows(page, { size: 0 });

  await page.evaluate('show(false)');
  await page.getByRole('button', { name: /^Not on screen/ }).click();
  await typeInto(field(page, 'size'), '9');
  assert.equal(await button(page, 'Double').count(), 0);
  await page.evaluate('show(true)');
  await shows(page, { size: 9 });
  await page.getByText('Not on screen').waitFor({ state: 'detached' });
});

it('what is not supported warns once, by name, and the rest goes on', async () => {
  const page = await open(
    app(`const values = useControls({
      a: { value: 1, label: <b>A</b> }, b: { value: [1, 2], lock: true }, c: { type: 'X', __customInput: 3 },
      d: { value: 1, min: 5, max: 0, label: 'Same' }, e: { value: 2, label: 'Same' }, f: null,
    });
    Leva({ theme: {}, collapsed: true });
    useEffect(() => levaStore.useStore.subscribe(() => {}), [])`),
  );
  await launcher(page).click();
  await typeInto(field(page, 'Same 2'), '4');
  await shows(page, { a: 1, b: [1, 2], c: 3, d: 0, e: 4 });
  assert.deepEqual(
    warnings(page).map((text) => /^Tweaklens: (.*) of leva is not supported/.exec(text)?.[1] ?? text),
    [
      'The panel’s prop theme',
      'An element as a label',
      'The setting lock',
      'The plugin at c',
      'The input at f',
      'store.useStore',
    ],
  );
});
