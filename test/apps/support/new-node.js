// The newest Astro, Nuxt and React Router need a later Node than Tweaklens does.
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { madeOnce } from '../../../scripts/cache.js';
import { run } from '../../package/consumer.js';

const CREATE = 'create --yes --quiet --override-channels --channel conda-forge nodejs=24.16.0'.split(' ');

/** A folder with a `node` command of version 24.15 or later. */
export async function newNodeFolder() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 24 || (major === 24 && minor >= 15)) return dirname(process.execPath);

  const fill = async (folder) => {
    await run(folder, 'micromamba', [...CREATE, '--prefix', join(folder, 'conda')]).catch((cause) => {
      throw new Error('This app needs Node 24.15 or later. Run the tests with it, or install micromamba.', {
        cause,
      });
    });
    // Only `node`, so that npm stays the one that this machine has set up.
    mkdirSync(join(folder, 'bin'));
    symlinkSync('../conda/bin/node', join(folder, 'bin/node'));
  };
  return join(await madeOnce('node', ['test/apps/support/new-node.js'], fill), 'bin');
}
