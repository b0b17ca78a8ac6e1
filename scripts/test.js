// Runs the linter, the type checker and the tests in Node and Chromium.
//   --fast     only the checks and the logic tests, which need no browser
//   --slow     only the *.slow.js suites
//   --apps     only the *.apps.js suites
//   <path>…    only the tests in these files or folders
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { builtLibrary } from '../test/support/library.js';
import { cache, filesIn } from './cache.js';
import { bin, root } from './project.js';
import { browserTests, finish, nodeTests, share, step } from './steps.js';

function stop(message) {
  console.error(message);
  process.exit(1);
}

const { values, positionals: paths } = parseArgs({
  options: { fast: { type: 'boolean' }, slow: { type: 'boolean' }, apps: { type: 'boolean' } },
  allowPositionals: true,
});

const suite = ['slow', 'apps'].find((name) => values[name]);
const isLogic = (file) => /^test\/(src|scripts)\/.*\.test\.js$/.test(file);

function testsAt(path) {
  const full = resolve(process.env.INIT_CWD ?? '', path);
  if (!existsSync(full)) stop(`There is no ${path}.`);
  const isNamed = statSync(full).isFile();
  const endings = isNamed ? 'test|e2e|browser|slow|apps' : (suite ?? 'test|e2e|browser');
  const wanted = new RegExp(`\\.(${endings})\\.js$`);
  const found = filesIn(relative(root, full).replaceAll('\\', '/') || 'test').filter(
    (file) => wanted.test(file) && (!values.fast || isLogic(file)),
  );
  return found.length ? found : stop(`There are no tests in ${path}.`);
}

const files = [...new Set((paths.length ? paths : [join(root, 'test')]).flatMap(testsAt))];
const inBrowser = files.filter((file) => file.endsWith('.browser.js'));
const inNode = files.filter((file) => !inBrowser.includes(file));
const workers = Array.from({ length: Math.min(availableParallelism(), 4) }, () => ({}));

let launchBrowser;
if (!files.every(isLogic)) {
  const { launchOptions } = await import('./chrome.js');
  const { chromium } = await import('playwright-core');
  try {
    const options = launchOptions();
    launchBrowser = () => chromium.launchServer({ ...options, host: '127.0.0.1' });
  } catch (error) {
    stop(error.message);
  }
}

const cached = (name) => ['--cache', '--cache-strategy=content', `--cache-location=${join(cache, name)}`];
const checks = [
  () => step('Lint', [bin('eslint'), ...cached('eslint'), '--max-warnings=0', '.']),
  () => step('Format', [bin('prettier'), ...cached('prettier'), '--check', '--log-level=warn', '.']),
];
const isWhole = !paths.length && !suite;
const isBuilt =
  isWhole || launchBrowser ? step('Types and build', ['scripts/build.js', '--as-is']) : undefined;

// The longest go first, so that no worker is left with one at the end.
const timesFile = join(cache, 'times.json');
const times = existsSync(timesFile) ? JSON.parse(readFileSync(timesFile, 'utf8')) : {};
const lengthOf = (file) => times[file] ?? (isLogic(file) ? 0 : statSync(root + file).size);
inNode.sort((a, b) => lengthOf(b) - lengthOf(a));

async function runFile(file, worker) {
  const start = Date.now();
  // A browser has one clipboard and one focus, so each worker has its own.
  if (!isLogic(file)) worker.browser ??= await launchBrowser();
  await nodeTests(file, { TEST_BROWSER_URL: worker.browser?.wsEndpoint() ?? '' });
  times[file] = Date.now() - start;
}

// What needs no build runs beside it.
const built = async () => (await isBuilt) && launchBrowser && (await builtLibrary());
await share([built, ...(isWhole ? checks : [])], workers);
if ((await isBuilt) === false) {
  finish();
  process.exit();
}
await share(
  [
    ...(inBrowser.length ? [() => browserTests('Browser tests', inBrowser)] : []),
    ...inNode.map((file) => (worker) => runFile(file, worker)),
  ],
  workers,
);
await Promise.all(workers.map(({ browser }) => browser?.close()));
writeFileSync(timesFile, JSON.stringify(times));
finish();
