import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import Specificity from '@bramus/specificity';
import fc from 'fast-check';
import postcss from 'postcss';
import { root } from '../../../../scripts/project.js';
import { specificityOf } from '../../../../src/page/cascade/specificity.js';

const agrees = (selector) =>
  assert.deepEqual(specificityOf(selector), Specificity.calculate(selector)[0].toArray(), selector);

it('weighs what the specifications say', () => {
  for (const [selector, expected] of [
    ['*', [0, 0, 0]],
    ['svg|a *|b c|*', [0, 0, 2]],
    ['#s12:not(FOO)', [1, 0, 1]],
    [':IS(em, #foo):WHERE(#bar)', [1, 0, 0]],
    [':nth-child(2n + 1 of li, .item)', [0, 2, 0]],
    [':nth-of-type(even)', [0, 1, 0]],
    ['a:before', [0, 0, 2]],
    [':host(.dark) ::slotted(p.note)', [0, 3, 2]],
    ['x-a::part(label icon):hover', [0, 1, 2]],
    ['[href="#a.b] c"]', [0, 1, 0]],
    [String.raw`.\32 xl\:w-\[1\.5rem\] p`, [0, 1, 1]],
  ])
    assert.deepEqual(specificityOf(selector), expected, selector);
});

it('agrees with @bramus/specificity on generated selectors', () => {
  const { list } = fc.letrec((tie) => ({
    simple: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        ...['.a', '#b', '.é😀', '.of', '.is', ':hover', ':root', ':lang(en)', ':nth-child(-n + 3)', '[open]'],
        ...['[a="(,#\\"]" i]', "[b|='.c']", '.md\\:w-1\\/2', '#\\31 0', '.\\[\\&\\>p\\]\\:m-\\(--a\\)'],
      ),
      fc
        .tuple(fc.constantFrom(':is(', ':not(', ':where(', ':has(> ', ':nth-last-child(odd of '), tie('list'))
        .map(([start, inner]) => `${start}${inner})`),
    ),
    compound: fc
      .tuple(
        fc.constantFrom('', '*', 'p', 'x-y', 'ns|p'),
        fc.array(tie('simple'), { minLength: 1, maxLength: 2 }),
      )
      .map(([type, rest]) => type + rest.join('')),
    complex: fc
      .tuple(
        fc.array(tie('compound'), { minLength: 1, maxLength: 2 }),
        fc.constantFrom(' ', '>', ' + ', ' ~ '),
      )
      .map(([compounds, combinator]) => compounds.join(combinator)),
    list: fc.array(tie('complex'), { minLength: 1, maxLength: 2 }).map((all) => all.join(', ')),
  }));
  const ending = fc.constantFrom('', '::before', ':after', '::part(a)', '::slotted(b.c)', ' :host(#d)');
  fc.assert(
    fc.property(list, ending, (inner, end) => agrees(`:is(${inner})${end}`)),
    { seed: 1, numRuns: 500 },
  );
});

it('agrees with it on every selector of Bootstrap and Pico', () => {
  const selectors = new Set();
  for (const file of ['bootstrap/dist/css/bootstrap.css', '@picocss/pico/css/pico.css']) {
    postcss.parse(readFileSync(join(root, 'node_modules', file), 'utf8')).walkRules((rule) => {
      if (!rule.parent.name?.endsWith('keyframes')) for (const one of rule.selectors) selectors.add(one);
    });
  }
  assert.ok(selectors.size > 2000);
  selectors.forEach(agrees);
});
