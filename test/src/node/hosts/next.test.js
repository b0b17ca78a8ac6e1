import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { withTweaklens } from '../../../../src/entries/next/index.js';
import { checkVersion } from '../../../../src/node/hosts/next/version.js';
import { writeFiles } from '../../../package/consumer.js';

it('returns the kind of config that it was given, and leaves that one as it is', async () => {
  const config = Object.freeze({ basePath: '/shop', transpilePackages: Object.freeze(['ui']) });
  const expected = { basePath: '/shop', transpilePackages: ['ui', 'tweaklens'] };
  const made = [
    withTweaklens(config),
    withTweaklens((phase, { defaultConfig }) => phase && defaultConfig)('phase', { defaultConfig: config }),
    await withTweaklens(async () => config)(),
    await withTweaklens(Promise.resolve(config)),
  ];
  for (const { basePath, transpilePackages } of made)
    assert.deepEqual({ basePath, transpilePackages }, expected);
});

it('keeps a rule of the app’s for the same files, after its own', () => {
  const [glob] = Object.keys(withTweaklens().turbopack.rules);
  const { rules } = withTweaklens({ turbopack: { rules: { [glob]: ['theirs'] } } }).turbopack;
  assert.deepEqual(rules[glob].slice(1), ['theirs']);
});

it('says what is wrong with a config or an option', () => {
  assert.throws(() => withTweaklens(null), /takes a Next\.js config.*got null/);
  assert.throws(() => withTweaklens(() => undefined)(), /a function that returns one; got undefined/);
  assert.throws(() => withTweaklens({}, { enabled: 'false' }), /enabled must be true or false/);
});

it('says so when Next.js is too old', (t) => {
  const check = (version) => {
    const root = mkdtempSync(join(tmpdir(), 'tweaklens-next-'));
    t.after(() => rmSync(root, { recursive: true }));
    writeFiles(root, { 'node_modules/next/package.json': JSON.stringify({ version }) });
    checkVersion(root);
  };
  for (const version of ['9.5.0', '15.5.1', '16.2.9'])
    assert.throws(() => check(version), {
      message: new RegExp(`16.3 or later, and this app has ${version}`),
    });
  for (const version of ['16.3.0', '16.10.0-canary.1', '17.0.0']) assert.doesNotThrow(() => check(version));
});
