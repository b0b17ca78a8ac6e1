// Astro's compiler asks for a newer Node than the other tests run on, so its markup is tried in its app.
import { it } from 'node:test';
import { eventually } from '../../support/browser.js';
import { linked, markupApp, TAILWIND_4 } from '../../support/markup-app.js';
import { markupProperties } from '../../support/markup-properties.js';

export function writesAstro(app) {
  const copy = () => markupApp({ ...TAILWIND_4, ...linked('@astrojs', app.folder) });

  it('saves a class of class:list, and a prop', async () => {
    const { assertSaves } = copy();
    await assertSaves(
      { 'a.astro': "---\nconst é = '«p-4→p-6»';\n---\n§<p class:list={['flex', é]}>é</p>" },
      { classes: 'flex p-4' },
      { in: 'utility', property: 'padding', value: '24px', utility: 'p-4' },
    );
    await assertSaves(
      {
        'card.astro': '---\nconst { title } = Astro.props;\n---\n§<h2>{title}</h2>',
        'page.astro': '§<Card title=«"Old"→{"A \\u0026 B"}» />',
      },
      {},
      { in: 'text', seen: 'Old', value: 'A & B' },
    );
  });

  it('renders any text and any inline style as it was saved', async () => {
    let count = 0;
    const { text, style } = markupProperties(copy(), {
      file: 'a.astro',
      numRuns: 6,
      wrap: (markup) => `---\nexport const partial = true;\n---\n${markup}`,
      async render(source) {
        const stamp = `Version ${++count}.`;
        app.write('src/pages/saved.astro', source + stamp);
        let html;
        const load = async () => (html = await (await fetch(`${app.server.origin}/saved`)).text());
        await eventually(async () => (await load()).includes(stamp), true, 60_000);
        return html;
      },
    });
    await text('§<p>Old</p>');
    await style('§<p style="font-family: Old"></p>');
    await style("§<p style={{ fontFamily: 'Old' }}></p>");
  });
}
