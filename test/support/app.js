// Small apps, written inline by tests and served with the library built from its source.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { entrySources, root } from '../../scripts/project.js';
import { newProfile, serve, visit } from './browser.js';
import { builtLibrary, fileOf, isAdapter } from './library.js';

const files = new Map();
const options = { bundle: true, format: 'esm', write: false, absWorkingDir: root, logLevel: 'error' };

const library = await builtLibrary();

/** Serves a copy of the library, with its lazy chunks, under `/<folder>/`. */
export function publishLibrary(folder) {
  for (const name of readdirSync(library))
    files.set(`/${folder}/${name}`, { body: readFileSync(join(library, name)) });
}

publishLibrary('lib');
export const origin = await serve((path) => files.get(path));

const useBuiltLibrary = {
  name: 'built-library',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^(tweaklens|\/copy\/)/ }, ({ path }) =>
      isAdapter(path)
        ? { path: entrySources[path] }
        : {
            path: path.startsWith('/') ? path : `/lib/${fileOf(path)}.js`,
            external: true,
          },
    ),
};

const PRELUDE = `
  import { tweak, tweakStore, subscribeAll, defineTemplate } from 'tweaklens';
  import { mountOverlay, defineTool } from 'tweaklens/overlay';
  Object.assign(window, { tweak, tweakStore, mountOverlay, defineTool });`;

/** Tweaks of several kinds as globals, and the overlay. */
export const BASIC = `
  window.radius = tweak.int('Card/Radius', 12, { min: 0, max: 100, unit: 'px' });
  window.compact = tweak.bool('Card/Compact', false);
  window.title = tweak.string('Card/Title', '');
  window.tint = tweak.color('Card/Tint', '#ff0000');
  tweakStore.subscribe(() => {});
  window.overlay = mountOverlay(window.options);`;

let apps = 0;

/** Serves a file, and returns its URL. */
export function publish(path, body, headers) {
  files.set(path, { body, headers });
  return origin + path;
}

/** Bundles a script, which may be JSX and import any installed package. Returns its path. */
export async function publishScript(script, more) {
  const stdin = { contents: PRELUDE + script, loader: 'tsx', resolveDir: root };
  const { outputFiles } = await build({
    ...options,
    stdin,
    jsx: 'automatic',
    plugins: [useBuiltLibrary],
    ...more,
  });
  return new URL(publish(`/script-${++apps}.js`, outputFiles[0].text)).pathname;
}

/** Serves a page, and returns its URL. */
export async function publishApp({
  script = BASIC,
  body = '',
  head = '',
  html = '',
  headers,
  path,
  bundler,
} = {}) {
  const source = await publishScript(script, bundler);
  return publish(
    path ?? `/app-${apps}`,
    `<!doctype html><html lang="en" ${html}><head><title>App</title>` +
      `<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">${head}` +
      `<script type="module" src="${source}"></script></head><body>${body}</body></html>`,
    headers,
  );
}

/** Serves a page and opens it in a clean profile. */
export async function openApp({ profile, before, query = '', ...app } = {}) {
  const context = await newProfile(profile);
  if (before) {
    // It would also run in the blank page that a tab starts with.
    await context.addInitScript(
      `if (location.host) { ${typeof before === 'string' ? before : `(${before})()`} }`,
    );
  }
  return visit(context, (await publishApp(app)) + query);
}

/** The same, with the window open. */
export async function openPanel(app, tool) {
  const page = await openApp(app);
  await page.evaluate((id) => window.overlay.open(id), tool);
  return page;
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const launcher = (page) => button(page, 'Open Tweaklens');
export const overlayWindow = (page) => page.getByRole('dialog', { name: 'Tweaklens', exact: true });
export const changes = (page) => page.evaluate(() => window.tweakStore.changes());
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** What axe-core finds wrong with the overlay, by WCAG 2.2 AA. */
export async function axeViolations(page, within = 'tl-overlay') {
  await page.evaluate(readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8'));
  return page.evaluate(async (selector) => {
    const result = await window.axe.run(selector, {
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'],
    });
    return result.violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} ${target}`));
  }, within);
}

export async function typeInto(field, text) {
  await field.click();
  await field.page().keyboard.press('ControlOrMeta+A');
  await field.page().keyboard.type(text);
  await field.page().keyboard.press('Enter');
}
