import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { PNG } from 'pngjs';
import { SCENES } from '../src/page/raster/scenes.js';
import { strays } from '../src/page/raster/strays.js';
import { BASIC, publish } from '../support/app.js';
import { eventually } from '../support/browser.js';
import { ENGINES } from './drivers.js';
import { User } from './user.js';

const at = (x, y, width, height, more = '') =>
  `style="position: absolute; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px; box-sizing: border-box; margin: 0; ${more}"`;
const FILL = 'position: fixed; inset: 0; width: 100%; height: 100%; margin: 0; background: silver';
const DIALOG = '<dialog id="layer"><form method="dialog"><input><button>OK</button></form></dialog>';
const TALL = '<div style="height: 3000px"></div>';
const bootstrap = publish('/modal.css', readFileSync('node_modules/bootstrap/dist/css/bootstrap.css'));

/** `then` runs once the overlay is mounted. What has the id `layer` must stay up. */
const HOSTS = {
  'a modal shown first': { body: DIALOG, script: `layer.showModal(); ${BASIC}` },
  'a modal shown afterward': { body: DIALOG, then: 'layer.showModal()' },
  'a modal that is removed': { body: DIALOG, script: `layer.showModal(); ${BASIC}`, then: 'layer.remove()' },
  'a full-page popover': {
    body: `<div id="layer" popover style="${FILL}"></div>`,
    then: 'layer.showPopover()',
  },
  'a Radix Dialog': {
    body: '<div id="app"></div>',
    script: `${BASIC} import * as Radix from '@radix-ui/react-dialog'; import { createRoot } from 'react-dom/client';
      createRoot(app).render(<Radix.Root defaultOpen><Radix.Portal><Radix.Overlay style={{ position: 'fixed', inset: 0 }} />
        <Radix.Content id="layer"><Radix.Title>Hi</Radix.Title><input /></Radix.Content></Radix.Portal></Radix.Root>);`,
  },
  'a Bootstrap modal': {
    head: `<link rel="stylesheet" href="${bootstrap}">`,
    body: '<div class="modal" id="layer" tabindex="-1"><div class="modal-dialog"><div class="modal-content"><input></div></div></div>',
    script: `${BASIC} import { Modal } from 'bootstrap'; new Modal('#layer').show();`,
  },
  'transforms and right-to-left, scrolled': {
    html: 'dir="rtl"',
    head: '<style>html, body { transform: translate(30px, 20px) }</style>',
    body: TALL,
    then: 'scrollTo(0, 900)',
  },
  'zoom: 1.25': { head: '<style>html { zoom: 1.25 }</style>' },
  'an !important reset': {
    head: '<style>html { font-size: 200px } * { font-size: 30px !important; pointer-events: none !important }</style>',
  },
  'a strict CSP': {
    headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
    script: `addEventListener('securitypolicyviolation', (event) => failures.push(event.violatedDirective)); ${BASIC}`,
  },
  'a replaced body': { then: "document.body.replaceWith(document.createElement('body'))" },
};

