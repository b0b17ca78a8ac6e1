import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { chromeFlags, ensureHeadlessShell } from './scripts/chrome.js';
import { firefoxOptions } from './scripts/engines.js';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** Leaves the counts where scripts/test.js asks for them. */
const countReporter = {
  stop({ sessions }) {
    if (!process.env.TEST_COUNTS_FILE) return;
    const tests = sessions
      .flatMap(({ testResults }) => testsIn(testResults))
      .filter(({ skipped }) => !skipped);
    const passed = tests.filter((test) => test.passed).length;
    writeFileSync(process.env.TEST_COUNTS_FILE, JSON.stringify({ passed, failed: tests.length - passed }));
  },
};

/** Lets a test in JavaScript import `x.js` and get `x.ts`, as the source itself does. */
const importSource = {
  name: 'import-source',
  resolveImport({ source, context }) {
    const typed = source.replace(/\.js$/, '.ts');
    return source.startsWith('.') && existsSync(join('.', dirname(context.path), typed)) ? typed : undefined;
  },
};

const launchOptions =
  process.env.TEST_BROWSER === 'firefox'
    ? firefoxOptions()
    : { executablePath: ensureHeadlessShell(), args: chromeFlags };

export default {
  files: 'test/**/*.browser.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real input and focus need the one tab that is in front.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions })],
  plugins: [
    importSource,
    esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
  ],
  reporters: [defaultReporter({ reportTestProgress: false }), countReporter],
  testFramework: { config: { timeout: 20_000 } },
  testsFinishTimeout: 300_000,
};
