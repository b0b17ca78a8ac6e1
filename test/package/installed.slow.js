import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { bin, manifest, root } from '../../scripts/project.js';
import { newProfile, visit } from '../support/browser.js';
import { build } from './bundlers.js';
import { install, packedTarball, run, scriptsIn, serveFolder } from './consumer.js';
import { BUILT_PAGE, checkTypes, doTheMainJob, FILES, page, tune } from './small-app.js';

describe('installed from npm pack', () => {
  let folder, tarball;
  before(async () => (folder = await install((tarball = await packedTarball()), FILES)));

  it('publint and attw find nothing', async () => {
    await run(root, process.execPath, [bin('publint'), 'run', tarball, '--strict']);
    await run(root, process.execPath, [
      bin('@arethetypeswrong/cli', 'attw'),
      tarball,
      '--profile=esm-only',
      '--no-definitely-typed',
    ]);
  });

  it('brings no optional peer, so the other tests here show that none is needed', () => {
    const peers = Object.keys(manifest.peerDependencies);
    assert.deepEqual(
      peers.filter((name) => existsSync(join(folder, 'node_modules', name))),
      [],
    );
  });

  it('carries the notices of the packages that its bundles hold', () => {
    const text = readFileSync(join(folder, 'node_modules/tweaklens/dist/NOTICES.txt'), 'utf8');
    assert.match(text, /^lit-html \S+ \(BSD-3-Clause\)\s+BSD 3-Clause License/m);
    assert.match(text, /^@rrweb\/record \S+ \(MIT\)/m);
  });

  /** The gzipped bytes that a staging build's page has requested while closed, and once a tweak has been tuned. */
  async function loadedBy(html, t) {
    const out = await build('vite', folder, { conditions: ['tweaklens-enabled'] });
    const context = await newProfile();
    const scripts = new Set();
    context.on(
      'request',
      (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname),
    );
    const loaded = () =>
      [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(join(out, path))).length, 0);
    const tab = await visit(context, await serveFolder(out, html));
    await tab.getByRole('button', { name: 'Open Tweaklens' }).waitFor();
    const closed = loaded();
    await tune(tab);
    t.diagnostic(`${closed} and ${loaded()} bytes gzipped`);
    return { closed, open: loaded() };
  }

  for (const [name, more] of [
    ['', ''],
    [', on a page that has CSS variables', '<style>:root { --gap: 8px }</style>'],
  ]) {
    it(`loads at most 17 kB while closed, and 50 kB in all once Tweaks is open${name}`, async (t) => {
      const { closed, open } = await loadedBy(BUILT_PAGE + more, t);
      assert.ok(closed <= 17_000 && open <= 50_000 && closed < open);
    });
  }

  it('a developer tunes, reloads, sends a link and ships without the overlay', (t) =>
    doTheMainJob(folder, t));

  it('has working types', async () => assert.equal(await checkTypes(folder, 'nodenext', 'nodenext'), ''));

  for (const [name, bundler, more = {}] of [
    ['Vite', 'vite'],
    ['webpack', 'webpack'],
    ['esbuild', 'esbuild', { splitting: false }],
    ['esbuild with splitting', 'esbuild'],
  ]) {
    it(`a production build by ${name} holds at most 1.5 kB of ours`, async (t) => {
      const scripts = scriptsIn(await build(bundler, folder, { entry: 'everything.js', more }));
      assert.equal(scripts.length, 1);
      assert.doesNotMatch(scripts[0], /localStorage|lit-html|litHtml|customElements|tl-overlay/);
      const size = gzipSync(scripts[0]).length;
      t.diagnostic(`${size} bytes gzipped`);
      assert.ok(size <= 1500, `${size} bytes`);
    });
  }

  it('works with no bundler, where there is no process', async () => {
    const imports = Object.fromEntries(
      Object.entries({
        tweaklens: 'tweaklens/dist/src/entries/tweaklens/by-node-env.js',
        'tweaklens/overlay': 'tweaklens/dist/src/entries/overlay/by-node-env.js',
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

  it('an app’s test can spy on a member of tweak', async () => {
    const script = `
      import { mock } from 'node:test';
      import { tweak } from 'tweaklens';
      const spy = mock.method(tweak, 'int');
      console.log(tweak.int('Gap', 8).value, spy.mock.callCount());`;
    assert.match(await run(folder, process.execPath, ['--input-type=module', '-e', script]), /^8 1$/m);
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
