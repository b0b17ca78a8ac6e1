import { it } from 'node:test';
import { button, typeInto } from '../support/app.js';
import { eventually } from '../support/browser.js';
import { guardsBehindProxy } from './support/behind-proxy.js';
import { field, openPanel, scenario } from './support/scenario.js';
import { VITE } from './support/vite.js';

scenario('Vite 7 with React, its plugin listed first', {
  ...VITE,
  app: 'vite7-react',
  source: 'src/card.jsx',
  styles: 'src/card.module.css',
  more(app) {
    guardsBehindProxy(app, 'src/card.jsx');

    it("the manual's first tweak is tuned and saved", async () => {
      const before = app.read('src/badge.jsx');
      const page = await app.open();
      await openPanel(page);
      await typeInto(field(page, 'Corner'), '16');
      await eventually(() => page.locator('mark').getAttribute('style'), 'border-radius: 16px;');
      await button(page, 'Save to source').click();
      await page.getByText('Badge/Corner = 16 src/badge.jsx:5').waitFor();
      await eventually(() => app.read('src/badge.jsx'), before.replace(', 8,', ', 16,'));
    });
  },
});
