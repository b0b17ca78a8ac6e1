import { attempt } from '../../../base/errors.js';
import { endOf, parseModules, startOf } from '../../transform/parse.js';
import { parseStyles, type Styles } from './parse-styles.js';

/** The `css` templates of a script, as Lit has them. Throws if the script has a syntax error. */
export function templatesIn(text: string, file: string): Styles[] {
  const found: Styles[] = [];
  for (const { program } of /\bcss\s*`/.test(text) ? parseModules(text, file) : [])
    program.traverse({
      TaggedTemplateExpression({ node: { tag, quasi } }) {
        if (tag.type !== 'Identifier' || tag.name !== 'css') return;
        const [start, end] = [startOf(quasi) + 1, endOf(quasi) - 1];
        let css = '';
        for (const part of quasi.quasis) {
          // An expression between statements brings in others. Anywhere else it is a word that nothing matches.
          const filler = /(^|[;{}])\s*$/.test(css) && /^\s*[;\n]/.test(part.value.raw) ? ' ' : '$';
          css = css.padEnd(startOf(part) - start, filler) + text.slice(startOf(part), endOf(part));
        }
        const root = attempt(() => parseStyles(css, 'css'));
        if (root) found.push({ root, language: 'template', start, end });
      },
    });
  return found;
}
