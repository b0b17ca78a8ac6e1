// What the Record tab exports is run by Chrome's own player and by Playwright's, and what Chrome's format holds is run here.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { promisify } from 'node:util';
import { createRunner, parse, PuppeteerRunnerExtension, StepType } from '@puppeteer/replay';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../../../scripts/chrome.js';
import { root } from '../../../../scripts/project.js';
import { button, publish, publishApp } from '../../../support/app.js';
import { dragMouse, eventually, pointIn } from '../../../support/browser.js';
import { click, exported, importFlow, openRecord, outcome, own, script, steps } from './recorder.js';

const TEXT = 'Zoë "${1}" `\\\'); </script>';

publish('/note', '<button onclick="parent.log(`frame`)">In frame</button>');
const LOG = `window.log = (text) => (sessionStorage.log = (sessionStorage.log ?? '') + text + ';');`;
const FORM = {
  script: `${script} ${LOG} radius.subscribe((value) => (document.body.dataset.radius = value));
    document.body.dataset.radius = radius.value;`,
  body: `<form action="/done" onsubmit="log(JSON.stringify([...new FormData(this).values()]))">
      <label>Size <select name="size"><option value="s">Small<option value="m">Medium</select></label>
      <label><input type="checkbox" name="gift"> Gift</label>
      <label>Name <input name="who"></label>
    </form>
    <p data-testid="twice" ondblclick="log('twice')">Twice</p>
    <div id="host"><template shadowrootmode="open"><button onclick="log('shadow')">In shadow</button></template></div>
    <iframe src="/note" title="Note"></iframe>
    <div id="list" style="height: 60px; width: 200px; overflow: auto" onscrollend="log('scroll ' + scrollTop)">
      <p style="height: 400px">List</p>
    </div>
    <div id="knob" style="width: 200px; height: 40px; background: gray" onpointerdown="this.from = event.x"
      onpointerup="log('drag ' + Math.round(event.x - this.from))"></div>
    <label>Password <input type="password" onchange="log('secret ' + value)"></label>`,
};
await publishApp({
  path: '/done',
  script: script + LOG,
  body: '<button onclick="log(`done`)">Finish</button>',
});

const logOf = (page) => page.evaluate(() => sessionStorage.log);

/** Records a visit, and gives what the page logged of it and both exports. */
async function recordVisit() {
  const page = await openRecord(FORM);
  await page.evaluate(() => window.radius.set(33));
  await button(page, 'Start recording').click();
  await page.getByTestId('twice').dblclick({ position: { x: 9, y: 9 } });
  await button(page, 'In shadow').click();
  await button(page.frameLocator('iframe'), 'In frame').click();
  await page.locator('#list').hover();
  await page.mouse.wheel(0, 120);
  await eventually(() => logOf(page), /scroll 120;/);
  await dragMouse(page, await pointIn(page.locator('#knob'), 0.1), await pointIn(page.locator('#knob'), 0.6));
  await page.locator('[type=password]').pressSequentially('hunter2');
  await page.locator('select').press('ArrowDown');
  await page.getByLabel('Gift').click();
  await page.locator('[name=who]').click();
  await page.keyboard.type(TEXT);
  await page.keyboard.press('Enter');
  await page.getByRole('region', { name: 'Recording' }).waitFor();
  await button(page, 'Finish').click();
  await button(page, 'Stop recording').click();
  await page.getByRole('switch', { name: 'Carry edits' }).click();
  const log = await logOf(page);
  assert.equal(
    log,
    `twice;shadow;frame;scroll 120;drag 100;secret hunter2;${JSON.stringify(['m', 'on', TEXT])};done;`,
  );
  return { log, json: await exported(page), test: await exported(page, 'Export Playwright test') };
}

let recorded;
const visit = () => (recorded ??= recordVisit());

it('@puppeteer/replay runs the exported JSON, and skips only our own steps', async () => {
  const { log, json } = await visit();
  assert.doesNotMatch(json.text, /hunter2/);
  const browser = await puppeteer.launch(launchOptions());
  try {
    const page = await browser.newPage();
    const extension = new PuppeteerRunnerExtension(browser, page, { timeout: 15_000 });
    assert.equal(await (await createRunner(parse(JSON.parse(json.text)), extension)).run(), true);
    assert.equal(await logOf(page), log.replace('drag 100;secret hunter2;', ''));
  } finally {
    await browser.close();
  }
});

