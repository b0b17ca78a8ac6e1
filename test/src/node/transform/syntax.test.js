import assert from 'node:assert/strict';
import { it } from 'node:test';
import { transformSync } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { sitesIn } from '../../../../src/node/source/sites.js';
import { parseModules } from '../../../../src/node/transform/parse.js';
import { strip } from '../../../../src/node/transform/strip/strip.js';

const IMPORT = "import { tweak } from 'tweaklens';";
const CALLS = "use(tweak.int('Secret/Gap', 8).value); tweak.action('Secret/Go', () => 'SecretBody');";
const USE = `${IMPORT} ${CALLS}`;

const stripped = (code, file) => strip(code, file, 'constant').text.toString();
/** Each site's path, with the text that Save to source would replace. */
const defaultsIn = (code, file) =>
  parseModules(code, file)
    .flatMap(sitesIn)
    .flatMap(({ path, given }) => (given ? `${path}=${code.slice(given.node.start, given.node.end)}` : []));

function assertRead(code, file, compiles) {
  compiles(code);
  const after = stripped(code, file);
  assert.doesNotMatch(after, /Secret/);
  compiles(after);
  assert.deepEqual(defaultsIn(code, file), ['Secret/Gap=8']);
  return after;
}

const byEsbuild = (loader, experimentalDecorators) => (code) =>
  transformSync(code, { loader, tsconfigRaw: { compilerOptions: { experimentalDecorators } } });
const [js, jsx, ts, tsx] = ['js', 'jsx', 'ts', 'tsx'].map((loader) => byEsbuild(loader));
const legacy = byEsbuild('ts', true);
/** For what only webpack, or a Babel preset, takes. */
const byUs = (code) => parseModules(code, 'a.js');

for (const [file, compiles, syntax] of [
  ['a.ts', legacy, 'class A { constructor(@Inject(B) private b: B, @Self() c = 1) {} m(@Arg() { d }) {} }'],
  ['a.ts', legacy, '@a().b class A { @c!.d e = 1; @(f[0]) g() {} }'],
  ['a.ts', ts, 'export @a class A { @b accessor c = 1; static accessor #d; }'],
  ['a.ts', legacy, 'export @a class A { constructor(@b c) {} }'],
  ['a.js', js, '@a export class A { @b.c() accessor d; }'],
  ['a.js', js, "import a from './a.json' assert { type: 'json' };"],
  ['a.mts', ts, "import a from './a.json' with { type: 'json' }; export * from 'b' assert { type: 'c' };"],
  ['a.js', js, "import defer * as a from 'a'; import.defer('b');"],
  ['a.ts', ts, "import source a from './a.wasm'; import.source('./b.wasm');"],
  ['a.js', jsx, 'const a = <p {...b}>{c}</p>;'],
  ['a.js', ts, 'type A = 1; const a = b as A;'],
  ['a.ts', tsx, 'const a = <p>{b as C}</p>;'],
  ['a.cts', ts, "const a = <T>b, c = <const T>(d: T) => d; import e = require('e');"],
  ['a.tsx', tsx, 'const a = <T,>(b: T) => <C<T> d={b satisfies T} />;'],
  ['a.js', js, 'using a = b(); await using c = d(); for (using e of f);'],
  ['a.js', js, 'const a = /[\\p{L}--b](?i:c)/v, d = 1_0n; class E { static { #f in g; } #f; }'],
  ['a.ts', ts, "import { A, B } from './types'; const A = 1; class B {}"],
  ['a.ts', ts, "import type { A } from './types'; import { type B } from 'b'; let A; function B() {}"],
  ['a.ts', ts, 'enum A { B } enum A { C = 1 } class D {} interface D {} namespace D { export let e; }'],
  ['a.ts', ts, 'declare const a: 1; const a = 1; function b(): void; function b() {} export { Absent };'],
  [
    'a.ts',
    ts,
    "declare module 'a' { export default 1; } declare global { var b: 1; } abstract class C<in out T> {}",
  ],
  ['a.js', byUs, "import typeof A from 'a'; const b: ?{| c: 1 |} = (d: any);"],
  ['a.js', byUs, "export a from 'a'; if (b) return;"],
]) {
  it(`${file} is read with: ${syntax}`, () => {
    assert.ok(assertRead(`${syntax}\n${USE}`, file, compiles).includes(syntax));
  });
}

