// Values on the server, in an app that renders with Vite as middleware and has no router to ask.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { createLogger, createServer } from 'vite';
import { button, launcher, overlayWindow, typeInto } from '../../support/app.js';
import { eventually, newProfile, visit } from '../../support/browser.js';
import { pluginFor, project } from '../../support/project.js';

const IMPORTS = `import { tweak } from 'tweaklens';
  import { flag, jsonProvider, setProviders } from 'tweaklens/flags';`;
const SIZE = "tweak.int('Hero/Size', 32, { min: 0, max: 100 })";
/** Longer than the page waits before it refreshes. */
const QUIET_MS = 800;

/** Serves pages whose <output> is the expression `shown`, worked out on the server. */
async function serve(t, shown, { server = '', page = '' } = {}) {
  const app = project({
    'server.js': `${IMPORTS}\n${server}\nexport const render = async (url) => ${shown};`,
    'main.js': IMPORTS + page,
  });
  const printed = [];
  const http = createHttpServer();
  const vite = await createServer({
    root: app.folder,
    configFile: false,
    cacheDir: join(app.folder, '../.vite'),
    appType: 'custom',
    customLogger: { ...createLogger('error'), info: (text) => printed.push(text), warn() {} },
    plugins: [(await pluginFor('vite'))()],
    server: { middlewareMode: true, hmr: { server: http } },
  });
  let loads = 0;
  http.on('request', (request, response) =>
    vite.middlewares(request, response, async () => {
      loads++;
      const { render } = await vite.ssrLoadModule('/server.js');
      const html = `<!doctype html><link rel="icon" href="data:,"><output>${await render(request.url)}</output>
        <script type="module" src="/main.js"></script>`;
      response
        .setHeader('content-type', 'text/html; charset=utf-8')
        .end(await vite.transformIndexHtml(request.url, html));
    }),
  );
  await once(http.listen(0, '127.0.0.1'), 'listening');
  t.after(() => (http.closeAllConnections(), http.close(), vite.close()));
  const origin = `http://127.0.0.1:${http.address().port}`;
  const open = async (path = '/', context) => {
    const tab = await visit(context ?? (await newProfile()), origin + path);
    await launcher(tab).click();
    return tab;
  };
  return { ...app, origin, open, printed, loads: () => loads };
}

const field = (page, name) => page.getByRole('spinbutton', { name, exact: true });
const shows = (page, text) => eventually(() => page.locator('body > output').innerText().catch(String), text);
const cookies = async (page) =>
  (await page.context().cookies()).map(({ name }) => name.split('-').at(-1)).sort();

describe('a tweak that the server reads', () => {
  it('has a marked row, and a drag reloads once, when it ends, with the window open again', async (t) => {
    const app = await serve(t, `${SIZE}.value`);
    const page = await app.open();
    await page.getByText('On the server', { exact: true }).waitFor();
    const { x, y, width, height } = await page.getByRole('slider', { name: 'Size' }).boundingBox();
    await page.mouse.move(x + width / 3, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width + 30, y + height / 2, { steps: 4 });
    await sleep(QUIET_MS);
    assert.equal(app.loads(), 1);
    await page.mouse.up();
    await shows(page, '100');
    await overlayWindow(page).waitFor();
    await eventually(() => field(page, 'Size').inputValue(), '100');
    await sleep(QUIET_MS);
    assert.deepEqual([app.loads(), page.warnings], [2, []]);

    // The edit is saved, and the cookie is not.
    await page.context().clearCookies();
    await page.reload();
    await shows(page, '100');
    await sleep(QUIET_MS);
    assert.equal(app.loads(), 4);
  });

  it('is one row if the page declares it too, and has no reload if the server only declares it', async (t) => {
    const gap = "tweak.int('Hero/Gap', 8)";
    const page = `${SIZE}.subscribe(() => {}); (window.gap = ${gap}).bind(document, 'title');`;
    const app = await serve(t, `(${gap}, ${SIZE}.value)`, { page });
    const tab = await app.open();
    await tab.getByText('Also on the server').waitFor();
    assert.deepEqual([await field(tab, 'Size').count(), await tab.getByText('the server').count()], [1, 1]);
    await typeInto(field(tab, 'Gap'), '9');
    await sleep(QUIET_MS);
    assert.deepEqual([await tab.title(), app.loads()], ['9', 1]);

    // As a hot reload does when the declaration has left the source.
    await tab.evaluate('gap.dispose()');
    await sleep(QUIET_MS);
    assert.equal(await field(tab, 'Gap').count(), 0);
  });

  it('says so if it is read as its module loads, and if an edit is too large to send', async (t) => {
    const server = "const columns = tweak.int('Grid/Columns', 3).value;";
    const app = await serve(t, "columns + tweak.string('Hero/Title', 'Hi').value", { server });
    const page = await app.open();
    await page.getByText('The server reads this while a module loads').waitFor();
    const title = page.getByRole('textbox', { name: 'Title' });
    await title.fill('x'.repeat(20_000));
    await title.press('Enter');
    await page.getByText('The server does not get this edit: a request has room for 3000 bytes').waitFor();
    assert.deepEqual(await cookies(page), ['browser']);
    await typeInto(title, 'Café; "1"');
    await shows(page, '3Café; "1"');
  });

  it('is driven from Remote, which waits for the end of a drag too', async (t) => {
    const app = await serve(t, `${SIZE}.value`);
    const page = await app.open();
    await eventually(() => app.printed.join(), /Remote: /);
    const desk = await visit(await newProfile(), /Remote: (\S+)/.exec(app.printed.join(' '))[1]);
    await desk.getByText('On the server', { exact: true }).waitFor();
    const { x, y, width, height } = await desk.getByRole('slider', { name: 'Size' }).boundingBox();
    await desk.mouse.move(x + width / 3, y + height / 2);
    await desk.mouse.down();
    await desk.mouse.move(x - 30, y + height / 2, { steps: 4 });
    await eventually(() => field(page, 'Size').inputValue(), '0');
    await sleep(QUIET_MS);
    assert.equal(app.loads(), 1);
    await desk.mouse.up();
    await shows(page, '0');
  });

  it('stops reloading a page that sets it anew on each load', async (t) => {
    const seed = "tweak.float('Hero/Seed', 0)";
    const app = await serve(t, `${seed}.value`, { page: `${seed}.set(Math.random());` });
    const page = await visit(await newProfile(), app.origin);
    await eventually(app.loads, 4);
    await launcher(page).click();
    await page.getByText('The server has not used this change.').waitFor();
    assert.equal(app.loads(), 4);
  });
});

