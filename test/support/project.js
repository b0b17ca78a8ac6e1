// A small project with the built package in its node_modules. It lies under this one, to find the bundlers and frameworks.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/project.js';
import { writeFiles } from '../package/consumer.js';

if (!existsSync(join(root, 'dist'))) throw new Error('These tests use dist/. Run npm run build first.');
mkdirSync(join(root, '.tmp'), { recursive: true });
const workspace = mkdtempSync(join(root, '.tmp/projects-'));
// Pairing secrets go here, and not into the home folder.
process.env.XDG_CACHE_HOME = join(workspace, 'cache');
const installed = join(workspace, 'node_modules/tweaklens');
for (const entry of ['package.json', 'dist'])
  cpSync(join(root, entry), join(installed, entry), { recursive: true });
// Not sooner: a closed dev server may still be writing its cache.
process.on('exit', () => rmSync(workspace, { recursive: true, force: true, maxRetries: 5 }));

export const pluginFor = async (bundler) =>
  (await import(pathToFileURL(join(installed, `dist/src/entries/${bundler}/index.js`)))).default;

export function project(files) {
  const folder = mkdtempSync(join(workspace, 'app-'));
  const write = (more) => writeFiles(folder, more);
  write({ 'package.json': '{ "name": "shop", "version": "1.4.0", "type": "module" }', ...files });
  return { folder, write, read: (name) => readFileSync(join(folder, name), 'utf8') };
}
