// Runs the steps of a test command, and totals them in its last line.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bin, root } from './project.js';

const scratch = mkdtempSync(join(tmpdir(), 'tweaklens-test-'));
const total = { passed: 0, failed: 0 };

/**
 * Runs one step. A test runner leaves its counts in a file. A step that fails without a failed test to show
 * for it, or a runner that ran nothing, counts as one failure.
 */
export async function step(title, args, countsFile) {
  console.log(`\n── ${title}`);
  const env = { ...process.env, TEST_COUNTS_FILE: countsFile };
  const child = spawn(process.execPath, args, { cwd: root, stdio: 'inherit', env });
  const status = await new Promise((resolve) => child.on('close', resolve));
  const { passed = 0, failed = 0 } =
    countsFile && existsSync(countsFile) ? JSON.parse(readFileSync(countsFile, 'utf8')) : {};
  total.passed += passed;
  total.failed += failed || Number(status !== 0 || (!!countsFile && !passed));
}

/** Runs the `*.browser.js` tests, in the browser that the environment names. */
export const browserTests = (title) =>
  step(title, [bin('@web/test-runner', 'wtr')], join(scratch, 'browser.json'));

/** Runs, with node:test, the files under test/ whose names end so. */
export function nodeTests(title, ending, concurrency) {
  const files = readdirSync(join(root, 'test'), { recursive: true }).filter((file) => file.endsWith(ending));
  const counts = join(scratch, 'node.json');
  const args = [
    '--import=tsx',
    '--test',
    `--test-concurrency=${concurrency}`,
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=./scripts/count-reporter.js', `--test-reporter-destination=${counts}`],
    ...files.sort().map((file) => join('test', file)),
  ];
  return step(title, args, counts);
}

export function finish() {
  rmSync(scratch, { recursive: true });
  console.log(`\n${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed ? 1 : 0;
}
