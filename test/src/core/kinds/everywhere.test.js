// What every kind has to do outside the store: in the source, in a production build and on the remote page.
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import * as v from 'valibot';
import { getStore } from '../../../../src/core/store.js';
import { defineKind } from '../../../../src/entries/tweaklens/index.js';
import { tweak as inert } from '../../../../src/entries/tweaklens/production.js';
import { describeDeclarations } from '../../../../src/link/remote/describe-tweaks.js';
import { CALLS } from '../../../../src/link/remote/messages.js';
import { TweaksMirror } from '../../../../src/link/remote/mirror-tweaks.js';
import { openProject } from '../../../../src/node/source/project.js';
import { strip } from '../../../../src/node/transform/strip/strip.js';
import { folderWith } from '../../../support/folder.js';
import { emptyStore } from '../../../support/fresh-store.js';
import { COMPOUNDS, declareSample, KINDS } from '../../../support/kinds.js';

beforeEach(emptyStore);

for (const sample of [...KINDS, ...COMPOUNDS]) {
  const { kind, start, edit, wrong, css, parts, options = {} } = sample;
  const paths = parts?.map((part) => `Group/Sample/${part}`) ?? ['Group/Sample'];
  const byPath = (value) => Object.fromEntries(paths.map((path, at) => [path, parts ? value[at] : value]));
  const source = (value) => `import { tweak } from "tweaklens";
    console.log(tweak.${kind}("Group/Sample", ${JSON.stringify(value)}, ${JSON.stringify(options)}).value);`;

  describe(`tweak.${kind}`, () => {
    it('is saved to source, unless the value is wrong', async (t) => {
      const folder = folderWith(t, { 'package.json': '{}', 'app.js': source(start) });
      const save = (value) =>
        openProject(folder.at('')).save({ values: byPath(value), defaults: byPath(start) });
      assert.match((await save(parts ? parts : wrong)).skipped[0].reason, /is not/);
      assert.deepEqual((await save(edit)).skipped, []);
      assert.equal(folder.read('app.js'), source(edit));
    });

    it('is its default in production, and the plugin leaves nothing else of it', () => {
      const handle = inert[kind]('Group/Sample', start, options);
      assert.deepEqual([handle.value, handle.css], [start, css]);
      const code = strip(source(start), 'app.js', 'constant').text.toString();
      const logged = [];
      new Function('console', code.replace('export {};', ''))({ log: (value) => logged.push(value) });
      assert.deepEqual(logged, [start]);
      assert.doesNotMatch(code, /tweak|Group/);
    });

    it('reaches the remote page, with options that Remote has never heard of', () => {
      declareSample(sample, 'Group/Sample', { axes: ['x', 'y'], graph: true, when: () => true });
      const sent = JSON.parse(JSON.stringify(describeDeclarations(getStore())));
      emptyStore();
      new TweaksMirror(async () => ({})).showDeclarations(v.parse(CALLS.look[1].entries.declared, sent));
      const { declaration, owner } = getStore().cells.get(paths[0]);
      const { axes, graph, compound } = owner.options;
      assert.deepEqual(
        [compound ?? declaration.kind.name, owner.css, axes, graph],
        [kind, css, ['x', 'y'], true],
      );
    });
  });
}

it('a kind of the app’s reaches the remote page, whatever its options are called', () => {
  defineKind({ name: 'days', accepts: Array.isArray })('Days', [1], { step: 'day', hint: 'Which' });
  const sent = JSON.parse(JSON.stringify(describeDeclarations(getStore())));
  emptyStore();
  new TweaksMirror(async () => ({})).showDeclarations(v.parse(CALLS.look[1].entries.declared, sent));
  const { value, options } = getStore().entries.get('Days');
  assert.deepEqual([value, options.hint], [[1], 'Which']);
});
