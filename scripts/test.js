// Runs the linter, the type checker and every test, and totals them in the last line.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureChrome } from './chrome.js';
import { bin, root } from './project.js';

const scratch = mkdtempSync(join(tmpdir(), 'tweaklens-test-'));
const total = { passed: 0, failed: 0 };

/**
 * Runs one step. A test runner leaves its counts in a file. A step that fails without a failed test to show
 * for it, or a runner that ran nothing, counts as one failure.
 */
async function step(title, args, countsFile) {
  console.log(`\n── ${title}`);
  const env = { ...process.env, TEST_COUNTS_FILE: countsFile };
  const child = spawn(process.execPath, args, { cwd: root, stdio: 'inherit', env });
  const status = await new Promise((resolve) => child.on('close', resolve));
  const { passed = 0, failed = 0 } =
    countsFile && existsSync(countsFile) ? JSON.parse(readFileSync(countsFile, 'utf8')) : {};
  total.passed += passed;
  total.failed += failed || Number(status !== 0 || (!!countsFile && !passed));
}

try {
  process.env.CHROME_PATH = ensureChrome();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

const nodeTests = readdirSync(join(root, 'test'), { recursive: true })
  .filter((file) => file.endsWith('.test.js'))
  .map((file) => join('test', file))
  .sort();
const nodeCounts = join(scratch, 'node.json');

await Promise.all([
  step('Lint', [bin('eslint'), '--max-warnings=0', '.']),
  step('Format', [bin('prettier'), '--check', '--log-level=warn', '.']).then(() =>
    step('Types and build', ['scripts/build.js']),
  ),
]);
await step('Browser tests', [bin('@web/test-runner', 'wtr')], join(scratch, 'browser.json'));
await step(
  'Node and end-to-end tests',
  [
    '--import=tsx',
    '--test',
    '--test-concurrency=2',
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=./scripts/count-reporter.js', `--test-reporter-destination=${nodeCounts}`],
    ...nodeTests,
  ],
  nodeCounts,
);

rmSync(scratch, { recursive: true });
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
