import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { build, watchWarnings } from '../../../package/bundlers.js';
import { scriptsIn, serveFolder } from '../../../package/consumer.js';
import { page, tune } from '../../../package/small-app.js';
import { newProfile, visit } from '../../../support/browser.js';
import { pluginFor, project } from '../../../support/project.js';

const IMPORT = "import { tweak } from 'tweaklens';";

/** The scripts of a build with the plugin. */
async function codeOf(bundler, { folder }, options, settings) {
  const plugins = [(await pluginFor(bundler))(options)];
  return scriptsIn(await build(bundler, folder, { plugins, ...settings })).join('\n');
}

it('a staging build mounts one overlay on each page, whatever scripts it has', async (t) => {
  const warnings = watchWarnings(t);
  const radius = `${IMPORT} tweak.int('Card/Radius', 12, { min: 0, max: 100, unit: 'px' }).bind(card.style, 'border-radius');`;
  const linked = (name) => `<script type="module" src="/${name}.js"></script>`;
  const pages = {
    'index.html': page(linked('main') + linked('more')),
    'shop/index.html': page(`<script type="module">${radius}</script>${linked('more')}`),
    'plain.html': page(''),
  };
  const { folder } = project({
    ...pages,
    'main.js': radius,
    'more.js': `${IMPORT} tweak.bool('More', true);`,
  });
  const plugins = [(await pluginFor('vite'))({ enabled: true, hotkey: 'F2' })];
  const url = await serveFolder(await build('vite', folder, { plugins, entry: Object.keys(pages) }));
  assert.deepEqual(warnings(), [
    'tweaklens: enabled is true, so this production build includes the overlay. Do not ship it to users.',
  ]);
  for (const name of Object.keys(pages)) {
    const tab = await visit(await newProfile(), `${url}/${name}`);
    await tab.getByRole('button', { name: 'Open Tweaklens' }).waitFor();
    if (name !== 'plain.html') await tune(tab, 'F2');
    assert.deepEqual([await tab.locator('tl-overlay').count(), tab.warnings], [1, []]);
  }
});

const ALL_MINIFIERS = { minifyWhitespace: true, minifyIdentifiers: true, minifySyntax: true };

for (const [bundler, name, settings, reason] of [
  ['vite', 'NODE_ENV=staging', { mode: 'staging' }, 'NODE_ENV is "staging", not "production"'],
  ['vite', '--mode development', { more: { mode: 'development' } }],
  ['vite', '--mode staging', { more: { mode: 'staging' } }],
  [
    'esbuild',
    'no minifying',
    { more: { minify: false } },
    'esbuild neither minifies nor defines process.env.NODE_ENV',
  ],
  ['esbuild', 'the production condition', { conditions: ['production'], more: { minify: false } }],
  ['esbuild', 'each kind of minifying', { more: { minify: false, ...ALL_MINIFIERS } }],
]) {
  it(`${bundler} with ${name} ${reason ? 'holds the overlay, and says why' : 'is production'}`, async (t) => {
    const warnings = watchWarnings(t);
    const code = await codeOf(bundler, project({ 'main.js': `${IMPORT} tweak.int('A', 1);` }), {}, settings);
    assert.equal(code.includes('tl-overlay'), !!reason);
    assert.deepEqual(
      warnings(),
      reason ? [`tweaklens: ${reason}, so this build includes the overlay. Do not ship it to users.`] : [],
    );
  });
}

for (const bundler of ['vite', 'esbuild']) {
  it(`${bundler} says that the one-file build brings the overlay into production`, async (t) => {
    const warnings = watchWarnings(t);
    assert.match(
      await codeOf(bundler, project({ 'main.js': "import 'tweaklens/standalone';" })),
      /tl-overlay/,
    );
    assert.match(
      warnings().join(),
      /imports tweaklens\/standalone, so this production build includes the overlay/,
    );
  });
}

