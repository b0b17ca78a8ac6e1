// Runs the browser tests in Firefox, and whole jobs in Firefox and WebKit.
import { filesIn } from './cache.js';
import { ensureEngines } from './engines.js';
import { browserTests, finish, nodeTests } from './steps.js';

try {
  ensureEngines();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

process.env.TEST_BROWSER = 'firefox';
const ending = (text) => filesIn('test').filter((file) => file.endsWith(text));
await browserTests('Browser tests in Firefox', ending('.browser.js'));
for (const file of ending('.engines.js')) await nodeTests(file);
finish();
