import assert from 'node:assert/strict';
import { it } from 'node:test';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import * as constant from '../../../../src/core/constant.js';
import * as overlay from '../../../../src/entries/overlay/production.js';
import * as inert from '../../../../src/entries/tweaklens/production.js';
import { strip } from '../../../../src/node/transform/strip/strip.js';

const stripped = (code, file = 'app.ts') => strip(code, file, 'constant').text.toString();

/** Runs a module against the inert runtime, and gives what it logged. */
function run(code) {
  const lines = [];
  const log = (...values) => (
    lines.push(JSON.stringify(values, (_, value) => (Object.is(value, -0) ? '-0' : value))),
    values[0]
  );
  const modules = { tweaklens: inert, 'tweaklens/overlay': overlay, constant };
  const script = transformSync(code, { format: 'cjs', loader: 'ts' }).code;
  try {
    new Function('require', 'module', 'log', script)((name) => modules[name], {}, log);
  } catch (error) {
    lines.push(`threw ${error.constructor.name}`);
  }
  return lines;
}

const HEAD = `import { tweak, tweak as knob, defineTemplate } from 'tweaklens'
import * as all from 'tweaklens'
import { mountOverlay } from 'tweaklens/overlay'
const alias = tweak
const { float: picked } = all.tweak
const limits = { get max() { return log(64) } }
const named = { toString: () => log('name') }
`;

const callee = (kind) =>
  fc.constantFrom(
    ...['tweak', 'knob', 'all.tweak', 'alias', "all['tweak']"].map((name) => `${name}.${kind}`),
  );
const path = fc.constantFrom("'A/B'", '`A/${named}`', "log('path')", "'A/' + 'B'");
const options = fc.constantFrom(
  '',
  ", { min: -9, unit: 'px' }",
  ', { max: limits.max }',
  ", { unit: log('em') }",
  ', log({})',
  ", { ...log({ unit: 'vw' }) }",
  ', {}, log(0)',
);
const call = (kind, value, more = options) =>
  fc
    .tuple(kind, path, value, more)
    .map(([name, ...[first, second, rest]]) => `${name}(${first}, ${second}${rest})`);

const { statement } = fc.letrec((tie) => ({
  number: fc.oneof(
    { depthSize: 'small' },
    fc.constantFrom('8', '-1.5', '-0', '1e21', '(3 as number)', 'log(4)', '(log(1), 2)', 'log(1) + 2'),
    tie('numeric').map((handle) => `${handle}.value`),
  ),
  numeric: call(fc.oneof(callee('float'), fc.constant('picked')), tie('number')),
  parts: fc
    .array(
      fc.oneof(
        { depthSize: 'small' },
        fc.constantFrom(
          ...[
            'a() {}',
            'b: () => log(0)',
            'log',
            "[log('a')]: 1",
            '...log({ b: 2 })',
            'get c() { return log(1) }',
          ],
          ...['c: [1, log(2)]', 'a: log({ value: 1 })', "c: { value: null, options: [null, log('x')] }"],
        ),
        tie('number').map((value) => `a: ${value}`),
        tie('number').map((value) => `b: { max: log(9), value: ${value}, unit: 'px', hint: 'Hi' }`),
        tie('parts').map((parts) => `c: ${parts}`),
      ),
      { maxLength: 3 },
    )
    .map((parts) => `{ ${parts.join(', ')} }`),
  handle: fc.oneof(
    tie('numeric'),
    call(callee('string'), fc.constantFrom("'use strict'", '"</script>\\n\\u2028\'"', '`a`')),
    call(
      callee('group'),
      tie('parts'),
      fc.constantFrom('', ', { when: () => log(1) }', ', { reload: log(true) }'),
    ),
    call(callee('bool'), fc.constantFrom('false', '!log(true)')),
    call(
      fc.oneof(callee('spring'), callee('shadow')),
      fc.constantFrom('{}', 'undefined', '{ bounce: 0.5, y: -4 }', '{ x: log(2) }'),
    ),
    call(
      fc.constant("defineTemplate({ parts: { x: { kind: 'int', default: 1 } }, derive: log })"),
      fc.constant('{ x: 2 }'),
    ),
  ),
  read: fc
    .tuple(
      tie('handle'),
      fc.constantFrom(
        '.value',
        '.default',
        '.css',
        '.path',
        '!.value',
        "['value']",
        '.value.toString()',
        '.toString()',
      ),
    )
    .map((parts) => parts.join('')),
  statement: fc.oneof(
    ...[
      (read) => `log(${read})`,
      (read) => read,
      (read) => `log(${read} ? ${read} : 0, -${read}, typeof ${read}, 2 - ${read})`,
      (read) => `log((() => ${read})(), (function () { return ${read} })())`,
      (read) => `if (log(0)) ${read}\nelse log('else')`,
      (read) => `log({ a: ${read} }, \`\${${read}}\`)`,
      (read) =>
        `try { const tweak = new Proxy({}, { get: () => () => ({ value: log('local') }) }), knob = tweak\nlog(${read}) } catch { log('caught') }`,
      (read) => `tweak.action('Go', () => log(${read}))`,
    ].map((write) => tie('read').map(write)),
    ...[
      (handle) => handle,
      (handle) => `{ const kept = ${handle}\nlog(kept.value, kept.value === kept.value) }`,
      (handle) => `{ const kept = ${handle}\nkept.set(1)\nkept.subscribe(log)\nlog(kept.css, kept.path) }`,
      (handle) => `{ const kept = ${handle}\nkept.value = 5\nlog(kept.value) }`,
      (handle) =>
        `{ const { value, css } = ${handle}\nconst box = {}\n${handle}.bind(box, 'a')\nlog(value, css, box) }`,
    ].map((write) => tie('handle').map(write)),
    fc.constantFrom(
      "if (log(1)) knob.action(log('Go'), log(log))\nelse log(2)",
      "log(tweak.action('Go').onRun(log)())",
      'mountOverlay({ info: { A: log(1) } })',
      'log(mountOverlay({ theme: "dark" }).isOpen)',
      "log(typeof tweak.int('A', missing).value)",
    ),
  ),
}));

