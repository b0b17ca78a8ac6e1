import assert from 'node:assert/strict';
import { it } from 'node:test';
import { pathOf } from '../../../../src/tools/styles/edits/paths.js';
import { plainPath } from '../../../../src/tools/styles/plain-path.js';

it('the path of a page edit is shown without its digests, and an id in its selector stays', () => {
  const rule = (selector, owner) => pathOf({ in: 'rule', conditions: [], selector, owner, property: 'top' });
  const inline = (element) => pathOf({ in: 'inline', element, property: 'top' });
  const paths = [
    rule('.title', { name: 'Card', digest: '1a2b3c4d' }),
    rule('.title', { name: '', digest: '1a2b3c4d' }),
    rule('main #checkout'),
    inline({ tag: 'p', key: 'Card.tsx:p-1k3x9af' }),
    inline({ tag: 'h2', steps: ['header', 'h2'], digest: '1a2b' }),
    'Card/<b> #1/Size',
  ];
  assert.deepEqual(paths.map(plainPath), [
    'Page edits/.title (Card)/top',
    'Page edits/.title/top',
    'Page edits/main #checkout/top',
    'Page edits/<p> Card.tsx/style/top',
    'Page edits/<h2> header > h2/style/top',
    'Card/<b> #1/Size',
  ]);
});
