import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import { root } from '../../../../scripts/project.js';
import { unmappedLine } from '../../../../src/node/hosts/webpack/unmapped-line.js';
import { addMarks } from '../../../../src/node/transform/marks/add-marks.js';
import { keyOf, placeOf, selectorOfKey } from '../../../../src/page/source/marks.js';
import { folderWith } from '../../../support/folder.js';

const app = folderWith({ after }, { 'node_modules/.keep': '' });
for (const name of ['vue', 'svelte'])
  symlinkSync(join(root, 'node_modules', name), app.at(`node_modules/${name}`), 'junction');

/** The marked text of a file, and the marks in it as the page reads them. */
async function marked(name, text, code = text) {
  app.write({ [name]: text });
  const result = await addMarks(code, app.at(name), app.at(''));
  const marks = [...String(result).matchAll(/ data-tl-source="([^"]*)"/g)].map(([, mark]) => {
    const element = { getAttribute: () => mark };
    return { ...placeOf(element), key: keyOf(element) };
  });
  return { result, marks, keys: marks.map(({ key }) => key) };
}

/** The name of the tag at each mark's place. */
async function markedTags(name, text) {
  const lines = text.replace('\uFEFF', '').split(/\r?\n/);
  const { marks } = await marked(name, text);
  return marks.map(({ line, column }) => /^<([\w:-]+)/.exec(lines[line - 1].slice(column - 1))[1]).join(' ');
}

