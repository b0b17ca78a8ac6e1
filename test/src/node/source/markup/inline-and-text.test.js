import { describe, it } from 'node:test';
import { markupApp } from '../../../../support/markup-app.js';

const { assertSaves, assertRefuses } = markupApp();

const jsx = (code, before = '') => ({
  'a.tsx': `${before}\nexport const A = ({ on, look, ...rest }) => ${code};`,
});
const vue = (code) => ({ 'a.vue': `<template><div>${code}</div></template>` });

describe('an inline style', () => {
  const set = (property, value, seen) => ({
    in: 'inline',
    property,
    value,
    seen: seen && { property, value: seen },
  });
  const size = set('font-size', '24px', '20px');
  const top = set('padding-top', '4px', '8px');
  const [color, gap] = [set('color', 'red'), set('row-gap', '8px')];
  for (const [name, files, ...edits] of [
    ['React’s number', jsx('§<p style={{ fontSize: «20→24», top: 20 }} />'), size],
    ['a negative number', jsx('§<p style={{ top: «-2→3.5» }} />'), set('top', '3.5px', '-2px')],
    [
      'a number that gets a unit',
      jsx("§<p style={{ lineHeight: «1.5→'24px'» }} />"),
      set('line-height', '24px', '1.5'),
    ],
    [
      'the author’s unit',
      jsx('§<p style={{ fontSize: "«1.25→1.5»rem" }} />'),
      set('font-size', '24px', '1.25rem'),
    ],
    ['one side of a number', jsx("§<p style={{ padding: «8→'4px 8px 8px'» }} />"), top],
    [
      'two sides of a shorthand',
      jsx("§<p style={{ padding: '«8px 16px→4px 16px 8px 2px»' }} />"),
      top,
      set('padding-left', '2px', '16px'),
    ],
    [
      'the longhands of a shorthand',
      jsx('§<p style={{ rowGap: «1→8», columnGap: «1→8» }} />'),
      set('gap', '8px', '1px'),
    ],
    ['the branch that is shown', jsx('§<p style={{ fontSize: on ? 12 : «20→24» }} />'), size],
    [
      'a constant',
      jsx(
        '§<p style={{ ...styles.a }} />',
        'const styles = { a: { fontSize: «20→24» }, b: { fontSize: 20 } };',
      ),
      size,
    ],
    [
      'Solid’s key',
      jsx(
        "§<p style={{ 'font-size': '«20→24»px'«→, 'row-gap': '8px'» }} />",
        "import { For } from 'solid-js';",
      ),
      size,
      gap,
    ],
    [
      'an attribute',
      { 'a.html': '§<p style="background: url(a;b); FONT-SIZE : «20→24»px !important;«→ color: red;»">' },
      size,
      color,
    ],
    [
      'an attribute with no quotes',
      { 'a.html': '§<p style=padding:«8px→4px&#32;8px&#32;8px»«→;color:red»>' },
      top,
      color,
    ],
    ['Vue’s array', vue(`§<p :style="[look, { fontSize: '«20→24»px' }]" />`), size],
    [
      'Svelte’s directive',
      { 'a.svelte': '§<p style="font-size: 1px" style:font-size="«20→24»px"«→ style:color="red"»></p>' },
      size,
      color,
    ],
    ['Svelte’s text', { 'a.svelte': '§<p style="top: {y}px; font-size: «20→24»px"></p>' }, size],
    [
      'a parent’s style',
      { ...jsx('§<p {...rest} />'), 'b.tsx': 'const b = §<A style={{ fontSize: «20→24» }} />;' },
      size,
    ],
    ['a new attribute of JSX', jsx("§<p id='a'«→ style={{ color: 'red', rowGap: 8 }}» />"), color, gap],
    ['a new attribute of Vue', vue('§<p«→ style="color: red; row-gap: 8px"» />'), color, gap],
    [
      'a new line of an object',
      jsx("§<p style={{\r\n  top: 1, // Why.«→\r\n  color: 'red',»\r\n}} />"),
      color,
    ],
    ['a field beside a prop', jsx("§<p style={«look→{ ...look, color: 'red' }»} />"), color],
  ])
    it(`writes ${name}`, () => assertSaves(files, {}, ...edits));

  for (const [name, files, reason] of [
    ['a computed value', jsx('§<p style={{ fontSize: look * 2 }} />'), /its style is computed \(a.tsx:2\)/],
    ['a part that is computed', { 'a.svelte': '§<p style="font-size: {size}px"></p>' }, /is computed/],
    ['a value that a script has replaced', jsx('§<p style={{ fontSize: 12 }} />'), /is computed/],
    ['a value that a script has set', jsx('§<p />'), /is computed/],
    ['two equal branches', jsx('§<p style={{ fontSize: on ? 20 : 20 }} />'), /several branches/],
  ])
    it(`refuses ${name}`, () => assertRefuses(files, {}, size, reason));
});

