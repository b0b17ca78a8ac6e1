import assert from 'node:assert/strict';
import { it } from 'node:test';
import { filesAfter, filesBefore, ruleEdit, styledProject } from '../../../support/rule-edits.js';

function writes(cases) {
  for (const [name, given, ...edits] of cases)
    it(`a save writes ${name}`, async (t) => {
      const files = typeof given === 'string' ? { 'a.css': given } : given;
      const app = styledProject(t, filesBefore(files));
      const { skipped } = await app.save(
        ...(edits.length ? edits : [{}]).map((edit) => ({ seen: 'gap: 8px', ...edit })),
      );
      assert.deepEqual(skipped, []);
      assert.deepEqual(
        Object.fromEntries(Object.keys(files).map((file) => [file, app.read(file)])),
        filesAfter(files),
      );
    });
}

const GAP = 'gap: «8px→24px»';
const side = (name, old, value) => ({ seen: `padding-${name}: ${old}`, value });
const add = (property, value) => ({ seen: undefined, property, value });
const from = (file) => ({ place: { file, line: 1, column: 1 } });

// Finding the rule.
writes([
  ['a nested rule', `.a, .b { gap: 8px; & > p:hover { ${GAP} } }`, { selector: ':is(.a, .b) > p:hover' }],
  ['a nested rule that a tool has flattened', `.a, .b { p { ${GAP} } }`, { selector: '.a p, .b p' }],
  [
    'a respelled selector',
    `A[x='y']:before, *.b>li:NTH-CHILD( odd ) { ${GAP} }`,
    { selector: 'a[x="y"]::before, .b > li:nth-child(2n+1)' },
  ],
  ['an escaped class', `.w-1\\/2 { ${GAP} }`, { selector: '.w-1\\/2' }],
  [
    'the rule under its query',
    `.a { gap: 8px; @media (min-width:40em) { ${GAP} } @media (min-width: 50em) { gap: 8px } }`,
    { conditions: ['@media (width >= 40em)'] },
  ],
  ['the rule under no query', `.a { ${GAP} } @media print { .a { gap: 8px } }`],
  [
    'the rule in its layer',
    `@layer one { .a { ${GAP} } } @layer two { .a { gap: 8px } }`,
    { conditions: ['@layer one'] },
  ],
  ['a layer that Tailwind 3 has taken away', `@layer components { .a { @apply p-2; ${GAP} } }`],
  ['the last of two alike', `.a { gap: 8px } .a { gap: 4px; ${GAP} }`],
  ['the important one of two', `.a { ${GAP} !important } .a { gap: 8px }`],
  [
    'one of the rules that a tool has joined',
    `.a { gap: 8px } .b { ${GAP} }`,
    { selector: '.a, .b', element: { classes: ['b'] } },
  ],
  [
    'the last import',
    {
      'a.css': '@import "./b.css"; @import url(c.css);',
      'b.css': '.a { gap: 8px }',
      'c.css': `.a { ${GAP} }`,
    },
  ],
  [
    'an import under a query',
    { 'a.css': '@import "b.css" print;', 'b.css': `.a { ${GAP} }` },
    { conditions: ['@media print'] },
  ],
  [
    'the file that the app imports',
    { 'main.js': 'import "@/b.css"', 'a.css': '.a { gap: 8px }', 'src/b.css': `.a { ${GAP} }` },
  ],
  [
    'a public file',
    { 'a.css': '.a { gap: 8px }', 'public/my b.css': `.a { ${GAP} }` },
    { sheet: '/my%20b.css?v=2' },
  ],
  [
    'the rule whose other declarations fit',
    { 'a.css': `.a { ${GAP}; top: 0 }`, 'b.css': '.a { gap: 8px; top: 1px }' },
    { text: 'gap: 8px; top: 0px;' },
  ],
  ...['._title_1x2y3_1', '.card_title__aB3de', '.card-module__Ab12Cd__title', '.Ab12Cd_title'].map(
    (selector) => [
      `a CSS module's ${selector}`,
      {
        'card.module.css': `.card { gap: 8px } .title { composes: card; ${GAP} }`,
        'other.module.css': '.title { gap: 8px }',
        'global.css': '.title { gap: 8px }',
        'card.jsx': 'import styles from "./card.module.css"',
      },
      { selector, element: from('card.jsx') },
    ],
  ),
  [
    'a module whose hash hides the name',
    { 'a.module.css': `.a { gap: 8px } .b { ${GAP}; top: 0 }` },
    { selector: '.Xk3s9_dLq0PzT1uVb7Ya', text: 'gap: 8px; top: 0px;' },
  ],
  ['a global class of a module', { 'a.module.css': `.a { gap: 8px } :global(.a) { ${GAP} }` }],
  [
    'a Sass suffix',
    { 'a.scss': `// it's\n.a { &__b { gap: 8px; &--c { ${GAP}; } } }` },
    { selector: '.a__b--c' },
  ],
  [
    'an interpolated selector',
    { 'a.scss': `$p: "x"; .a { $self: &; #{$self}__b .#{$p}-c { ${GAP}; } }` },
    { selector: '.a .a__b .x-c' },
  ],
  ['a nested property', { 'a.scss': '.a { font: { size: «8px→24px»; } }' }, { seen: 'font-size: 8px' }],
  [
    'a mixin that one rule uses',
    { 'a.scss': '@use "m"; .a { @include m.roomy; }', '_m.scss': `@mixin roomy { ${GAP}; }` },
  ],
  [
    'the content of a mixin',
    {
      'a.scss': `@mixin up($w) { @media (min-width: $w) { @content; } } .a { gap: 8px; @include up(9px) { ${GAP}; } }`,
    },
    { conditions: ['@media (min-width: 9px)'] },
  ],
  [
    'a placeholder',
    { 'a.scss': `%box { ${GAP}; top: 0 } .a { @extend %box; }` },
    { text: 'gap: 8px; top: 0px;' },
  ],
  [
    'indented Sass',
    { 'a.sass': `.a\n  gap: 8px\n  &:hover\n    ${GAP} // wide\n` },
    { selector: '.a:hover' },
  ],
  [
    'Less',
    { 'a.less': `// it's "one"\n@x: 1px;\n.m() { top: 0 }\n.a { .m(); &-b { ${GAP}; } }` },
    { selector: '.a-b' },
  ],
  [
    "a scoped style of the element's own component",
    {
      'a.vue': '<style scoped>.a { gap: 8px }</style>',
      'b.vue': `<style>.a { gap: 8px }</style><style scoped lang="scss">.a { ${GAP} }</style>`,
    },
    { selector: '.a[data-v-1a2b3c4d]', element: from('b.vue') },
  ],
  [
    "Vue's :deep",
    { 'a.vue': `<style scoped>.a :deep(p) { ${GAP} }</style>` },
    { selector: '.a[data-v-1a2b3c4d] p' },
  ],
  ['a module in Vue', { 'a.vue': `<style module>.a { ${GAP} }</style>` }, { selector: '._a_1x2y3_2' }],
  [
    'Svelte',
    { 'a.svelte': `<p>{a}</p><style>.a > *, .unused { ${GAP} }</style>` },
    { selector: '.a.svelte-1abc2d > :where(.svelte-1abc2d)' },
  ],
  [
    'Astro',
    { 'a.astro': `---\nconst a = '<style>';\n---\n<style>p { ${GAP} }</style>` },
    { selector: 'p[data-astro-cid-j7pv25f6]' },
  ],
  ['HTML', { 'a.html': `<style>.a { ${GAP} }</style>` }, { sheet: '' }],
  [
    "Lit's css",
    { 'a.ts': `const s = css\`\n  \${base}\n  :host { top: \${top}px; ${GAP}; }\`;` },
    { sheet: '', selector: ':host' },
  ],
]);

