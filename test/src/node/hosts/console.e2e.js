import assert from 'node:assert/strict';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { eventually, newProfile, visit } from '../../../support/browser.js';
import { serveProject } from '../../../support/dev-server.js';

it("a line's caller is shown and opens at its line in the source, and our wrapper is on the ignore list", async (t) => {
  const app = await serveProject(t, {
    'main.js': "import './pay.ts';",
    'pay.ts':
      "import { logger } from 'tweaklens/debug';\ninterface Order {\n  id: number;\n}\n\n\nlogger('a').info('paid');",
    'editor.sh': '#!/bin/sh\necho "$@" > "$(dirname "$0")/opened.txt"',
  });
  chmodSync((process.env.LAUNCH_EDITOR = join(app.folder, 'editor.sh')), 0o755);
  t.after(() => delete process.env.LAUNCH_EDITOR);
  const page = await visit(await newProfile(), String(app.url));
  await page.getByRole('button', { name: 'Open Tweaklens' }).click();
  await page.getByRole('tab', { name: 'Console' }).click();
  await page.getByRole('button', { name: 'pay.ts:7', exact: true }).click();
  await page.getByRole('treeitem', { name: /"pay\.ts:7"/ }).waitFor();
  await page.getByRole('button', { name: 'Open pay.ts:7 in the editor' }).click();
  await eventually(
    () => (existsSync(join(app.folder, 'opened.txt')) ? app.read('opened.txt') : ''),
    /pay\.ts 7/,
  );

  const open = async (frame, headers) =>
    (await app.send('/__tweaklens/open-frame', { body: { frame }, headers })).status;
  assert.equal(await open(`${app.url}editor.sh:1:1`), 404);
  assert.equal(await open(`${app.url}pay.ts:1:1`, { origin: 'http://other.test' }), 403);

  const map = await page.evaluate(async () => {
    console.debug('from where?');
    const [script] = /http\S+(?=:\d+:\d+)/.exec(
      window[Symbol.for('tweaklens.log.v1')].lines.at(-1).site.stack,
    );
    const [, url] = /sourceMappingURL=(\S+)\s*$/.exec(await (await fetch(script)).text());
    return (await fetch(new URL(url, script))).json();
  });
  // The whole script that holds the wrapper is one source.
  assert.deepEqual([map.sources.length, map.ignoreList ?? map.x_google_ignoreList], [1, [0]]);
});
