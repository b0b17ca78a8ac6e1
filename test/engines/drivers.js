// Playwright drives only its own builds of Firefox and WebKit, so these drive the system's. Each gives the same few calls.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { firefoxOptions } from '../../scripts/engines.js';
import { eventually } from '../support/browser.js';

async function firefox() {
  const browser = await puppeteer.launch({
    ...firefoxOptions(),
    defaultViewport: { width: 1100, height: 760 },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (code) => page.evaluate(code),
    move: ({ x, y }) => page.mouse.move(x, y),
    press: () => page.mouse.down(),
    release: () => page.mouse.up(),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    upload: async (code, file) => (await page.evaluateHandle(code)).uploadFile(file),
    screenshot: async () => Buffer.from(await page.screenshot({ captureBeyondViewport: false })),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const KEYS = {
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
};
Object.assign(KEYS, { ArrowLeft: '\ue012', ArrowUp: '\ue013', ArrowRight: '\ue014', ArrowDown: '\ue015' });

/** WebKitGTK has no headless mode, so it gets a screen of its own. */
async function webkit() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1000x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const DISPLAY = `:${String(await once(screen.stdout, 'data')).trim()}`;
  const [port, home] = [await freePort(), mkdtempSync(join(tmpdir(), 'tweaklens-webkit-'))];
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], {
    stdio: 'ignore',
    env: { PATH: process.env.PATH, HOME: home, DISPLAY, NO_AT_BRIDGE: '1' },
  });
  let base = `http://127.0.0.1:${port}`;
  async function call(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(base + path, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(20_000),
    }).catch((cause) => {
      throw new Error(`WebKit did not answer ${path} ${JSON.stringify(body)?.slice(0, 200)}`, { cause });
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  const stop = async () => {
    for (const child of [driver, screen]) if (child.kill()) await once(child, 'exit');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    await eventually(() => call('/status').then(Boolean, () => false));
    base += `/session/${(await call('/session', { capabilities: {} })).sessionId}`;
    await call('/window/rect', { width: 1100, height: 800 });
  } catch (error) {
    await stop();
    throw error;
  }
  const act = (type, action) => call('/actions', { actions: [{ type, id: type, actions: [action] }] });
  const evaluate = (code) => call('/execute/sync', { script: `return ${code}`, args: [] });
  return {
    goto: (url) => call('/url', { url }),
    evaluate,
    move: ({ x, y }) => act('pointer', { type: 'pointerMove', x, y, duration: 0 }),
    press: () => act('pointer', { type: 'pointerDown', button: 0 }),
    release: () => act('pointer', { type: 'pointerUp', button: 0 }),
    keyDown: (key) => act('key', { type: 'keyDown', value: KEYS[key] ?? key }),
    keyUp: (key) => act('key', { type: 'keyUp', value: KEYS[key] ?? key }),
    upload: async (code, text) => call(`/element/${Object.values(await evaluate(code))[0]}/value`, { text }),
    screenshot: async () => Buffer.from(await call('/screenshot'), 'base64'),
    close: () => call('', undefined, 'DELETE').finally(stop),
  };
}

export const ENGINES = { Firefox: firefox, WebKit: webkit };
