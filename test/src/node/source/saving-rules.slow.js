// From Inspect to the file and back, through Vite and the real compilers.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import {
  computed,
  pick,
  pickInInspect,
  saveToSource,
  setStyle,
  styleRow,
} from '../../../components/tools/inspect/inspector.js';
import { eventually, newProfile, visit } from '../../../support/browser.js';
import { INDEX, serveProject } from '../../../support/dev-server.js';
import { filesAfter, filesBefore } from '../../../support/rule-edits.js';

const FILES = {
  'index.html': `${INDEX}<style>\n  #html { font-size: «20px→24px» }\n</style><p id="html">html</p>`,
  'main.js': `import { createApp } from 'vue'; import { mount } from 'svelte'; import { css, html, LitElement } from 'lit';
    import 'bootstrap/dist/css/bootstrap-reboot.css'; import './a.css'; import './b.scss'; import './c.less'; import './d.sass';
    import styles from './e.module.scss'; import Card from './card.vue'; import Tile from './tile.svelte';
    const add = (id, className) => document.body.appendChild(Object.assign(document.createElement('p'), { id, className, textContent: id }));
    add('css', 'plain'); add('scss', 'card__title'); add('variable', 'card__note'); add('less', 'list-item'); add('sass', 'old'); add('module', styles.title);
    createApp(Card).mount(add('', '')); mount(Tile, { target: document.body });
    customElements.define('a-chip', class extends LitElement {
      static styles = css\`p { font-size: «20px→24px»; }\`;
      render() { return html\`<p id="lit">lit</p>\`; }
    });
    document.body.append(document.createElement('a-chip'));`,
  'a.css': '@import "./parts/base.css" layer(base);',
  'parts/base.css':
    '\uFEFFbody {\r\n\t& > .plain {\r\n\t\t@media (min-width:10em) { font: «1.25rem→1.5rem»/2 serif }\r\n\t}\r\n}',
  'b.scss': '@use "parts/card";',
  'parts/_tokens.scss': '$note: «1.25rem→1.5rem» !default;',
  'parts/_card.scss': `@use "tokens" as *;\n@mixin up($width) { @media (min-width: $width) { @content; } }
    .card { &__title { font-size: 20px; @include up(10em) { font-size: «20px→24px»; } } &__note { font-size: $note; } }`,
  'c.less': "// it's a list\n.list { &-item { font-size: «15pt→18pt»; } }",
  'd.sass': '.old\n  color: teal«→\n  font-size: 24px»\n',
  'e.module.scss': '.base { color: teal }\n.title { composes: base; font-size: «125%→150%» }',
  'card.vue':
    '<template><b><i id="vue">vue</i></b></template><style scoped lang="less">b { :deep(i) { display: block; font-size: «1.25em→1.5em» } }</style>',
  'tile.svelte': '<div><p id="svelte">svelte</p></div><style>div > p { font-size: «20px→24px» }</style>',
};
const IDS = ['html', 'css', 'scss', 'variable', 'less', 'sass', 'module', 'vue', 'svelte', 'lit'];

it('one save writes a rule in each kind of stylesheet, and a clean load shows what was on screen', async (t) => {
  const app = await serveProject(t, filesBefore(FILES), { plugins: [vue(), svelte({ configFile: false })] });
  const page = await visit(await newProfile({ viewport: { width: 1200, height: 900 } }), String(app.url));
  await page.locator('#lit').waitFor();
  await pickInInspect(page, page.locator('#html'), [0.1, 0.5]);
  for (const id of IDS) {
    const { x, y, height } = await page.locator(`#${id}`).boundingBox();
    await pick(page, { x: x + 80, y: y + height / 2 });
    await eventually(() => styleRow(page, 'Text').inputValue(), id);
    await setStyle(page, 'font-size', '24px');
    if (id === 'variable') await page.getByRole('radio', { name: '$note' }).click();
  }
  await saveToSource(page);
  await page.getByText(/^Wrote/).waitFor();
  assert.deepEqual(
    Object.fromEntries(Object.keys(FILES).map((name) => [name, app.read(name)])),
    filesAfter(FILES),
  );

  const clean = await visit(await newProfile(), String(app.url));
  for (const id of IDS) assert.equal(await computed(clean.locator(`#${id}`), 'font-size'), '24px', id);
  await eventually(
    () =>
      page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':edit:'))).catch(String),
    [],
  );
});