describe('marks', () => {
  const FILES = {
    'a.tsx': [
      '\uFEFFconst A = <T,>(p: T) => <><div {...p}>é😀 <B<T> icon={<i />} /><motion.div /><my-chip />\r\n<title>a</title></div></>;',
      'div i my-chip',
    ],
    'scene.jsx': [
      '<><mesh><line /><audio /><Html><p /></Html></mesh><line /><svg><line /><text /></svg><path d="" /></>',
      'p svg line text path',
    ],
    'flow.js': ['type A = {| a: ?string |};\nexport default (a: A) => <p>{(a: any)}</p>;', 'p'],
    'vue.jsx': ["import { h } from 'vue';\n<nav><router-link /></nav>", 'nav'],
    'a.vue': [
      '\uFEFF<script setup>const a = "<b>";</script>\r\n<template>\r\n<main v-bind="$attrs"><Child /><base-card><template #a><p v-if="a<1">{{ a }}</p></template></base-card><component is="b" /><slot /></main></template>',
      'main p',
    ],
    'a.svelte': [
      '\uFEFF<svelte:head><title>a</title></svelte:head>\n{#each a as b}<li {...b}>{b<1}</li>{:else}<Child><u /></Child>{/each}\n<svelte:element this={a} />\n<style lang="scss">$a: 1;</style>',
      'li u svelte:element',
    ],
    'a.html': [
      '\uFEFF<!doctype html><title><b></title><body class=a><!-- <i> --><table><td>a</table><b><p></b><script>"<u>"</script>',
      'body table td b p',
    ],
    'lit.ts': [
      "import { html } from 'lit';\nhtml`<tr @click=${() => a > b}>${html`<td></td>`}</tr><${tag}></${tag}><input .a=${b}/>`;",
      'tr td input',
    ],
    'mail.js': ['html`<p>Hello</p>`', ''],
    'broken.jsx': ['<div></p>', ''],
    'node_modules/ui/a.jsx': ['<div />', ''],
  };
  for (const [name, [text, expected]] of Object.entries(FILES))
    it(`in ${name} are on ${expected || 'nothing'}`, async () =>
      assert.equal(await markedTags(name, text), expected));

  it('are on a tag whose name is a variable only while that holds a DOM tag', async () => {
    for (const [declared, isMarked] of [
      ['const Comp = asChild ? Slot : "button"', true],
      ["const Comp = asChild\n  ? Slot\n  : 'a';", true],
      ["const { as: Comp = 'div' } = props;", true],
      ['const Comp: ElementType = `h${level}`;', true],
      ["const Comp = isFlat ? 'mesh' : 'group';", false],
      ["const Comp = () => <b className='a' />;", false],
      ["import Comp from 'a';", false],
    ]) {
      const { result } = await marked('a.tsx', `${declared}\nexport const it = <Comp />;`);
      const spread = /<Comp \{\.\.\.(.*)\} \/>/.exec(String(result))?.[1];
      assert.equal(!!spread, isMarked, declared);
      const propsFor = (value) => Object.keys(new Function('Comp', `return ${spread}`)(value));
      if (spread) assert.deepEqual([propsFor('a'), propsFor(() => null)], [['data-tl-source'], []]);
    }
  });

  it('come after a spread, and leave the rest of the file and its positions alone', async () => {
    const text = 'const a = <p id="a" {...props}>{fail()}</p>;';
    const { result } = await marked('a.jsx', text);
    assert.equal(String(result).replace(/(?<=props\}) data-tl-source="[^"]*"/, ''), text);
    const map = new SourceMap(result.mapTo('a.jsx'));
    assert.equal(map.findEntry(0, String(result).indexOf('fail')).originalColumn, text.indexOf('fail'));
  });

  it('have the lines of the file on disk, whatever another plugin has put before', async () => {
    const text = 'const A = () => <p />;';
    const { marks } = await marked('a.jsx', text, `const B = () => <hr />;\n\n${text}`);
    assert.deepEqual(
      marks.map(({ line, column }) => [line, column]),
      [[1, 17]],
    );
  });

  it('carry any file name, as text', async () => {
    for (const name of ['(shop)/[id]/$a b.jsx', 'it\'s "é"&amp;{a}:%41`😀.jsx']) {
      const { result, marks } = await marked(name, '<p />');
      assert.equal(marks[0].file, name);
      assert.match(String(result), /^<p data-tl-source="[^\s"'`&{<\\]*" \/>$/);
      assert.notEqual(selectorOfKey(marks[0].key), ':not(*)');
    }
    assert.equal(selectorOfKey('a"], body, [a="b:c'), ':not(*)');
  });
});

describe("an element's key", () => {
  const WRAPS = {
    'a.jsx': (markup) => `export const A = () => <div>${markup.replaceAll(' class=', ' className=')}</div>;`,
    'a.vue': (markup) => `<template><div>${markup}</div></template>`,
    'a.svelte': (markup) => `<div>${markup}</div>`,
    'a.html': (markup) => `<div>${markup}</div>`,
  };
  const word = fc.stringMatching(/^[a-z]{0,6}$/);
  const look = fc.record({ lines: fc.nat(2), name: word, text: word });
  const child = fc.record({
    tag: fc.constantFrom('p', 'h2', 'a'),
    id: fc.constantFrom('', 'a', 'b'),
    before: look,
    after: look,
  });
  const write = ({ tag, id }, { lines, name, text }) =>
    `${'\r\n'.repeat(lines)}<${tag}${name && ` class="${name}"`}${id && ` id="${id}"`}>${text}</${tag}>`;

  for (const [name, wrap] of Object.entries(WRAPS)) {
    it(`in ${name} outlasts new lines, classes and text, and never passes to a neighbor`, () =>
      fc.assert(
        fc.asyncProperty(
          fc.array(child, { minLength: 1, maxLength: 5 }),
          fc.nat(),
          async (children, pick) => {
            const keysOf = async (list, when) =>
              (await marked(name, wrap(list.map((one) => write(one, one[when])).join('')))).keys.slice(1);
            const keys = await keysOf(children, 'before');
            assert.equal(new Set(keys).size, children.length);
            assert.deepEqual(await keysOf(children, 'after'), keys);
            const gone = pick % children.length;
            const [others, left] = [
              keys.toSpliced(gone, 1),
              await keysOf(children.toSpliced(gone, 1), 'after'),
            ];
            left.forEach((key, index) => assert.ok(key === others[index] || !keys.includes(key)));
          },
        ),
        { seed: 16, numRuns: 15 },
      ));
  }

  it('outlasts a new component or a different element above it', async () => {
    const card = (more) => `function Card() { return <div>${more}<p>{price}</p></div>; }`;
    const [before, after] = await Promise.all(
      [card(''), `function Tag() { return <div><p>{price}</p></div>; }\n${card('<p>New</p>')}`].map((text) =>
        marked('a.jsx', text),
      ),
    );
    assert.equal(after.keys.at(-1), before.keys.at(-1));
  });
});

it('a line of code that has no source map is found by its strings and calls, or not at all', () => {
  const source = "import { a } from './a';\nconsole.log('hi', a);\n\nconsole.log('hi', a);\na + 1;";
  const compiled = `r(e);\n/* import */ var _a = r("./a.js");\n\n${source.replace(/.*/, '').replaceAll(' a)', ' _a.a)')}`;
  assert.deepEqual(
    [5, 7, 8].map((row) => unmappedLine(compiled, row, source)),
    [2, 4, undefined],
  );
});
