import assert from 'node:assert/strict';
import { it } from 'node:test';
import { injectInto } from '../../../../src/node/transform/inject.js';
import { literalPaths } from '../../../../src/node/transform/literal-paths.js';

const IMPORT = "import { tweak } from 'tweaklens';";
const LINE = "import 'client'";

// The line goes where `§` is.
for (const [id, marked] of [
  ['a.js', `§import a from 'a'; ${IMPORT}`],
  ['a.jsx', `\uFEFF// it's\n/** @jsx h */ "use strict"; 'use client' // why\r\n\r\n§${IMPORT}`],
  ['a.ts', `#!/usr/bin/env node\n'use server'\n§export * from"tweaklens/overlay"`],
  ['a.js', `§'a'.length;\nimport {\n  tweak, // it's ours\n} from 'tweaklens'`],
  ['a.vue', `<script>let a</script><script setup>\n§let b; ${IMPORT}</script>`],
  ['a.astro', `---\n§${IMPORT}\n---\n<script>let a</script><script>§${IMPORT}</script>`],
  ['a.astro?astro&type=script&index=0&lang.ts', `§${IMPORT}`],
  ['a.html?html-proxy&index=0.js', `§${IMPORT}`],
  ['a.cjs', "const { tweak } = require('tweaklens'); import('tweaklens');"],
  ['a.js', `// ${IMPORT}\nconst docs = [\`\n${IMPORT}\`, "${IMPORT}"];`],
]) {
  it(`the client comes first, once, in ${id}: ${JSON.stringify(marked)}`, () => {
    const code = marked.replaceAll('§', '');
    const after = String(injectInto(code, id, LINE) ?? code);
    assert.equal(after, marked.replaceAll('§', `${LINE};`));
    assert.equal(injectInto(after, id, LINE), undefined);
  });
}

it('the paths that a module writes out are listed', () => {
  const code = `import { tweak as t, defineTemplate } from 'tweaklens'; import * as all from "tweaklens";
    const G = 'Card', url = 'http://a'; const H: string = G + '/Text';
    const { float: picked } = all.tweak; const tilt = defineTemplate({ parts: {} }); const gap = t.int('It\\'s', 1);
    t.int(\`\${H}/Size\`, 1); all.tweak.bool(G + "/On", true); picked('Picked', 1); tilt('Tilt');
    const Card = () => <p>It's {a}</p>;
    t.option<Size>(
      'Late', 's');
    // t.int('Comment', 1);
    t.int('N' + n, 1); other.int('Theirs', 1); gap.bind('key');`;
  assert.deepEqual(literalPaths(code), ["It's", 'Card/Text/Size', 'Card/On', 'Picked', 'Tilt', 'Late']);
});
