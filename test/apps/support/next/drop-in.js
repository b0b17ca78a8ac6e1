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
