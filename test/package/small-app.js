// An app that uses the installed package, and what its developer does with it.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vite from 'vite';
import { bin } from '../../scripts/project.js';
import { dragMouse, eventually, newProfile, painted, pointIn, visit } from '../support/browser.js';
import { build } from './bundlers.js';
import { run, serveFolder } from './consumer.js';

export const page = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><div id="card">Card</div>${script}`;
export const BUILT_PAGE = page('<script type="module" src="/main.js"></script>');

export const FILES = {
  'index.html': BUILT_PAGE,
  'main.js': `
    import { tweak } from 'tweaklens';
    import { mountOverlay } from 'tweaklens/overlay';
    tweak.int('Card/Radius', 12, { min: 0, max: 100, unit: 'px' }).bind(card.style, 'border-radius');
    tweak.color('Card/Tint', '#ff0000').bind(card.style, 'color');
    mountOverlay();`,
  'everything.js': `
    import { tweak, tweakStore, subscribeAll, defineTemplate } from 'tweaklens';
    import { mountOverlay, defineTool } from 'tweaklens/overlay';
    import 'tweaklens/elements';
    import { logger, secret, trace, watch } from 'tweaklens/debug';
    window.kept = [logger, secret, trace, watch, tweak, tweakStore, subscribeAll, defineTemplate, mountOverlay, defineTool];`,
  'types.ts': `
    import { defineTemplate, subscribeAll, tweak, type Tweak } from 'tweaklens';
    import { defineTool, mountOverlay } from 'tweaklens/overlay';
    import { createLink } from 'tweaklens/share';
    ${['debug', 'flags', 'testing', 'lit', 'elements', 'inspect', 'measure', 'compare', 'replay'].map((entry) => `import 'tweaklens/${entry}';`).join('')}
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    const is = <Expected,>() => <Actual,>(_value: Actual, _proof: Same<Actual, Expected>) => {};

    const radius: Tweak<number> = tweak.int('Radius', 12);
    const backend = tweak.option('Backend', 'local', { options: ['local', { value: 'staging', label: 'Staging' }] });
    is<Tweak<'local' | 'staging'>>()(backend, true);
    is<boolean>()(tweak.bool('On', false).value, true);
    document.body.animate([], tweak.spring('Enter', { bounce: 0.3 }).value);
    const tilt = defineTemplate({
      parts: { x: { kind: 'float', default: 0 }, side: { kind: 'option', default: 'a', options: ['a', 'b'] } },
      derive: ({ x }) => ({ angle: x * 2 }),
      css: ({ angle, side }) => angle.toFixed() + side,
    })('Tilt', { x: 4 });
    tilt.set({ side: 'b' });
    subscribeAll([radius, tilt], (size, { angle }) => is<number>()(size + angle, true));
    const card = tweak.group('Card', {
      gap: 8, tint: '#fff', on: false, at: [1, 2, 3], radius: { value: 12, min: 0, max: 64 }, to: { value: { x: 0, y: 1 } },
      side: { value: 'a', options: ['a', 'b'] }, text: { size: 14 }, replay: () => {},
    });
    is<{
      readonly gap: number; readonly tint: string; readonly on: boolean; readonly at: readonly [number, number, number];
      readonly radius: number; readonly to: { readonly x: number; readonly y: number }; readonly side: 'a' | 'b';
      readonly text: { readonly size: number };
    }>()(card.value, true);
    card.set({ text: { size: 1 }, to: { y: 2 }, side: 'b' });
    card.set(card.default);
    card.bind(document.body.style);
    // @ts-expect-error: not a part
    card.set({ replay: 1 });
    // @ts-expect-error: not in the list
    tweak.group('Card', { side: { value: 'c', options: ['a', 'b'] } });
    // @ts-expect-error: not an option
    tweak.group('Card', { text: { size: { value: 1, mni: 0 } } });
    // @ts-expect-error: not a number
    radius.set('x');
    // @ts-expect-error: not in the list
    tweak.option('Backend', 'live', { options: ['local', 'staging'] });
    // @ts-expect-error: not a part
    tilt.set({ z: 1 });
    const tool = defineTool({ id: 'a', title: 'A', load: async () => ({ default: (box, { signal }) => box.append(String(signal.aborted)) }) });
    await mountOverlay({ tools: [tool], info: { Version: '1' } }).open(await createLink({ Radius: 1 }));`,
};

const radiusOf = (tab) => tab.evaluate(() => window.card.style.borderRadius);
const press = (tab, name) => tab.getByRole('button', { name, exact: true }).click();

export async function tune(tab, hotkey = 'Alt+Shift+K') {
  await tab.keyboard.press(hotkey);
  const slider = tab.getByRole('slider', { name: 'Radius' });
  await dragMouse(tab, await pointIn(slider, 0.2), await pointIn(slider, 0.4));
  assert.equal(await radiusOf(tab), '40px');
}

/** Serves a build with its own page, or else with one that loads its `main.js`. */
export function serveBuild(out) {
  const own = join(out, 'index.html');
  return serveFolder(out, existsSync(own) ? readFileSync(own) : BUILT_PAGE);
}

export async function assertInert(out) {
  const context = await newProfile();
  await context.addInitScript(
    `if (location.host) localStorage.setItem('tweaklens:v1::edit:Card/Radius', '40')`,
  );
  const url = `${await serveBuild(out)}/?tl.Card/Radius=50`;
  const tab = await visit(context, url);
  await tab.keyboard.press('Alt+Shift+K');
  await painted(tab);
  assert.deepEqual(
    [await radiusOf(tab), await tab.locator('tl-overlay').count(), tab.url()],
    ['12px', 0, url],
  );
  return tab;
}

export async function doTheMainJob(folder, t) {
  const server = await vite.createServer({
    root: folder,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  t.after(() => server.close());
  await server.listen();
  const developer = await visit(await newProfile(), server.resolvedUrls.local[0]);
  await eventually(() => radiusOf(developer), '12px');
  await tune(developer);
  await developer.reload();
  await eventually(() => radiusOf(developer), '40px');
  await press(developer, 'Open Tweaklens');
  await press(developer, 'Pick Tint');
  await developer.getByRole('slider', { name: 'Hue' }).click();
  await press(developer, 'Copy link');
  await developer.getByText('Link copied').waitFor();
  assert.deepEqual(developer.warnings, []);

  const colleague = await visit(
    await newProfile(),
    await developer.evaluate(() => navigator.clipboard.readText()),
  );
  await colleague.getByText('This link would make 2 changes').waitFor();
  assert.equal(await radiusOf(colleague), '12px');
  await press(colleague, 'Apply');
  const styleOf = (tab) => tab.evaluate(() => window.card.style.cssText);
  assert.equal(await styleOf(colleague), await styleOf(developer));

  await assertInert(await build('vite', folder));
}

export const checkTypes = (folder, module, moduleResolution) =>
  run(folder, process.execPath, [
    bin('typescript', 'tsc'),
    '--noEmit',
    '--strict',
    '--target',
    'es2022',
    '--module',
    module,
    '--moduleResolution',
    moduleResolution,
    'types.ts',
  ]);