it('a hashbang stays first', () => {
  const code = `#!/usr/bin/env node\n${USE} keep(tweak.bool(path, true));`;
  assert.match(assertRead(code, 'a.js', js), /^#!\/usr\/bin\/env node\nimport \{ constant/);
});

it('a script that is not strict is read, and left as it is', () => {
  const code = "var await = 010, package = require('tweaklens'); with (package) { return; }\n<!-- old";
  assert.equal(stripped(code, 'a.cjs'), code);
});

it('a broken file throws the error at its fault, not at its first type', () => {
  assert.throws(() => parseModules('let a: A;\nlet b = 1 2;', 'a.js'), /Missing semicolon. \(2:9\)/);
});

it('what a decorator or an injected type names is kept, and a parameter property hides a handle', () => {
  const imports = "import { token } from 'a'; import { Cart } from 'b'; import * as api from 'c';";
  const service = `class A { constructor(@Inject(token) token, cart: Cart, client: api.Client, private gap) { use(gap.value); } }`;
  const after = stripped(
    `${IMPORT}${imports} const gap = tweak.int('Gap', 8); tweak.action('Go', () => [token, Cart, api]); ${service}`,
    'a.ts',
  );
  assert.ok(after.includes(imports) && after.includes(service), after);
});

const vue = (code) => {
  const { descriptor, errors } = parse(code);
  assert.deepEqual(errors, []);
  compileScript(descriptor, { id: 'a' });
};
const svelte = (code) => compile(code, {});
const STRAY = "<script>let broken = = 'tweaklens'</script>";

for (const [name, compiles, code] of [
  ['lang="typescript"', svelte, `<script lang="typescript">${USE}</script>`],
  ['a cast', vue, `<script setup lang='ts' generic="T extends A<B>">let a = <T>b; ${USE}</script>`],
  ['lang=tsx', vue, `<script lang=tsx>let a: A = <p />; ${USE}</script >`],
  [
    'one name in both scripts',
    vue,
    `<script setup>const a = 1; ${USE}</script><script>const a = 2;</script>`,
  ],
  ['one name in both scripts', svelte, `<script module>let a;</script><script>export let a; ${USE}</script>`],
  ['one import in both scripts', vue, `<script>${IMPORT}</script><script setup>${USE}</script>`],
  ['an import that the other script uses', vue, `<script>${CALLS}</script><script setup>${IMPORT}</script>`],
  ['a comment at the end of a script', vue, `<script>// a</script><script setup>${USE}</script>`],
  ['a script in a comment and in docs', vue, `<!-- ${STRAY} --><docs>${STRAY}</docs><script>${USE}</script>`],
  [
    'components named like raw text',
    vue,
    `<template><template v-if="a > b"><Textarea /></template><Script>{{ a<b }}</Script></template><script>${USE}</script>`,
  ],
  [
    'a comparison before an apostrophe',
    vue,
    `<template>{{ a<b }} it's</template><script>/* it's */ ${USE}</script>`,
  ],
  ['markup first', svelte, `<Title />{#if a<b}it's{/if}<textarea></textarea><script>${USE}</script>`],
  [
    'scripts in its markup',
    svelte,
    `<svelte:head>${STRAY}</svelte:head><p><script>var tweak;</script></p>{@html \`${STRAY}\`}<script>${USE}</script>`,
  ],
]) {
  it(`a ${compiles.name} component is read with ${name}`, () =>
    void assertRead(code, `a.${compiles.name}`, compiles));
}

it('types are read under any name for TypeScript', () => {
  for (const attribute of ['lang="typescript"', 'lang="TS"', 'type="text/typescript"', ''])
    assert.doesNotMatch(
      stripped(`<script ${attribute}>let a: A = <A>b; ${USE}</script>`, 'a.svelte'),
      /Secret/,
    );
});

it('a name in both scripts of a component is each script’s own', () => {
  const hidden = "const tweak = other; tweak.int('Theirs', 3);";
  const code = `<script context="module">${IMPORT} const t = tweak, path = 'A'; t.int(path, 1);</script>
    <script>const path = 'B'; t.int(path, 2); ${hidden}</script>`;
  assert.deepEqual(defaultsIn(code, 'a.svelte'), ['A=1', 'B=2']);
  assert.ok(stripped(code, 'a.svelte').includes(hidden));
});
