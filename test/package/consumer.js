// A project in another folder, with the package installed as its users install it.
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { madeOnce, SOURCES } from '../../scripts/cache.js';
import { root } from '../../scripts/project.js';
import { serve } from '../support/browser.js';

const scratch = mkdtempSync(join(tmpdir(), 'tweaklens-package-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

// What `npm test` put in the environment would point the inner npm back at this project.
export const outerEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_local_prefix|NODE_TEST|NODE_ENV)/i.test(name),
  ),
);

export async function run(cwd, command, args, more) {
  const shell = command === 'npm' && process.platform === 'win32';
  try {
    return (await promisify(execFile)(command, args, { cwd, shell, env: { ...outerEnv, ...more } })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** A copy of the working tree, as a clone would have it. */
async function copyOfProject(name) {
  const folder = join(scratch, name);
  const skipped = new Set(['.git', 'node_modules', 'dist', '.tmp']);
  for (const entry of readdirSync(root).filter((file) => !skipped.has(file))) {
    cpSync(join(root, entry), join(folder, entry), { recursive: true });
  }
  return folder;
}

export async function packedTarball() {
  const packed = await madeOnce(
    'packed',
    [...SOURCES, 'README.md', 'custom-elements.json'],
    async (destination) => {
      await run(root, process.execPath, ['scripts/build.js', '--as-is']);
      const folder = await copyOfProject('packed');
      // What `prepare` would build again.
      cpSync(join(root, 'dist'), join(folder, 'dist'), { recursive: true });
      symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
      await run(folder, 'npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', destination]);
    },
  );
  return join(packed, readdirSync(packed)[0]);
}

export async function gitUrl() {
  const folder = await copyOfProject('repository');
  await run(folder, 'git', ['init', '--quiet']);
  await run(folder, 'git', ['add', '--all']);
  const identity = ['user.name=Test', 'user.email=test@example.test', 'commit.gpgsign=false'].flatMap(
    (setting) => ['-c', setting],
  );
  await run(folder, 'git', [...identity, 'commit', '--quiet', '--message=Snapshot']);
  return `git+${pathToFileURL(folder)}`;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export async function install(source, files) {
  const folder = mkdtempSync(join(scratch, 'app-'));
  writeFiles(folder, { 'package.json': '{ "type": "module", "private": true }', ...files });
  await run(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source]);
  return folder;
}

/** The text of every script in a folder. */
export function scriptsIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(folder, file), 'utf8'));
}

/** Serves a folder's files, and `page` for any other path without an extension. */
export function serveFolder(folder, page) {
  return serve((path) => {
    const file = join(folder, path);
    if (existsSync(file) && statSync(file).isFile()) return { body: readFileSync(file) };
    return path.includes('.') ? undefined : { body: page };
  });
}
