// What each writer of markup must keep to, whatever the value: the real compiler renders it, and all else stays.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { parse } from 'postcss';

const SIGNS = [
  ...'<>&{}"\'`$\\/*;:=%#@ \n\t\u00a0\u2028aé😀',
  '{{ x }}',
  '${x}',
  '&amp;',
  '&lt',
  '</p>',
  '</script>',
  '<!--',
  '{#if}',
  '---',
  '  ',
];
const texts = fc.array(fc.constantFrom(...SIGNS), { maxLength: 8 }).map((signs) => signs.join(''));
/** Mostly one quoted CSS string, which is a valid value with nearly anything in it. */
const values = fc.oneof(
  texts,
  ...['"', "'"].map((quote) =>
    fc.array(fc.constantFrom(...'<>&"\'$;:=%#@ aé', '&amp;')).map((signs) => quote + signs.join('') + quote),
  ),
);

const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');
const elementsIn = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsIn(child)] : []));
const withOneQuote = (css) => css.replaceAll('"', "'");

/**
 * Each sample has one `§<p>`, and `Old` where the value is, unless it is to be added.
 * @param render Gives the HTML for a file's text.
 */
export function markupProperties({ open }, { file, wrap = (markup) => markup, render, numRuns = 60 }) {
  const check = (sample, arbitrary, edit, assertShows) =>
    fc.assert(
      fc.asyncProperty(arbitrary, async (value) => {
        const marked = wrap(`<div><i>a</i>\r\n  ${sample}\r\n<b>z</b></div>`);
        const before = marked.replace('§', '');
        const {
          reasons,
          texts: [after],
        } = await open({ [file]: marked }).save({ ...edit, value });
        if (reasons.length) {
          assert.equal(edit.in, 'inline');
          assert.match(reasons[0], /not one CSS value/);
          return assert.equal(after, before);
        }
        const [head, tail] = before.includes('Old') ? before.split('Old') : before.split(/(?<=<p)/);
        assert.ok(after.startsWith(head) && after.endsWith(tail), after);
        const elements = elementsIn(parseFragment(await render(after)));
        assert.deepEqual(
          elements.map(({ tagName }) => tagName),
          ['div', 'i', 'p', 'b'],
        );
        assertShows(elements[2], value);
      }),
      { seed: 16, numRuns },
    );
  return {
    text: (sample) =>
      check(sample, texts, { in: 'text', seen: 'Old' }, (element, value) =>
        assert.equal(textOf(element), value),
      ),
    style: (sample) =>
      check(
        sample,
        values,
        {
          in: 'inline',
          property: 'font-family',
          seen: sample.includes('Old') ? { property: 'font-family', value: 'Old' } : undefined,
        },
        (element, value) => {
          const attrs = element.attrs.filter(({ name }) => !name.startsWith('data-'));
          assert.deepEqual(
            attrs.map(({ name }) => name),
            ['style'],
          );
          const declared = parse(attrs[0].value).nodes.map(
            ({ prop, value }) => `${prop}: ${withOneQuote(value)}`,
          );
          assert.deepEqual(declared, [`font-family: ${withOneQuote(value.trim())}`]);
        },
      ),
  };
}
