import { request } from 'node:http';
import { join } from 'node:path';
import { createLogger, createServer } from 'vite';
import { pluginFor, project } from './project.js';
import { letWatcherRest } from './watcher.js';

export const IMPORT = "import { tweak } from 'tweaklens';";
export const INDEX =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>';

/** Serves a project on loopback until the test ends. What Vite prints collects in `printed`. */
export async function serveProject(
  t,
  files,
  { options, plugins = [], server: more, cacheDir = '../.vite' } = {},
) {
  const app = project({ 'index.html': INDEX, ...files });
  const printed = [];
  const print = (message) => printed.push(message);
  let server;
  const start = async (port) => {
    server = await createServer({
      root: app.folder,
      configFile: false,
      // Shared, so that the package is bundled ahead only once.
      cacheDir: join(app.folder, cacheDir),
      customLogger: { ...createLogger('error'), info: print, warn: print },
      plugins: [...plugins, (await pluginFor('vite'))(options)],
      server: { host: '127.0.0.1', port, ...more },
    });
    await server.listen();
  };
  const stop = () => server.close();
  t.after(stop);
  await start(0);
  const url = new URL(server.resolvedUrls.local[0]);

  /** A request with exactly these headers, which a browser would not let a test set. */
  const send = (path, { method = 'POST', body, headers } = {}) =>
    new Promise((resolve, reject) => {
      const all = Object.entries({
        origin: url.origin,
        'content-type': 'application/json',
        ...headers,
      }).filter(([, value]) => value);
      request(
        new URL(path, url),
        { method, headers: Object.fromEntries(all), agent: false },
        async (response) => {
          const text = Buffer.concat(await response.toArray()).toString();
          resolve({ status: response.statusCode, headers: response.headers, text });
        },
      )
        .on('error', reject)
        .end(typeof body === 'string' ? body : JSON.stringify(body));
    });
  const save = async (values, defaults) =>
    JSON.parse((await send('/__tweaklens/save', { body: { values, defaults } })).text);
  const write = (changed) => (letWatcherRest(), app.write(changed));
  return { ...app, write, server, url, printed, send, save, stop, startAgain: () => start(Number(url.port)) };
}
