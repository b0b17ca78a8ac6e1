import assert from 'node:assert/strict';
import fs, { chmodSync, chownSync, linkSync, readdirSync, statSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { it } from 'node:test';
import { replaceContent } from '../../../../src/node/source/project-files.js';
import { ADVICE } from '../../../../src/node/source/skip.js';
import { folderWith } from '../../../support/folder.js';

const factsOf = (file) => {
  const { mode, uid, gid, nlink } = statSync(file);
  return { mode, uid, gid, nlink };
};

function failing(t, name, code) {
  const mock = t.mock.method(fs, name, () => {
    throw Object.assign(new Error(code), { code });
  });
  syncBuiltinESMExports();
  return () => (mock.mock.restore(), syncBuiltinESMExports());
}

it('a write is atomic, and keeps the mode and the owner', (t) => {
  const { at, read } = folderWith(t, { a: 'old text' });
  chmodSync(at('a'), 0o775);
  // Only the superuser can give a file away.
  if (process.getuid?.() === 0) chownSync(at('a'), 1234, 2345);
  const [before, reader] = [factsOf(at('a')), fs.openSync(at('a'))];
  t.after(() => fs.closeSync(reader));
  replaceContent(at('a'), 'new');
  assert.equal(fs.readFileSync(reader, 'utf8'), 'old text');
  assert.deepEqual([read('a'), factsOf(at('a')), readdirSync(at(''))], ['new', before, ['a']]);
});

it('a file with a hard link is written in place', (t) => {
  const { at, read } = folderWith(t, { a: 'old text' });
  linkSync(at('a'), at('b'));
  replaceContent(at('a'), 'new');
  assert.deepEqual([read('a'), read('b')], ['new', 'new']);
});

for (const [step, code, result] of [
  ['fchmodSync', 'EPERM', 'new'],
  ['renameSync', 'EBUSY', 'new'],
  ['fsyncSync', 'ENOSPC', 'old text'],
]) {
  it(`after ${code} from ${step} the file says "${result}", and no draft is left`, (t) => {
    const { at, read } = folderWith(t, { a: 'old text' });
    const restore = failing(t, step, code);
    try {
      if (result === 'new') replaceContent(at('a'), 'new');
      else assert.throws(() => replaceContent(at('a'), 'new'), { code });
    } finally {
      restore();
    }
    assert.deepEqual([read('a'), readdirSync(at(''))], [result, ['a']]);
  });
}

it('a file in a read-only folder is written', (t) => {
  const { at, read } = folderWith(t, { 'locked/a': 'old text' });
  chmodSync(at('locked'), 0o555);
  try {
    replaceContent(at('locked/a'), 'new');
  } finally {
    chmodSync(at('locked'), 0o755);
  }
  assert.equal(read('locked/a'), 'new');
});

it('the manual has every reason for a skipped save', () => {
  const manual = fs.readFileSync(new URL('../../../../docs/troubleshooting.md', import.meta.url), 'utf8');
  assert.deepEqual(
    Object.keys(ADVICE).filter((cause) => !manual.includes(`| ${cause}`)),
    [],
  );
});