for (const [engine, launch] of Object.entries(ENGINES)) {
  describe(engine, () => {
    let user;
    const folder = mkdtempSync(join(tmpdir(), 'tweaklens-engines-'));
    before(async () => (user = new User(await launch())));
    after(() => (rmSync(folder, { recursive: true }), user?.driver.close()));

    const job = (name, work) =>
      it(name, async () => {
        await work();
        assert.deepEqual(await user.run(() => window.failures), []);
      });
    const openTool = async (tab, app) => {
      await user.open(app);
      await user.click('button', 'Open Tweaklens');
      await user.click('tab', tab);
    };

    job('tune, reload, copy a link and apply it', async () => {
      const url = await user.open({ body: `<input aria-label="Paste" ${at(10, 10, 300, 30)}>` });
      await user.press('Alt+Shift+K');
      await user.drag(
        await user.find('slider', 'Radius', 0.2),
        await user.find('slider', 'Radius', 0.3),
        await user.find('slider', 'Radius', 0.4),
      );
      await user.click('button', 'Pick Tint');
      await user.click('slider', 'Hue');
      await user.press('Escape');
      const tuned = await user.changes();
      assert.deepEqual([tuned['Card/Radius'], Object.keys(tuned).length], [40, 2]);

      await user.goto(url);
      await user.click('button', 'Open Tweaklens');
      await user.sees(/2 changed/);
      await user.click('button', 'Copy link');
      await user.sees(/Link copied/);
      await user.click('button', 'Reset all');
      await user.drag({ x: 50, y: 25 });
      await user.press('Control+v');
      await user.goto(await user.run(() => document.querySelector('input').value));
      await user.sees(/This link would make 2 changes/);
      assert.deepEqual(await user.changes(), {});
      await user.click('button', 'Apply');
      assert.deepEqual(await user.changes(), tuned);
    });

    job('open by the hotkey from a new frame, and copy a link with no clipboard API', async () => {
      await user.open({
        body: `<input aria-label="Paste" ${at(10, 10, 300, 30)}><p id="host"></p>`,
        script: `delete Navigator.prototype.clipboard; ${BASIC} radius.set(20);`,
      });
      await user.run(
        (place) =>
          new Promise((resolve) => {
            const root = document.querySelector('#host').attachShadow({ mode: 'open' });
            root.innerHTML = `<iframe srcdoc="Text" ${place}></iframe>`;
            root.firstChild.onload = () => resolve();
          }),
        at(10, 100, 300, 100),
      );
      await user.drag({ x: 100, y: 150 });
      await user.press('Alt+Shift+K');
      await user.click('button', 'Copy link');
      await user.sees(/Link copied/);
      await user.drag({ x: 50, y: 25 });
      await user.press('Control+v');
      assert.match(await user.run(() => document.querySelector('input').value), /^http.*=1\.[\w-]+$/);
    });

    for (const [name, { then = '0', ...app }] of Object.entries(HOSTS)) {
      job(`it is usable, and the page hears nothing, under ${name}`, async () => {
        await user.open(app);
        await user.driver.evaluate(`void ${then}`);
        await user.painted();
        const isUp = () => user.run(() => document.getElementById('layer')?.checkVisibility());
        const wasUp = await isUp();
        await user.run(() => {
          for (const type of ['pointerdown', 'mousedown', 'click', 'keydown', 'input', 'focusin'])
            document.addEventListener(type, () => window.failures.push(type), true);
        });
        await user.click('button', 'Open Tweaklens');
        await user.click('slider', 'Radius');
        await user.click('switch', 'Compact');
        await user.click('textbox', 'Title');
        await user.press(...'hi w', 'Enter');
        assert.deepEqual(await user.changes(), {
          'Card/Radius': 50,
          'Card/Compact': true,
          'Card/Title': 'hi w',
        });
        const from = await user.find('button', 'Move window');
        await user.drag(from, { x: from.x - 50, y: from.y }, { x: from.x - 200, y: from.y + 50 });
        assert.deepEqual(await user.find('button', 'Move window'), { x: from.x - 200, y: from.y + 50 });
        const { width } = await user.run(() => window.all('.window')[0].getBoundingClientRect());
        assert.equal(Math.round(width), 340);
        await user.press('Escape');
        await user.find('button', 'Open Tweaklens');
        assert.equal(await isUp(), wasUp);
      });
    }

    job('pick through shadow roots and frames, and a disabled button, without a click', async () => {
      await openTool('Inspect', {
        body: `<div><template shadowrootmode="open"><div><template shadowrootmode="open">
            <button id="deep" onclick="failures.push('click')" ${at(20, 20, 100, 40)}></button></template></div></template></div>
          <button id="disabled" disabled ${at(20, 120, 100, 40)}></button><p id="scaled" ${at(50, 250, 100, 40, 'scale: 1.5')}></p>
          <iframe ${at(300, 20, 300, 200, 'border: 10px solid')} srcdoc='<button id="framed" ${at(40, 30, 100, 40)}></button>'></iframe>`,
      });
      for (const [name, x, y] of [
        ['button#deep', 20, 20],
        ['button#disabled', 20, 120],
        ['p#scaled', 25, 240],
        ['button#framed', 350, 60],
      ]) {
        await user.click('button', 'Pick an element');
        await user.drag({ x: x + 10, y: y + 10 });
        const picked = () => [
          window.all('[aria-current=true]').map(window.textOf).join(),
          window.all('path.outline')[0]?.getAttribute('d').split(' ')[0],
        ];
        await eventually(() => user.run(picked), [name, `M${x},${y}`]);
      }
      await user.sees(/font-size/);
    });

    job('the highlight and the numbers are right on a zoomed page', async () => {
      await openTool('Measure', {
        head: '<style>html { zoom: 1.25 }</style>',
        body: `<p ${at(80, 80, 160, 40, 'background: #000')}></p>`,
      });
      await user.find('radio', 'Pixels');
      await user.driver.move({ x: 120, y: 120 });
      await user.sees(/Width 200 Height 50/);
      await user.click('radio', 'Pixels');
      await user.driver.move({ x: 121, y: 121 });
      await user.sees(/#000000.*Width 200 Height 50|Width 200 Height 50.*#000000/);
      await user.click('radio', 'Elements');
      await user.click('tab', 'Inspect');
      await user.click('button', 'Pick an element');
      await user.drag({ x: 290, y: 140 });
      await eventually(
        () => user.run(() => window.all('path.outline')[0]?.getAttribute('d')),
        'M100,100 300,100 300,150 100,150Z',
      );
    });

    job('measure a box and a gap by elements, and a mark by pixels', async () => {
      await openTool('Measure', {
        body: `<button ${at(100, 100, 40, 40, 'border: 0; border-radius: 0; background: #000; background-clip: content-box; padding: 12px')}></button>
          <div ${at(200.5, 100, 100, 80, 'background: #0af')}></div>`,
      });
      await user.find('radio', 'Pixels');
      await user.driver.move({ x: 120, y: 120 });
      await user.sees(/Width 40 Height 40/);
      await user.drag({ x: 120, y: 120 });
      await user.driver.move({ x: 280, y: 110 });
      await user.sees(/Horizontal gap 60.5/);
      await user.click('radio', 'Pixels');
      await user.driver.move({ x: 121, y: 121 });
      await user.sees(/Width 16 Height 16/);
    });

    for (const [name, { arrange, ...app }] of Object.entries(SCENES)) {
      job(`the raster agrees with a screenshot: ${name}`, async () => {
        await user.open({
          ...app,
          script: `import { redrawPage } from './src/page/raster/redraw.ts'; window.redrawPage = redrawPage;`,
        });
        await user.run(`async () => { ${arrange}; await document.fonts.ready; }`);
        await user.painted();
        const shot = await user.driver.screenshot();
        const { url, unseen } = await user.run(async () => {
          const { canvas, unseen } = await window.redrawPage();
          return { url: canvas.toDataURL(), unseen };
        });
        const [real, drawn] = [shot, Buffer.from(url.split(',')[1], 'base64')].map((bytes) =>
          PNG.sync.read(bytes),
        );
        // Without the page's scrollbar, which floats over it.
        const [one, other] = [real, drawn].map((whole) => {
          const part = new PNG({ width: drawn.width - 20, height: drawn.height });
          PNG.bitblt(whole, part, 0, 0, part.width, part.height);
          return part;
        });
        const isKnown = ([x, y]) =>
          !unseen.some(
            (area) =>
              x >= area.x - 1 && y >= area.y - 1 && x <= area.x + area.width && y <= area.y + area.height,
          );
        assert.deepEqual(
          [...new Set(unseen.map(({ what }) => what))].filter(
            (what) =>
              !['a scrollbar', `a native control in ${engine}`, `a placeholder in ${engine}`].includes(what),
          ),
          [],
        );
        assert.deepEqual([...strays(one, other), ...strays(other, one)].filter(isKnown).slice(0, 5), []);
      });
    }

    job('lay a design over the page, find the box that has moved, and have it after a reload', async () => {
      const app = (top) => ({
        body: `<div id="card" ${at(100, top, 120, 60, 'background: #f00')}></div><p ${at(100, 300, 200, 30)}>Same</p>`,
      });
      await user.open({ ...app(100), script: '' });
      const file = join(folder, 'design.png');
      writeFileSync(file, await user.driver.screenshot());
      await openTool('Compare', app(108));
      await user.sees(/design/);
      await user.driver.upload(`all('[type=file]')[0]`, file);
      await user.click('button', 'Find differences');
      await user.sees(/div#card.*8px too low/);
      await user.goto(await user.run(() => location.href));
      await user.click('button', 'Open Tweaklens');
      await user.click('radio', 'Difference');
      if (engine === 'WebKit') return user.sees(/cannot blend the design/);
      const { data, width } = PNG.sync.read(await user.driver.screenshot());
      const colorAt = (y) => [...data.subarray((y * width + 150) * 4, (y * width + 150) * 4 + 3)];
      assert.deepEqual(
        [colorAt(50), colorAt(400)],
        [
          [0, 0, 0],
          [0, 0, 0],
        ],
      );
    });

    job('the Console names the caller of a line, and runs its prompt', async () => {
      await openTool('Console', { script: `${BASIC} console.warn('Low on %s', 'ink', { left: 2 });` });
      await user.sees(/Low on ink \{left: 2\}.*script-\d+\.js:\d+/);
      await user.click('textbox', 'Run JavaScript');
      await user.press(...'await radius.value', 'Enter');
      await user.sees(/radius.value 12/);
    });
  });
}