describe('a flag that the server reads', () => {
  it('follows the server’s provider, and with persist: false is forced until the person reloads', async (t) => {
    const server = "await setProviders([jsonProvider({ 'Promo/Banners': 5 })]);";
    const app = await serve(t, "flag.int('Promo/Banners', 3, { persist: false }).value", { server });
    const page = await app.open();
    await page.getByText('Follows json').waitFor();
    assert.equal(await field(page, 'Banners').inputValue(), '5');
    await typeInto(field(page, 'Banners'), '7777');
    await shows(page, '7777');
    await page.getByText('Forced', { exact: true }).waitFor();
    await sleep(QUIET_MS);
    assert.deepEqual([app.loads(), await cookies(page)], [2, ['brief', 'browser']]);
    assert.doesNotMatch(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage])), /7777/);

    await page.reload();
    assert.deepEqual(
      [await page.locator('body > output').innerText(), await cookies(page)],
      ['5', ['browser']],
    );
  });
});

describe('a set', () => {
  it('takes a server’s edit, and brings it back', async (t) => {
    const app = await serve(t, "tweak.spring('Hero/Enter').value.duration");
    const page = await app.open();
    await typeInto(field(page, 'Duration'), '500');
    await shows(page, '500');
    await button(page, 'Sets').click();
    await typeInto(page.getByRole('textbox', { name: 'Name for a new set' }), 'Slow');
    await button(page, 'Apply Slow').waitFor();
    await button(page, 'Sets').click();
    await button(page, 'Reset Enter').click();
    await shows(page, '300');
    await button(page, 'Sets').click();
    await button(page, 'Apply Slow').click();
    await shows(page, '500');
  });
});

it('a vector, a labeled option and a color that is a number are edited on the server, and saved', async (t) => {
  const read = `[tweak.vector('Sun', [1, 2, 3]).css, tweak.option('Quality', 1, { options: { Low: 1, High: 4 } }).value,
    tweak.color('Sky', 0x0000ff).value, typeof tweak.monitor('Load', () => 1)].join()`;
  const app = await serve(t, read);
  const page = await app.open();
  await typeInto(field(page, 'Y'), '5');
  await shows(page, '1 5 3,1,255,function');
  await page.getByRole('radio', { name: 'High' }).click();
  await shows(page, '1 5 3,4,255,function');
  await typeInto(page.getByRole('textbox', { name: 'Sky' }), '#000100');
  await shows(page, '1 5 3,4,256,function');
  await button(page, 'Save to source').click();
  await eventually(() => app.read('server.js'), /\[1, 5, 3\].*'Quality', 4,.*0x000100/s);
});
