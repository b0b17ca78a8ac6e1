import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { newProfile, visit } from '../support/browser.js';
import { project } from '../support/project.js';
import { build } from './bundlers.js';
import { serveFolder } from './consumer.js';
import { BUILT_PAGE, FILES, tune } from './small-app.js';

/** Words that only the code of these kinds has, or of their controls. */
const MARKS = {
  vector: /2 to 4 numbers|tl-vector-field/,
  range: /is above To|tl-range-field/,
  image: /tweaklens-files|tl-image-field/,
  monitor: /is not below max|"tl-monitor|`tl-monitor/,
  group: /the group holds itself/,
  own: /defineKind: pass|tl-own-field/,
};

// Not esbuild, which keeps all of a namespace that a package exports.
for (const bundler of ['vite', 'webpack']) {
  it(`an app built by ${bundler} loads no kind that it does not call, closed or open`, async () => {
    const out = await build(bundler, project(FILES).folder, { conditions: ['tweaklens-enabled'] });
    const context = await newProfile();
    const scripts = [];
    context.on(
      'request',
      (request) => request.url().endsWith('.js') && scripts.push(new URL(request.url()).pathname),
    );
    await tune(await visit(context, await serveFolder(out, BUILT_PAGE)));
    const code = scripts.map((path) => readFileSync(join(out, path), 'utf8')).join();
    assert.match(code, /tl-number-field/);
    assert.deepEqual(
      Object.keys(MARKS).filter((kind) => MARKS[kind].test(code)),
      [],
    );
  });
}
