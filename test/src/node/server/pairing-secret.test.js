import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { pairingSecret } from '../../../../src/node/server/pairing-secret.js';

it('each project has its own secret, private to its user, for a week, also with nowhere to keep it', (t) => {
  const cache = (process.env.XDG_CACHE_HOME = mkdtempSync(join(tmpdir(), 'tweaklens-cache-')));
  t.after(() => rmSync(cache, { recursive: true }));
  const first = pairingSecret('/shop');
  const file = join(cache, 'tweaklens', readdirSync(join(cache, 'tweaklens'))[0]);
  assert.equal(pairingSecret('/shop'), first);
  assert.notEqual(pairingSecret('/blog'), first);
  if (process.platform !== 'win32') assert.equal(statSync(file).mode & 0o077, 0);

  const eightDaysAgo = Date.now() / 1000 - 8 * 24 * 60 * 60;
  utimesSync(file, eightDaysAgo, eightDaysAgo);
  assert.notEqual(pairingSecret('/shop'), first);

  writeFileSync((process.env.XDG_CACHE_HOME = join(cache, 'a-file')), '');
  assert.equal(pairingSecret('/shop'), pairingSecret('/shop'));
});
