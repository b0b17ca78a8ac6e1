import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openProject } from '../../../../src/node/source/project.js';
import { folderWith } from '../../../support/folder.js';

/** Saves with no hints, as under a bundler whose sheet is made of many files. */
function saver(
  folder,
  { scope = '', values = ['8px'], index = 0, sheet = '/_next/static/bundle.css', seen = 8 } = {},
) {
  const path = `CSS variables/${scope}--gap`;
  return (value, agreed) =>
    openProject(folder.at('')).save({
      values: { [path]: value },
      defaults: { [path]: seen },
      places: { [path]: { sheet, values, index } },
      replace: { [path]: agreed },
    });
}

const TWICE = { values: ['8px', '8px'], index: 1 };

// `§` is the declaration that wins: 8px before the save, and 20px after.
for (const [name, files, page] of [
  [
    "Tailwind's theme",
    { 'a.css': '@import "tailwindcss";\n@theme { --gap: 8px }\n@theme inline { --*: initial; --gap: § }' },
  ],
  [
    'a rule that beats the theme, though it comes first',
    { 'a.css': ':root { --gap: § } @theme { --gap: 8px }' },
    TWICE,
  ],
  [
    'SCSS',
    { 'a.scss': "\uFEFF// it's\r\n$a: (b: 1); :root { &.dark { --gap: § !important; } --gap: 8px }" },
    { scope: ':root.dark/', ...TWICE, index: 0 },
  ],
  [
    'a Sass partial',
    {
      'a.scss': "@use 'parts/base' as *; @use 'parts';",
      'parts/_base.scss': ':root { --gap: 8px }',
      'parts/_index.scss': ':root { --gap: § }',
    },
    TWICE,
  ],
  [
    'a mixin',
    { 'a.scss': '@mixin light { --gap: §; } @mixin dark { --gap: 2px; } :root { @include light }' },
    { values: ['8px', '2px'] },
  ],
  [
    'indented Sass',
    { 'a.sass': '// :root\n  --gap: 8px\n:root,\nbody\n  --gap: §\r\n  a\n    --gap: 8px\n' },
    { ...TWICE, index: 0 },
  ],
  ['Less', { 'a.less': "// it's\n@a: 1; .b() { top: 0 }\n:root { // c's\n .b(); --gap: §; }" }],
  [
    'a Sass variable that nothing else uses',
    { 'a.scss': "@use 'b'; :root { --gap: #{b.$gap}; }", '_b.scss': '$gap: § !default; $gap-x: 8px;' },
  ],
  ['a Less variable that nothing else uses', { 'a.less': '@gap: §;\n:root { --gap: @gap; }' }],
  [
    'Vue',
    {
      'a.vue':
        '<template><p /></template><style>a { top: 0 }</style><style lang="scss">// a\n:root { --gap: § }</style>',
    },
  ],
  ['Svelte', { 'a.svelte': '<script>let a = "<style>"</script><style>:global(:root) { --gap: § }</style>' }],
  ['Astro', { 'a.astro': '---\nconst a = 1 < 2;\n---\n<style is:global>:root { --gap: § }</style>' }],
  [
    'HTML',
    { 'a.html': '<!-- <style>:root { --gap: 8px }</style> --><style>:root { --gap: § }</style>' },
    { sheet: '' },
  ],
  [
    'a public file',
    { 'public/a.css': ':root { --gap: § }', 'b.css': ':root { --gap: 8px }' },
    { sheet: '/a.css?v=1' },
  ],
  [
    'a bundle of two files',
    {
      'a.css': ':root { --gap: 4px } .dark { --gap: 8px }',
      'b.css': ':root { --gap: § }',
      'dist/a.css': ':root { --gap: 8px }',
      'tests/page.html': '<style>:root { --gap: 8px }</style>',
    },
    { values: ['4px', '8px', '8px'], index: 2 },
  ],
  [
    'a respelled media query',
    { 'a.css': '@media (min-width: 9em) { :root { --gap: § } }' },
    { scope: '@media (width >= 9em)/' },
  ],
]) {
  it(`a variable is written in ${name}`, async (t) => {
    const saying = (value) => Object.entries(files).map(([file, text]) => [file, text.replace('§', value)]);
    const folder = folderWith(t, { 'package.json': {}, ...Object.fromEntries(saying('8px')) });
    assert.deepEqual((await saver(folder, page)(20)).skipped, []);
    assert.deepEqual(
      folder.changed(),
      Object.fromEntries(saying('20px').filter(([file]) => files[file].includes('§'))),
    );
  });
}

for (const [source, shown, seen, value, written] of [
  ['#FF0000', 'red', 'red', '#00f', '#00f'],
  ['0 0.5px rgba(0, 0, 0, 0.2)', '0 .5px #0003', '0 .5px #0003', 'none', 'none'],
  ['oklch(0.7 0.3 150)', 'oklch(70% .3 150)', 'oklch(70% .3 150)', 'red', 'red'],
  ['200ms', '.2s', 0.2, 0.35, '350ms'],
]) {
  it(`${source} is found when a minifier has made it ${shown}`, async (t) => {
    const folder = folderWith(t, { 'a.css': `:root { --gap: ${source} }` });
    await saver(folder, { values: [shown], seen })(value);
    assert.equal(folder.read('a.css'), `:root { --gap: ${written} }`);
  });
}

for (const [reason, files, page, value = 20] of [
  [
    /more than once.*\(a.css:1, b.css:1\)/,
    { 'a.css': ':root { --gap: 8px }', 'b.css': ':root { --gap: 8px }' },
    TWICE,
  ],
  [/more than once, also outside/, { 'a.css': ':root { --gap: 8px }' }, TWICE],
  [/changed since/, { 'a.css': ':root { --gap: 9px }' }],
  [/changed since/, { 'a.css': ':root { --gap: #333 }' }, { values: ['#343333'], seen: '#343333' }],
  [
    /no stylesheet/,
    { 'a.css': '.card { --gap: 8px }', 'a.stories.svelte': '<style>:root { --gap: 8px }</style>' },
  ],
  [/syntax error \(a.scss at 1:1/, { 'a.scss': ':root { --gap: 8px' }],
  [/not one CSS value/, { 'a.less': ':root { --gap: 8px }' }, {}, '@a'],
  [/not one CSS value/, { 'a.scss': ':root { --gap: 8px }' }, {}, '#{$a}'],
  [/not one CSS value/, { 'a.html': '<style>:root { --gap: 8px }</style>' }, {}, '"</style>"'],
]) {
  it(`a variable is skipped: ${reason.source}`, async (t) => {
    const folder = folderWith(t, files);
    assert.match((await saver(folder, page)(value)).skipped[0].reason, reason);
    assert.deepEqual(folder.changed(), {});
  });
}

it('a value that Sass works out is replaced only after asking', async (t) => {
  const text = (value) => `$gap: 8px; a { top: $gap } :root { --gap: ${value}; }`;
  const folder = folderWith(t, { 'a.scss': text('#{$gap}') });
  const [{ expression }] = (await saver(folder)(20)).skipped;
  assert.deepEqual([expression, folder.changed()], ['#{$gap}', {}]);
  await saver(folder)(20, expression);
  assert.equal(folder.read('a.scss'), text('20px'));
});
