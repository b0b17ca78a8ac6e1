// Runs the steps of a test command side by side, and totals them in its last line.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cache } from './cache.js';
import { loadsTypeScript } from './imports.js';
import { bin, root } from './project.js';

const total = { passed: 0, failed: 0 };
const failures = [];
const began = Date.now();
const secondsSince = (time) => `${((Date.now() - time) / 1000).toFixed(1)} s`;
let count = 0;

/**
 * Runs Node, and prints its output in one piece. `args` is a list, or for a test runner a function from the file that
 * it should leave its counts in. A step that fails without a failed test to show for it, or a runner that ran nothing,
 * counts as one failure. Returns whether it passed.
 */
export async function step(title, args, more) {
  const start = Date.now();
  const counts = typeof args === 'function' && join(cache, `counts-${process.pid}-${++count}.json`);
  const env = { ...process.env, ...more, TEST_COUNTS_FILE: counts || '' };
  const child = spawn(process.execPath, counts ? args(counts) : args, {
    cwd: root,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const status = await new Promise((resolve) => child.on('close', resolve));
  // A runner that was killed leaves the file empty.
  const written = counts && existsSync(counts) && readFileSync(counts, 'utf8');
  const { passed = 0, failed = 0 } = JSON.parse(written || '{}');
  if (counts) rmSync(counts, { force: true });
  const faults = failed || Number(status !== 0 || (!!counts && !passed));
  total.passed += passed;
  total.failed += faults;
  if (faults) failures.push(title);
  // Each file's own totals would be mistaken for those of the run.
  const text = Buffer.concat(output)
    .toString()
    .replace(/^ℹ (tests|suites|pass|fail|cancelled|skipped|todo|duration_ms) [\d.]+\n/gm, '');
  console.log(`\n── ${title} (${secondsSince(start)})\n${text}`.trimEnd());
  return !faults;
}

/** Runs `*.browser.js` tests, in the browser that the environment names. */
export const browserTests = (title, files) => step(title, () => [bin('@web/test-runner', 'wtr'), ...files]);

/** Runs one file with node:test. */
export const nodeTests = (file, env) =>
  step(
    file,
    (counts) => [
      // The loader slows every import, by a second for a bundler.
      ...(loadsTypeScript(file) ? ['--import=tsx'] : []),
      ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
      ...['--test-reporter=./scripts/count-reporter.js', `--test-reporter-destination=${counts}`],
      file,
    ],
    env,
  );

/** Gives each job, in order, to the next worker that is free. */
export async function share(jobs, workers) {
  const queue = jobs.values();
  await Promise.all(
    workers.map(async (worker) => {
      for (const job of queue) await job(worker);
    }),
  );
}

export function finish() {
  console.log(`\n${failures.map((title) => `Failed: ${title}\n`).join('')}Took ${secondsSince(began)}`);
  console.log(`${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed ? 1 : 0;
}
