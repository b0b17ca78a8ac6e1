import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { writeFiles } from '../../../package/consumer.js';
import { button, launcher, typeInto } from '../../../support/app.js';
import { eventually } from '../../../support/browser.js';
import { shows } from '../scenario.js';

const pageWith = (x) => `import * as dat from 'dat.gui';
import GUI from 'lil-gui';
import { useEffect, useState } from 'react';
import { GUI as Addon } from 'three/addons/libs/lil-gui.module.min.js';
export default function Panel() {
  const [shown, setShown] = useState('none');
  useEffect(() => {
    const params = { a: { x: 0 }, b: { x: ${x} } };
    const guis = [new GUI(), new dat.GUI(), new Addon()];
    guis[0].add(params.a, 'x');
    guis[0].add(params.b, 'x').onChange(setShown);
    setShown(params.b.x);
    return () => guis.forEach((gui) => gui.destroy());
  }, []);
  return <p id="panel">{shown}</p>;
}`;

const levaPage = (speed) => `import { folder, Leva, useControls } from 'leva';
export default function Scene() {
  const { speed, at } = useControls('Scene', { speed: { value: ${speed}, max: 9 }, Sun: folder({ at: [1, 2, 3] }) });
  return <><Leva collapsed /><p id="scene">{speed + ' at ' + at}</p></>;
}`;

/** For a dev server whose config has `replace: true`. The real panels are not installed, so the page goes again. */
export function replacesPanels(app) {
  it('gives lil-gui’s and dat.GUI’s imports the drop-in, whose edits last and are saved to source', async (t) => {
    t.after(() => rmSync(join(app.folder, 'pages/panel.jsx')));
    writeFiles(app.folder, { 'pages/panel.jsx': pageWith(0) });
    await eventually(async () => (await fetch(`${app.server.origin}/shop/panel`)).status, 200, 60_000);
    const page = await app.open('/shop/panel');
    await shows(page, '#panel', '0');
    await launcher(page).click();
    await typeInto(page.getByRole('spinbutton', { name: 'x 2' }), '7');
    await page.reload();
    await shows(page, '#panel', '7');
    await launcher(page).click();
    await button(page, 'Save to source').click();
    await eventually(() => app.read('pages/panel.jsx'), pageWith(7));
    await button(page, 'Reset x 2').waitFor({ state: 'detached' });
    assert.equal(await page.locator('#panel').textContent(), '7');
    await page.close();
  });
}

/** The same for leva. */
export function replacesLeva(app) {
  for (const [router, file, head] of [
    ['Pages', 'pages/leva.jsx', ''],
    ['App', 'app/scene/page.jsx', "'use client';\n"],
  ]) {
    it(`renders leva’s controls on the server in the ${router} Router, hydrates over an edit and saves it`, async (t) => {
      const path = `/shop/${router === 'App' ? 'scene' : 'leva'}`;
      t.after(() => rmSync(join(app.folder, file)));
      writeFiles(app.folder, { [file]: head + levaPage(1) });
      const served = async () =>
        /id="scene"[^>]*>(.*?)</.exec(await (await fetch(app.server.origin + path)).text())?.[1];
      await eventually(served, '1 at 1,2,3', 60_000);
      const page = await app.open(path);
      await launcher(page).click();
      await typeInto(page.getByRole('spinbutton', { name: 'speed', exact: true }), '7');
      await page.reload();
      await shows(page, '#scene', '7 at 1,2,3');
      await launcher(page).click();
      await button(page, 'Save to source').click();
      await eventually(() => app.read(file), head + levaPage(7));
      await button(page, 'Reset speed').waitFor({ state: 'detached' });
      writeFiles(app.folder, { [file]: head + levaPage(3) });
      await shows(page, '#scene', '3 at 1,2,3');
      assert.deepEqual(
        page.warnings.filter((text) => /hydrat|Tweaklens/i.test(text)),
        [],
      );
      await page.close();
    });
  }
}