// Writing the value.
writes([
  ['only the value', '\uFEFF.a {\r\n\tgap /* a */ :  /* b */ «8px→24px» /* c */ ! important ; /* d */\r\n}'],
  ['in rem', '.a { gap: «1.25rem→1.5rem» }', { seen: 'gap: 1.25rem' }],
  ['in em, with no leading zero', '.a { gap: «.4em→.65em» }', { seen: 'gap: 0.4em', value: '13px' }],
  ['a unit that was typed', '.a { gap: «8px→2em» }', { value: '2em' }],
  ['a bare line height', '.a { line-height: «1.5→1.2» }', { seen: 'line-height: 1.5' }],
  [
    'seconds',
    '.a { transition: top «.2s→.35s» ease }',
    { seen: 'transition-duration: 0.2s', value: '350ms' },
  ],
  ['short hex', '.a { color: «#F00→#0F0» }', { seen: 'color: rgb(255, 0, 0)', value: 'rgb(0, 255, 0)' }],
  [
    'hsl',
    '.a { color: «hsl(0, 100%, 50%)→hsl(120, 100%, 50%)» }',
    { seen: 'color: rgb(255, 0, 0)', value: '#00ff00' },
  ],
  [
    'a shadow',
    '.a { box-shadow: 0 «1px→3px» 2px #0003 }',
    { seen: 'box-shadow: rgba(0, 0, 0, 0.2) 0px 1px 2px', value: '0px 3px 2px rgba(0, 0, 0, 0.2)' },
  ],
  ['over a custom property', '.a { gap: «var(--gap)→24px» }', { seen: 'gap: var(--gap)' }],
  ['over a Sass variable', { 'a.scss': '$gap: 0.5rem; .a { gap: «$gap→1.5rem» }' }, { seen: 'gap: 0.5rem' }],
  [
    'a chosen Sass variable',
    { 'a.scss': '@use "t"; .a { padding: 0 t.$gap }', '_t.scss': '$one: «8px→24px» !default; $gap: $one;' },
    { ...side('left', '8px'), variable: '$one' },
  ],
  [
    'a chosen Less variable',
    { 'a.less': '@gap: 4px; .a { gap: @gap; @gap: «8px→24px»; }' },
    { variable: '@gap' },
  ],
  [
    'a prefixed twin too',
    '.a { -webkit-backdrop-filter: «blur(1px)→none»; backdrop-filter: «blur(1px)→none» }',
    { seen: 'backdrop-filter: blur(1px)', value: 'none' },
  ],
  ['one side of one value', '.a { padding: «1rem→1rem 1rem 1.5rem» }', side('bottom', '1rem')],
  ['one side of two values', '.a { padding: «0 1rem→1.5rem 1rem 0» }', side('top', '0px')],
  [
    'one side of four, among comments',
    '.a { padding: 1px /* t */ «2px→24px»\n 3px 4px }',
    side('right', '2px'),
  ],
  ['two sides at once', '.a { padding: 4px «8px→24px» }', side('left', '8px'), side('right', '8px')],
  [
    'a side and then all',
    '.a { padding: «8px→2px 2px 2px 24px» }',
    side('left', '8px'),
    { seen: 'padding: 8px', value: '2px' },
  ],
  [
    'all sides of two declarations',
    '.a { padding: «8px→8px 24px 24px»; padding-top: «1rem→1.5rem» }',
    { seen: 'padding: 1rem 8px 8px' },
  ],
  ['a corner', '.a { border-radius: «4px→4px 24px 4px 4px» }', { seen: 'border-top-right-radius: 4px' }],
  [
    "a border's color",
    '.a { border: 1px solid «var(--line)→red» }',
    { seen: 'border: 1px solid var(--line)', property: 'border-color', value: 'red' },
  ],
  ["a font's size", '.a { font: 600 «1rem→1.5rem»/1.4 "A B", serif }', { seen: 'font-size: 1rem' }],
  [
    'a logical property',
    '.a { margin-inline-start: «8px→24px» }',
    { seen: 'margin-inline-start: 8px', property: 'margin-left' },
  ],
  [
    'a side after a shorthand that hides it',
    '.a { padding: var(--p) !important;«→ padding-top: 24px !important;» top: 0 }',
    { seen: 'padding: var(--p)', property: 'padding-top' },
  ],
  [
    'one side of a border',
    '.a { border: 1px solid red«→; border-top-width: 24px» }',
    { seen: 'border-top-width: 1px' },
  ],
  [
    'new lines',
    '.a {\r\n\tmargin: 1rem; /* m */«→\r\n\tgap: 1.5rem;\r\n\tcolor: red;»\r\n\r\n\tp { top: 0 }\r\n}',
    add('gap'),
    add('color', 'red'),
  ],
  ['a new line after one with no semicolon', '.a {\n  top: 0«→;» /* t */«→\n  gap: 24px;»\n}', add('gap')],
  ['into a minified rule', '.a{top:0«→;gap:24px»}', add('gap')],
  ['into an empty rule', '.a {«→ gap: 24px; »}', add('gap')],
  ['before nested rules', { 'a.scss': '.a { // x«→\n    gap: 24px;»\n    p { top: 0 }\n}' }, add('gap')],
  [
    'a new line of indented Sass',
    { 'a.sass': '.a\n  top: 0«→\n  gap: 24px»\n  p\n    top: 0\n' },
    add('gap'),
  ],
]);