it('generated programs do the same with and without the plugin', () => {
  let changed = 0;
  const check = fc.property(
    fc.array(statement, { minLength: 1, maxLength: 5 }),
    fc.constantFrom('\n', ';\n'),
    (statements, end) => {
      const code = HEAD + statements.join(end);
      const after = stripped(code);
      changed += Number(after !== code);
      assert.deepEqual(run(after), run(code), after);
    },
  );
  fc.assert(check, { seed: 5, numRuns: 500 });
  assert.ok(changed > 400, `only ${changed} programs were rewritten`);
});

const tidy = (code) =>
  transformSync(code, {
    loader: 'tsx',
    minifySyntax: true,
    jsx: 'preserve',
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  })
    .code.replace(/\s+/g, ' ')
    .replace(' export {};', '')
    .trim();
const IMPORT = "import { tweak } from 'tweaklens';";

for (const [name, code, expected] of [
  ['an inline read', "use(tweak.int('A/Gap', 8).value)", 'use(8);'],
  [
    'a constant that is only read',
    "const on = tweak.bool('On', false); export const f = () => on.value;",
    'const on = !1; export const f = () => !1;',
  ],
  ['a literal template', "use(tweak.shadow('S', { y: 4 }).css)", 'use("0px 4px 0px 0px #00000033");'],
  [
    'a group, without its limits and actions',
    "import { play } from './play'; use(tweak.group('A', { gap: 8, r: { value: 2, max: 9, hint: 'Hi' }, text: { on: true }, go: () => play() }).value)",
    'use({ gap: 8, r: 2, text: { on: !0 } });',
  ],
  ['a side effect in a default', "use(tweak.int('A', next(), { min: 0 }).value)", 'use(next());'],
  [
    'an action, with what only it used',
    "import { fake } from 'faker'; import { cart } from './cart'; import './reset.css'; function seed() { cart.add(fake()); seed(); } tweak.action('Seed', seed); use(cart);",
    'import { cart } from "./cart"; import "./reset.css"; use(cart);',
  ],
  [
    'the overlay, with its tools',
    "import { mountOverlay, defineTool } from 'tweaklens/overlay'; const tool = defineTool({ id: 'a', load: () => import('./a') }); mountOverlay({ tools: [tool], info: { V: import.meta.env.V } }); use(tweak.int('A', 1).value);",
    'use(1);',
  ],
  [
    'logs, watches and traces, with what only they used',
    "import { logger, secret, trace, watch } from 'tweaklens/debug'; import { api } from './api'; const log = logger('a'); log.info('paid', secret(api)); logger(name()).warn('x', next()); watch('api', () => api); trace(api, /^get/, { when: () => true }); tweak.int('A', 1);",
    'name(), next();',
  ],
  [
    'a watch whose stop is kept',
    "import { watch } from 'tweaklens/debug'; use(watch('a', () => 1)); tweak.int('A', 1);",
    'import { watch } from "tweaklens/debug"; use(watch("a", () => 1));',
  ],
  [
    'React beside classic JSX',
    "import React from 'react'; tweak.action('A', () => React.version); use(<p />);",
    'import React from "react"; use(<p />);',
  ],
]) {
  it(`${name} becomes ${expected}`, () => assert.equal(tidy(stripped(IMPORT + code, 'app.tsx')), expected));
}

it('a component keeps what its markup uses, and its markup', () => {
  const markup = '<template><my-badge :gap="gap.value" /></template>';
  const after = stripped(
    `${markup}<script setup lang="ts">${IMPORT} import MyBadge from './b.vue';
    const gap = tweak.int('A/Gap', 8 as number); tweak.action('Go', () => MyBadge);</script>`,
    'a.vue',
  );
  assert.ok(after.startsWith(markup) && after.includes("import MyBadge from './b.vue'"));
  assert.match(after, /const gap = \(\/\* @__PURE__ \*\/ _tl_constant\(8\)\)/);
  assert.doesNotMatch(after, /A\/Gap|'tweaklens'/);
});

it('what cannot be proved stays, with the reason', () => {
  const { outcomes } = strip(
    `${IMPORT}\ntweak.int(...args).value;\ntweak.spring('S', config).value;`,
    'a.js',
    'constant',
  );
  assert.deepEqual(
    outcomes.map(({ line, why }) => [line, why]),
    [
      [2, 'its arguments are spread'],
      [3, 'its defaults are not literals'],
    ],
  );
});

it('the source map leads back from what follows a call, and from a default that stays', () => {
  const { text } = strip(
    `'use client';\n${IMPORT}\nconst a = tweak.int(\n'A',\n  compute(),\n).subscribe; marker();`,
    'a.js',
    'constant',
  );
  const [lines, map] = [
    text.toString().split('\n'),
    new TraceMap(text.generateMap({ source: 'a.js', hires: 'boundary' })),
  ];
  const from = (word) => {
    const line = lines.findIndex((content) => content.includes(word));
    const { line: row, column } = originalPositionFor(map, {
      line: line + 1,
      column: lines[line].indexOf(word),
    });
    return [row, column];
  };
  assert.deepEqual([lines[0], from('compute'), from('marker')], ["'use client';", [5, 2], [6, 13]]);
});