/** Saves an exported test, with a check of what the page holds afterward. Gives the function that runs it. */
function withPlaywright(t, test, read, expected) {
  mkdirSync(join(root, '.tmp'), { recursive: true });
  const folder = mkdtempSync(join(root, '.tmp/exported-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const afterwards = `test.afterEach(async ({ page }) =>
    expect(await page.evaluate(() => ${read})).toEqual(${JSON.stringify(expected)}));`;
  writeFileSync(join(folder, test.name), test.text + afterwards);
  const config = { outputDir: 'out', timeout: 60_000, use: { launchOptions: launchOptions() } };
  writeFileSync(join(folder, 'playwright.config.js'), `export default ${JSON.stringify(config)};`);
  return (...flags) =>
    promisify(execFile)(
      process.execPath,
      [join(root, 'node_modules/@playwright/test/cli.js'), 'test', '--reporter=line', ...flags],
      { cwd: folder, env: { ...process.env, NODE_OPTIONS: '', FLOW_PASSWORD: 'hunter2' } },
    ).then(
      ({ stdout }) => stdout,
      ({ stdout, stderr }) => `${stdout}${stderr}\n${test.text}`,
    );
}

it('Playwright runs the exported test, with its drag, its secret and its edits', async (t) => {
  const { log, test } = await visit();
  assert.match(await withPlaywright(t, test, '[sessionStorage.log, radius.value]', [log, 33])(), /1 passed/);
});

it('Playwright runs exported waits, drops, choices, history and screen checks', async (t) => {
  const board = (color) =>
    `<script>${LOG} onhashchange = () => log('at' + location.hash);</script>
    <p id="card" draggable="true" style="background: ${color}; height: 200px">Card</p>
    <p id="lane" ondragover="event.preventDefault()" onmouseenter="this.title = 'Seen'"
      ondrop="log('drop'); setTimeout(() => (this.dataset.cards = 1), 300)">Lane</p>
    <select multiple onchange="log([...this.selectedOptions].map(({ value }) => value))"><option>a<option>b<option>c</select>
    <a href="#one">One</a> <a href="#two">Two</a> <iframe src="/note"></iframe>`;
  publish('/board', board('gold'));
  const page = await openRecord(FORM);
  const at = (selector) => ({ selectors: [selector], offsetX: 5, offsetY: 5 });
  const logEnds = (text) => ({
    type: 'waitForExpression',
    expression: `sessionStorage.log.endsWith('${text}')`,
  });
  const flow = [
    {
      type: 'setViewport',
      width: 500,
      height: 400,
      deviceScaleFactor: 1,
      isMobile: false,
      hasTouch: false,
      isLandscape: false,
    },
    { type: 'navigate', url: new URL('/board', page.url()).href },
    own('snapshot', { id: 'first', name: 'Board', tolerance: 1 }),
    { type: 'hover', selectors: ['#lane'] },
    { type: 'waitForElement', selectors: ['#lane'], properties: { title: 'Seen' } },
    own('drag', { ...at('#card'), path: [[0, 50, 10]], drop: at('#lane') }),
    { type: 'waitForElement', selectors: ['#lane'], attributes: { 'data-cards': '1' } },
    { type: 'waitForElement', selectors: ['#nothing'], visible: false },
    { type: 'waitForElement', selectors: ['option'], operator: '==', count: 3 },
    { type: 'waitForExpression', expression: 'location.pathname === "/note"', frame: [0] },
    own('choose', { selectors: ['select'], values: ['a', 'c'] }),
    ...[click(['text/One']), logEnds('#one;'), click(['text/Two']), logEnds('#two;')],
    ...[own('history', { delta: -2 }), logEnds('at;'), own('history', { delta: 1 }), logEnds('#one;')],
  ];
  await importFlow(page, { title: 'Board', steps: flow });
  await eventually(async () => (await steps(page)).length, flow.length);
  const test = await exported(page, 'Export Playwright test');
  const run = withPlaywright(t, test, 'sessionStorage.log', 'drop;a,c;at#one;at#two;at;at#one;');
  assert.match(await run('--update-snapshots'), /1 passed/);
  assert.match(await run(), /1 passed/);
  publish('/board', board('navy'));
  assert.match(await run(), /pixels \(ratio [\d.]+ of all image pixels\) are different/);
});

it('a file with every type of step that Chrome’s Recorder has is imported and played', async () => {
  const page = await openRecord(FORM);
  const view = {
    width: 1100,
    height: 760,
    deviceScaleFactor: 1,
    isMobile: false,
    hasTouch: false,
    isLandscape: false,
  };
  const navigation = [{ type: 'navigation', url: new URL('/done', page.url()).href, title: 'App' }];
  const flow = parse({
    title: 'From Chrome',
    steps: [
      { type: 'setViewport', ...view },
      { type: 'emulateNetworkConditions', download: -1, upload: -1, latency: 0 },
      {
        type: 'navigate',
        url: page.url(),
        assertedEvents: [{ type: 'navigation', url: page.url(), title: 'App' }],
      },
      { ...click(['text/Twice']), type: 'doubleClick', target: 'main' },
      { type: 'hover', selectors: [['pierce/#knob']] },
      click(['#host', 'button']),
      click(['xpath//html/body/button'], { frame: [0] }),
      { type: 'scroll', selectors: [['#list']], x: 0, y: 50 },
      {
        type: 'waitForElement',
        selectors: ['#list'],
        properties: { scrollTop: 50 },
        attributes: { id: 'list' },
      },
      { type: 'waitForExpression', expression: 'sessionStorage.log.includes("scroll")' },
      { type: 'customStep', name: 'of another tool', parameters: {} },
      { type: 'change', selectors: [['aria/Size']], value: 'm' },
      { type: 'change', selectors: [['aria/Name']], value: TEXT },
      { type: 'keyDown', key: 'Enter', assertedEvents: navigation },
      { type: 'keyUp', key: 'Enter' },
      click(['aria/Finish']),
      { type: 'close' },
    ],
  });
  assert.deepEqual(new Set(flow.steps.map(({ type }) => type)), new Set(Object.values(StepType)));
  await importFlow(page, { ...flow, timeout: 15_000 });
  await eventually(async () => (await steps(page)).length, flow.steps.length);
  await button(page, 'Play').click();
  await button(page, 'Run it').click();
  await outcome(page, 'Passed');
  assert.equal(await logOf(page), `twice;shadow;frame;scroll 50;${JSON.stringify(['m', TEXT])};done;`);
});