const LIBRARY = { 'main.js': 'import "ui/ui.min.css"', 'node_modules/ui/ui.min.css': '.a{gap:8px}' };

for (const [reason, files, edit] of [
  [/more than once.*\(a.css:1, b.css:1\)/, { 'a.css': '.a { gap: 8px }', 'b.css': '.a { gap: 8px }' }],
  [/changed since.*\(a.css:2\)/, { 'a.css': '.a {\n gap: 9px }' }],
  [/changed since/, { 'a.css': '.a { gap: 9px }' }, add('gap')],
  [/node_modules \(ui\/ui.min.css\)/, { ...LIBRARY, 'a.css': '.a { gap: 1rem }' }],
  [
    /not known/,
    {
      'a.css': '.b { gap: 8px }',
      'a.module.css': '.a { gap: 8px }',
      'a.svelte': '<style>.a { gap: 8px }</style>',
    },
  ],
  [/not known/, { 'a.css': '.a { gap: 8px }' }, { selector: '.a[data-v-1a2b3c4d]' }],
  [/not known/, { 'a.css': '.a { gap: 8px }' }, { sheet: 'https://cdn.test/ui.css' }],
  [/syntax error \(a.css at 1:1/, { 'a.css': '.a { gap: 8px' }],
  [/from \$a \* 2 \(a.scss:1\)/, { 'a.scss': '$a: 4px; .a { gap: $a * 2 }' }],
  [/from math.div/, { 'a.scss': '.a { gap: math.div(16px, 2) }' }],
  [/from \(@a \/ 2\)/, { 'a.less': '@a: 16px; .a { gap: (@a / 2) }' }],
  [/from v-bind/, { 'a.vue': '<style>.a { gap: v-bind(gap) }</style>' }, { seen: 'gap: var(--1a2b-gap)' }],
  [/from wide/, { 'a.module.css': '@value wide: 8px; .a { gap: wide }' }, { selector: '._a_1x2y3_1' }],
  [/from \$\{gap\}px/, { 'a.js': 'css`.a { gap: ${gap}px }`' }, { sheet: '' }],
  [/from @apply gap-2 \(a.css:2\)/, { 'a.css': '.a {\n @apply gap-2; }' }],
  [
    /a mixin that other rules use too \(a.scss:1\)/,
    { 'a.scss': '@mixin m { gap: 8px }\n.a { @include m } .b { @include m }' },
  ],
  [
    /in a loop/,
    { 'a.scss': '@each $n in a, b { .x-#{$n} { gap: 8px } }' },
    { selector: '.x-a', text: 'gap: 8px;' },
  ],
  [/\$b does not give/, { 'a.scss': '$a: 8px; $b: 8px; .a { gap: $a }' }, { variable: '$b' }],
])
  it(`a rule is not written: ${reason.source}`, async (t) => {
    const app = styledProject(t, files);
    const { skipped } = await app.save({ seen: 'gap: 8px', ...edit });
    assert.match(skipped[0]?.reason ?? 'written', reason);
    assert.deepEqual(app.changed(), {});
  });

it('a value that is more than a value is refused in each language', async (t) => {
  const rule = (name) => `.${name} { gap: 8px }`;
  const app = styledProject(t, {
    ...Object.fromEntries(['css', 'scss', 'less'].map((name) => [`a.${name}`, rule(name)])),
    ...Object.fromEntries(['vue', 'html'].map((name) => [`a.${name}`, `<style>${rule(name)}</style>`])),
    'a.sass': '.sass\n  gap: 8px',
    'a.js': `css\`${rule('js')}\``,
  });
  const values =
    'red; } body {|red; top: 0|"</style>"|${x}|"#{x}"|"@{x}"|{{ x }}|v-bind(x)|"a|\'|a // b|a */|/* a|`|$x|@x|a\\|a\nb|rgb(0|0 !important|url(a b)|';
  for (const name of ['css', 'scss', 'less', 'vue', 'html', 'sass', 'js']) {
    const edits = values
      .split('|')
      .map((value) => ({ selector: `.${name}`, sheet: '', seen: 'gap: 8px', value }));
    const { skipped } = await app.save(...edits);
    assert.deepEqual(
      skipped.map(({ reason }) => reason.split(':')[0]),
      edits.map(() => 'it is not one CSS value'),
    );
  }
  assert.deepEqual(app.changed(), {});
});

it('a preview gives the lines that would change and the variable, and writes nothing', async (t) => {
  const app = styledProject(t, { 'a.scss': '$gap: 8px;\r\n.a {\r\n  gap: $gap; // why\r\n}\r\n' });
  const [preview] = await app.project.preview([ruleEdit({ seen: 'gap: 8px' })]);
  assert.deepEqual(JSON.parse(JSON.stringify(preview)), {
    place: { file: 'a.scss', line: 3, column: 3 },
    diff: { before: '  gap: $gap; // why', after: '  gap: 24px; // why' },
    variable: { name: '$gap', place: { file: 'a.scss', line: 1, column: 1 } },
  });
  assert.deepEqual(app.changed(), {});
});

it("origins say where a declaration is written, and whether it is a library's", async (t) => {
  const app = styledProject(t, { ...LIBRARY, 'a.module.scss': '.b {\n  &-c { gap: 2 * 4px } }' });
  const places = ['._b-c_1x2y3_1', '.a', '.z'].map(
    (selector) => ruleEdit({ selector, seen: 'gap: 8px' }).place,
  );
  assert.deepEqual(await app.project.origins(places), [
    {
      owner: 'app',
      place: { file: 'a.module.scss', line: 2, column: 9 },
      selector: '.b-c',
      written: '2 * 4px',
    },
    {
      owner: 'library',
      place: { file: 'node_modules/ui/ui.min.css', line: 1, column: 4 },
      selector: '.a',
      written: '8px',
    },
    { owner: 'unknown' },
  ]);
});

it('a save is taken back and written again, unless one of its files has changed since', async (t) => {
  const app = styledProject(t, { 'a.css': '.a { gap: 8px }', 'b.css': '.b { gap: 8px }' });
  await app.save({ seen: 'gap: 8px' }, { selector: '.b', seen: 'gap: 8px' });
  const saved = app.changed();
  for (const redo of [false, false, true]) {
    assert.equal((await app.project.undo({ id: '1', redo })).written.length, 2);
    assert.deepEqual(app.changed(), redo ? saved : {});
  }
  app.write({ 'b.css': '.b { gap: 1px }' });
  assert.match(
    (await app.project.undo({ id: '1', redo: false })).skipped[0].reason,
    /changed since the save \(b.css\)/,
  );
  assert.deepEqual(app.changed(), { ...saved, 'b.css': '.b { gap: 1px }' });
  assert.match((await app.project.undo({ id: '2', redo: false })).skipped[0].reason, /restarted/);
});
