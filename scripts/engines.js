import { existsSync } from 'node:fs';
import { aptInstall, onPath } from './chrome.js';

const findFirefox = () =>
  process.env.FIREFOX_PATH ||
  onPath(['firefox-esr', 'firefox']) ||
  ['/Applications/Firefox.app/Contents/MacOS/firefox'].find(existsSync);

/** For Puppeteer. Its profile already keeps Firefox from calling home. */
export const firefoxOptions = () => ({ browser: 'firefox', executablePath: findFirefox() });

/** Finds Firefox and WebKitGTK's driver, or gets them. Throws with what to do if it cannot. */
export function ensureEngines() {
  const missing = () =>
    Object.entries({
      'firefox-esr': findFirefox(),
      'webkit2gtk-driver': onPath(['WebKitWebDriver']),
      xvfb: onPath(['Xvfb']),
    }).flatMap(([name, found]) => (found ? [] : [name]));
  if (missing().length) aptInstall(missing(), '--no-install-recommends');
  if (missing().length)
    throw new Error(
      `These tests need Linux with Debian's ${missing().join(', ')}. Install that with apt-get.`,
    );
}
