import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { it } from 'node:test';
import { staleFiles } from '../../scripts/derive.js';
import { KINDS, TOOLS } from '../../scripts/lists.js';
import { manifest, root } from '../../scripts/project.js';
import { TWINS } from '../../src/node/own-files.js';

it('what derives from scripts/lists.js is up to date', async () => {
  assert.deepEqual([...(await staleFiles()).keys()], [], 'Run `npm run derive`.');
});

it('a kind or a tool that leaves the list leaves every derived file', async () => {
  const stale = await staleFiles({
    kinds: KINDS.filter((name) => name !== 'date'),
    tools: TOOLS.filter((id) => id !== 'compare'),
  });
  assert.equal(stale.size, 12);
  for (const [file, text] of stale) assert.doesNotMatch(text, /\bdate\b|compare/i, file);
});

it('a listed kind or tool that has no file is named', async () => {
  await assert.rejects(staleFiles({ kinds: ['nothing'] }), /src\/core\/kinds\/nothing.ts has to export/);
  await assert.rejects(
    staleFiles({ tools: ['nothing'] }),
    /nothing\/tool.ts has to export the constant nothingTool/,
  );
});

it('every folder of a view is a listed tool', () => {
  const folders = readdirSync(`${root}components/tools`).filter((name) => !name.includes('.'));
  assert.deepEqual(folders.sort(), TOOLS.toSorted());
});

it('package.json offers the twin of just those entry points that have one', () => {
  const offered = Object.entries(manifest.exports)
    .filter(([, target]) => target.production)
    .map(([path, target]) => [manifest.name + path.slice(1), target]);
  const found = Object.entries(TWINS).map(([name, { live, inert }]) => [
    name,
    {
      types: `./dist/${live}.d.ts`,
      'tweaklens-enabled': `./dist/${live}.js`,
      production: `./dist/${inert}.js`,
      default: `./dist/${live.replace(/index$/, 'by-node-env')}.js`,
    },
  ]);
  assert.deepEqual(Object.fromEntries(offered), Object.fromEntries(found));
});