it('with Vite, an app builds to the same bytes as that app written with literals', async () => {
  const withTweaks = project({
    'main.js': `${IMPORT} import { mountOverlay } from 'tweaklens/overlay'; import { seed } from './seed.js';
      const debug = tweak.bool('Debug/Grid', false);
      if (debug.value) import('./seed.js');
      if (tweak.bool('Debug/Log', false).value) console.log('dead');
      document.body.style.gap = tweak.int('A/Gap', 8, { min: 0 }).value + 'px';
      document.body.animate([], tweak.animation('A/Fade', { duration: 200 }).value);
      tweak.action('Debug/Seed', () => seed());
      mountOverlay({ info: { Version: '1' } });`,
    'seed.js': "console.log('SeedModule'); export const seed = () => 'SeedBody';",
  });
  const plain = project({
    'main.js':
      "document.body.style.gap = 8 + 'px'; document.body.animate([], { duration: 200, delay: 0, easing: 'ease' });",
  });
  assert.equal(await codeOf('vite', withTweaks), scriptsIn(await build('vite', plain.folder)).join('\n'));
});

for (const bundler of ['vite', 'rollup', 'esbuild', 'webpack', 'rspack']) {
  it(`${bundler} strips what comes through a barrel, and keeps what else the barrel does`, async () => {
    const app = project({
      'main.js': `import { knob, tilt } from './kit.js'; window.a = knob.int('Secret/Gap', 8);
        knob.action('Secret/Go', () => 'SecretBody'); window.b = tilt('Secret/Tilt');`,
      'kit.js': `import { defineTemplate } from 'tweaklens'; export { tweak as knob } from 'tweaklens'; console.log('Kept');
        export const tilt = defineTemplate({ parts: { x: { kind: 'int', default: 0, hint: 'SecretHint' } } });`,
    });
    const code = await codeOf(bundler, app);
    assert.deepEqual(code.match(/Secret|Kept/g), ['Kept']);
  });
}

it('a kept handle costs at most 400 bytes gzipped, and the source map leads home', async (t) => {
  const app = project({
    'main.js': `${IMPORT}\nwindow.gap = tweak.int(\n'A/Gap', 8, { unit: 'px' });\n  window.marker();`,
  });
  const code = await codeOf('vite', app, {}, { more: { build: { sourcemap: 'hidden' } } });
  t.diagnostic(`${gzipSync(code).length} bytes gzipped`);
  assert.ok(gzipSync(code).length <= 400);
  const { source, line, column } = originalPositionFor(new TraceMap(app.read('out/main.js.map')), {
    line: 1,
    column: code.indexOf('marker'),
  });
  assert.deepEqual([source, line, column], ['../main.js', 4, 9]);
});

it('the report says what went and what stayed, and a warning names a file that cannot be read, if it mentions the package', async (t) => {
  const logged = t.mock.method(console, 'log', () => {});
  const warnings = watchWarnings(t);
  // Our parser refuses both of the other files, and this plugin's stand-in compiler takes them.
  const app = project({
    'main.js': `${IMPORT} import './odd.js'; import './other.js';\nwindow.a = tweak.int('A', 1).value;\nwindow.b = tweak.spring('B', window.c);`,
    'odd.js': `${IMPORT} @@@`,
    'other.js': '@@@',
  });
  const odd = { name: 'odd', transform: (code) => code.replace('@@@', '') };
  await build('rollup', app.folder, { plugins: [(await pluginFor('rollup'))({ report: true }), odd] });
  assert.equal(warnings().length, 1);
  assert.match(
    warnings()[0],
    /odd\.js is left as it is, as it could not be read \(.*1:\d+.*stay in the build/,
  );
  const report = logged.mock.calls[0].arguments[0].replaceAll(/\S*app-\w+\//g, '').replace(/\(.*\)$/, '(…)');
  assert.deepEqual(report.split('\n'), [
    'tweaklens: 1 call compiled away, 2 stayed',
    '  main.js:2  A: became its value',
    '  main.js:3  B: left to the inert runtime, as its defaults are not literals',
    '  odd.js:1  the whole file: left to the inert runtime, as it could not be read (…)',
  ]);
});

it('a wrong option is named', async () => {
  const tweaklens = await pluginFor('vite');
  assert.throws(() => tweaklens({ enabled: 'false' }), /enabled must be true or false; got "false"/);
  assert.throws(() => tweaklens({ tools: [] }), /pass tools to mountOverlay/);
});
