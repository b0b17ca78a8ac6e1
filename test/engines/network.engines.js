// The scenes of unnoticed.e2e.js, since each engine has its own streams and its own XHR.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { API } from '../src/tools/console/network/api.js';
import { defineScenes } from '../src/tools/console/network/scenes.js';
import { publishApp } from '../support/app.js';
import { eventually } from '../support/browser.js';
import { ENGINES } from './drivers.js';

for (const [name, launch] of Object.entries(ENGINES)) {
  it(`${name}: the app sees the same of its requests while they are recorded`, async (t) => {
    const browser = await launch();
    t.after(() => browser.close());
    await browser.goto(await publishApp({ script: `(${defineScenes})('${API}');` }));
    await eventually(() => browser.evaluate('typeof play'), 'function');
    const plain = await browser.evaluate("play('plain')");
    await browser.evaluate("(mountOverlay(), globalThis[Symbol.for('tweaklens.log.v1')].want())");
    assert.deepEqual(await browser.evaluate("play('recorded')"), plain);
    const replies =
      "globalThis[Symbol.for('tweaklens.requests.v1')].all.map(({ reply }) => reply?.text).join()";
    await eventually(() => browser.evaluate(replies), /Scarf.*\[1,/s);
  });
}
