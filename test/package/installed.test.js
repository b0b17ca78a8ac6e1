import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { newProfile, visit } from '../support/browser.js';
import { install, packedTarball, run, scriptsIn, serveFolder } from './consumer.js';
import {
  assertInert,
  buildWith,
  BUILT_PAGE,
  BUNDLERS,
  checkTypes,
  doTheMainJob,
  FILES,
  page,
  tune,
} from './small-app.js';

describe('installed from npm pack', () => {
  let folder;
  before(async () => (folder = await install(await packedTarball(), FILES)));

  it('a developer tunes, reloads, sends a link and ships without the overlay', (t) =>
    doTheMainJob(folder, t));

  it('has working types', async () => assert.equal(await checkTypes(folder, 'nodenext', 'nodenext'), ''));

  for (const bundler of Object.keys(BUNDLERS)) {
    it(`a production build by ${bundler} holds at most 1.5 kB of ours, and is inert`, async (t) => {
      const scripts = scriptsIn(await buildWith(bundler, folder, 'everything.js'));
      assert.equal(scripts.length, 1);
      assert.doesNotMatch(scripts[0], /localStorage|lit-html|litHtml|customElements|tl-overlay/);
      const size = gzipSync(scripts[0]).length;
      t.diagnostic(`${size} bytes gzipped`);
      assert.ok(size <= 1500, `${size} bytes`);
      await assertInert(await buildWith(bundler, folder, 'main.js'));
    });

    it(`a build by ${bundler} with the tweaklens-enabled condition keeps everything`, async () => {
      const out = await buildWith(bundler, folder, 'main.js', ['tweaklens-enabled']);
      await tune(await visit(await newProfile(), await serveFolder(out, BUILT_PAGE)));
    });
  }

  it('works with no bundler, where there is no process', async () => {
    const imports = Object.fromEntries(
      Object.entries({
        tweaklens: 'tweaklens/dist/src/by-node-env.js',
        'tweaklens/overlay': 'tweaklens/dist/components/overlay/by-node-env.js',
        lit: 'lit/index.js',
        'lit-html': 'lit-html/lit-html.js',
        '@lit/reactive-element': '@lit/reactive-element/reactive-element.js',
        ...Object.fromEntries(
          ['lit/', 'lit-html/', 'lit-element/', '@lit/reactive-element/'].map((name) => [name, name]),
        ),
      }).map(([name, path]) => [name, `/node_modules/${path}`]),
    );
    const html = page(
      `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="/main.js"></script>`,
    );
    await tune(await visit(await newProfile(), await serveFolder(folder, html)));
  });

  it('in Node a tweak is its default until it is set, and the overlay does nothing', async () => {
    const script = `
      import { tweak } from 'tweaklens';
      import { mountOverlay } from 'tweaklens/overlay';
      import 'tweaklens/share';
      import 'tweaklens/debug';
      import 'tweaklens/flags';
      import 'tweaklens/testing';
      import 'tweaklens/lit';
      import 'tweaklens/elements';
      import 'tweaklens/inspect';
      import 'tweaklens/measure';
      import 'tweaklens/compare';
      import 'tweaklens/standalone';
      import 'tweaklens/vite';
      const [gap, overlay] = [tweak.int('Gap', 8), mountOverlay()];
      gap.set(9);
      await overlay.open();
      console.log(JSON.stringify([gap.default, gap.value, overlay.isOpen]));`;
    const result = async (flags, env) =>
      JSON.parse(await run(folder, process.execPath, [...flags, '--input-type=module', '-e', script], env));
    assert.deepEqual(await result([]), [8, 9, false]);
    assert.deepEqual(await result([], { NODE_ENV: 'production' }), [8, 8, false]);
    assert.deepEqual(await result(['--conditions=production']), [8, 8, false]);
    assert.deepEqual(await result(['--conditions=tweaklens-enabled'], { NODE_ENV: 'production' }), [
      8,
      9,
      false,
    ]);
  });
});
