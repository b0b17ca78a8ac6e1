// Runs the benchmarks in test/bench: all of them, one file by its name (`console`), or the cases whose names hold some words.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

const name = process.argv.slice(2).join(' ');
const folder = join(root, 'test/bench');
const all = readdirSync(folder).filter((file) => file.endsWith('.bench.js'));
const whole = all.filter((file) => !name || file === `${name}.bench.js`);
const files = whole.length
  ? whole
  : all.filter((file) => readFileSync(join(folder, file), 'utf8').includes(name));
if (!files.length) {
  console.error(`No benchmark is named "${name}". Give words from a case's name in ${all.join(', ')}.`);
  process.exit(1);
}

const only = whole.length ? [] : [`--test-name-pattern=${name.replace(/[^\w ]/g, '\\$&')}`];
const options = ['--import=tsx', '--test', '--test-concurrency=1', '--test-reporter=spec', ...only];
const paths = files.map((file) => join(folder, file));
process.exit(
  spawnSync(process.execPath, [...options, ...paths], { cwd: root, stdio: 'inherit' }).status ?? 1,
);