describe('text', () => {
  const say = (value, seen = 'Save') => ({ in: 'text', value, seen });
  const page = (code) => ({ 'page.tsx': `export default () => ${code};` });
  for (const [name, files, edit = say('Keep'), element = {}] of [
    ['between its line ends', jsx('§<p>\r\n    «Save→Keep»\r\n  </p>')],
    ['beside an icon', jsx('§<p><Icon /> «Save→Keep»</p>'), say(' Keep', ' Save')],
    [
      'in one word of a paragraph',
      jsx('§<p>Tom &amp;\n  «Jerry→Spike»\n  run</p>'),
      say('Tom & Spike run', 'Tom & Jerry run'),
    ],
    ['with the signs of JSX', jsx('§<p>«Save→&lt;b&gt; &#123;x&#125; &amp;amp;»</p>'), say('<b> {x} &amp;')],
    ['with a line break', jsx("§<p>«Save→{'a\\nb'}»</p>"), say('a\nb')],
    ['in a branch', jsx("§<p>{on ? 'Saved' : '«Save→It\\'s»'}</p>"), say("It's")],
    ['with the signs of Vue', vue('§<p>«Save→&#123;&#123; x &#125;&#125;»</p>'), say('{{ x }}')],
    ['in a block of Svelte', { 'a.svelte': '§<p>{#if on}«Save→Keep»{:else}Wait{/if}</p>' }],
    [
      'as a component’s children',
      { ...jsx('§<button {...rest} />'), ...page('§<A title="Save">«Save→Keep»</A>') },
    ],
    [
      'as a prop',
      { ...jsx('§<h2>{look}</h2>'), ...page('§<A id="Save" look="«Save→&quot;A&quot;»" />') },
      say('"A"'),
    ],
    [
      'in a slot',
      { ...vue('§<b><slot>None</slot></b>'), 'b.vue': '<template>§<Bold>«Save→Keep»</Bold></template>' },
    ],
    [
      'in a snippet',
      { 'a.svelte': '§<b>{@render children?.()}</b>', 'b.svelte': '§<Bold>«Save→Keep»</Bold>' },
    ],
    ['in a library’s component', page('§<Link>«Save→Keep»</Link>'), say('Keep'), { isLibrary: true }],
  ])
    it(`is written ${name}`, () => assertSaves(files, element, edit));

  for (const [name, files, reason, element = {}, edit = say('Keep')] of [
    ['a translation', jsx("§<p>{t('Save')}</p>"), /its text is computed \(a.tsx:2\)/],
    [
      'a prop of another name',
      { ...jsx('§<p>{look}</p>'), ...page('§<A id="Save" look={data} />') },
      /is computed/,
    ],
    ['text that has changed', jsx('§<p>Other</p>'), /has changed since/],
    ['another tag in its place', jsx('§<p>Save</p>'), /has changed since/, { tag: 'h1' }],
    ['a tag like it in its place', jsx('§<p>Save</p>'), /has changed since/, { key: 'a.tsx:p-other' }],
    ['the same text twice', jsx('§<p>Save<br />Save</p>'), /more than once/],
    ['a control character', jsx('§<p>Save</p>'), /control character/, {}, say('a\0')],
    [
      'a file outside the app',
      jsx('§<p>Save</p>'),
      /not known/,
      { place: { file: '../none.tsx', line: 1, column: 1 } },
    ],
  ])
    it(`is refused for ${name}`, () => assertRefuses(files, element, edit, reason));
});
