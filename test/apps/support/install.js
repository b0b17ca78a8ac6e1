// Installs an app of test/apps outside this project, as its author would have it, with the packed package.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { madeOnce } from '../../../scripts/cache.js';
import { INSECURE_HOST } from '../../../scripts/chrome.js';
import { root } from '../../../scripts/project.js';
import { packedTarball, run } from '../../package/consumer.js';
import { newNodeFolder } from './new-node.js';

const QUIET = ['--prefer-offline', '--no-audit', '--no-fund'];
const hash = (data) => createHash('sha256').update(data).digest('hex').slice(0, 12);

/** Installing takes most of a first run, so the packages stay here for the next. */
const shelf = join(tmpdir(), `tweaklens-apps-${hash(root)}`);

/** Does the work unless it was last done in this folder for the same `input`. */
async function unlessDone(folder, name, input, work) {
  const stamp = join(folder, 'node_modules', `.${name}`);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash(input)) return;
  await work();
  writeFileSync(stamp, hash(input));
}

/** A folder of commands with pnpm. */
async function tools() {
  const source = 'test/apps/support/tools';
  const fill = async (folder) => {
    cpSync(join(root, source), folder, { recursive: true });
    await run(folder, 'npm', ['ci', ...QUIET]);
  };
  return join(await madeOnce('tools', [source], fill), 'node_modules/.bin');
}

const MANAGERS = {
  npm: {
    lockfile: 'package-lock.json',
    install: ['ci', ...QUIET],
    add: ['install', '--no-save', ...QUIET],
  },
  pnpm: {
    lockfile: 'pnpm-lock.yaml',
    install: ['install', '--frozen-lockfile', '--prefer-offline'],
    add: ['add', '--recursive', '--prefer-offline'],
  },
};

/**
 * A fresh copy of an app. `copy` names it, where two tests use one app at once. `newNode` is for a framework that
 * needs Node 22 or later. Returns its folder, and the environment to run its commands in.
 */
export async function installApp({ app, copy = app, newNode = false }) {
  const source = join(root, 'test/apps', app);
  const folder = join(shelf, copy);
  const [manager, { lockfile, install, add }] = Object.entries(MANAGERS).find(([, known]) =>
    existsSync(join(source, known.lockfile)),
  );
  const env = {
    PATH: [
      join(folder, 'node_modules/.bin'),
      newNode || manager === 'pnpm' ? [await newNodeFolder(), await tools()] : [],
      process.env.PATH,
    ]
      .flat()
      .join(delimiter),
    ...{ NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1' },
    NO_COLOR: '1',
    // The name by which a phone reaches it in the tests.
    __VITE_ADDITIONAL_SERVER_ALLOWED_HOSTS: INSECURE_HOST,
  };

  mkdirSync(folder, { recursive: true });
  // What the frameworks cache goes too, so that each dev server starts cold.
  const old = [...readdirSync(folder), 'node_modules/.vite', 'node_modules/.cache', 'node_modules/.astro'];
  for (const name of old.filter((entry) => entry !== 'node_modules'))
    rmSync(join(folder, name), { recursive: true, force: true });
  cpSync(source, folder, { recursive: true });

  const [locked, tarball] = [readFileSync(join(source, lockfile)), await packedTarball()];
  await unlessDone(folder, 'locked', locked, () => run(folder, manager, install, env));
  // pnpm's packages have folders of their own, which went with the rest.
  const input = manager === 'pnpm' ? String(Math.random()) : tarball;
  await unlessDone(folder, 'tarball', input, () => run(folder, manager, [...add, tarball], env));
  return { folder, env };
}
