// Runs the browser tests in Firefox, and whole jobs in Firefox and WebKit.
import { ensureEngines } from './engines.js';
import { browserTests, finish, nodeTests } from './steps.js';

try {
  ensureEngines();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

process.env.TEST_BROWSER = 'firefox';
await browserTests('Browser tests in Firefox');
await nodeTests('Whole jobs in Firefox and WebKit', '.engines.js', 1);
finish();
