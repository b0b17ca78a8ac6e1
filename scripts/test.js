// Runs the linter, the type checker and every test in Node and Chromium.
import { ensureChrome } from './chrome.js';
import { bin } from './project.js';
import { browserTests, finish, nodeTests, step } from './steps.js';

try {
  process.env.CHROME_PATH = ensureChrome();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

await Promise.all([
  step('Lint', [bin('eslint'), '--max-warnings=0', '.']).then(() => browserTests('Browser tests')),
  step('Format', [bin('prettier'), '--check', '--log-level=warn', '.']).then(() =>
    step('Types and build', ['scripts/build.js']),
  ),
]);
await nodeTests('Node and end-to-end tests', '.test.js', 2);
finish();
