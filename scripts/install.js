// Installs the packages if they are missing or differ from the lockfile. It can use none of them itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

function isInstalled([folder, { version, optional }]) {
  if (!existsSync(join(root, folder, 'package.json'))) return optional;
  return readJson(folder, 'package.json').version === version;
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Tweaklens needs Node 20.19 or later; this is ${process.version}.`);
  process.exit(1);
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  console.log('Installing packages…');
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts', {
    cwd: root,
    stdio: 'inherit',
    shell: true,
  });
  process.exit(status ?? 1);
}
