import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { bin } from './project.js';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** A name that resolves to loopback and yet is no secure context, like a dev server seen from a phone. */
export const INSECURE_HOST = 'lan.test';

const isRoot = process.getuid?.() === 0;

/** Chromium will not start as root with its sandbox, and has no business on the network during tests. */
export const chromeFlags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-gpu',
  // The headless shell would otherwise put each letter on a whole pixel, as no browser does.
  '--font-render-hinting=none',
  // The first four load browser UI for each new window, which doubles the cost of a clean profile.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,SpareRendererForSitePerProcess,' +
    'HttpsUpgrades,MediaRouter,OptimizationHints,PaintHolding,Translate',
  ...(isRoot ? ['--no-sandbox'] : []),
];

export function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The Chrome or Chromium on this machine, if there is one. */
export function findChrome() {
  const { CHROME_PATH, PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`);
  const usualPlaces = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
    ...[PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    chromium.executablePath(),
  ];
  return CHROME_PATH || onPath(NAMES) || usualPlaces.find(existsSync);
}

const run = (command, ...args) =>
  spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });

/** Installs Debian's packages, if this is root on a machine that has apt. */
export function aptInstall(names, ...flags) {
  if (!isRoot || !onPath(['apt-get'])) return;
  console.log(`Installing ${names.join(', ')}…`);
  run('apt-get', 'update', '-qq');
  run('apt-get', 'install', '-y', '-qq', ...flags, ...names);
}

/** Finds a browser, or gets one. Throws with what to do if it cannot. */
export function ensureChrome() {
  if (!findChrome()) aptInstall(['chromium']);
  if (!findChrome()) {
    console.log('No Chrome or Chromium found. Downloading Chromium…');
    run(process.execPath, bin('playwright-core'), 'install', '--no-shell', 'chromium');
  }
  const found = findChrome();
  if (found) return found;
  throw new Error(
    'The tests need Chrome or Chromium, and none could be found or downloaded. Install one ' +
      '(Debian: sudo apt-get install chromium; macOS: brew install --cask google-chrome; Windows: winget install ' +
      'Google.Chrome), or set CHROME_PATH to its executable. Then run npm test again.',
  );
}

/**
 * Chromium without the browser around it, which opens a clean profile in half the time. Where it cannot be had, or
 * `CHROME_PATH` names a browser, this is the whole browser.
 */
export function ensureHeadlessShell() {
  const whole = ensureChrome();
  const find = () => onPath(['chromium-headless-shell', 'chrome-headless-shell']);
  if (process.env.CHROME_PATH) return whole;
  if (!find()) aptInstall(['chromium-headless-shell'], '--no-install-recommends');
  return find() ?? whole;
}

/** For Playwright. A browser with `flags` of its own is a whole one, since they concern its window or its screen. */
export const launchOptions = (flags = []) => ({
  executablePath: flags.length ? ensureChrome() : ensureHeadlessShell(),
  args: [...chromeFlags, ...flags, `--host-resolver-rules=MAP ${INSECURE_HOST} 127.0.0.1`],
});
