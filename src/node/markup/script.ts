import { createRequire } from 'node:module';
import type * as Oxc from 'oxc-parser';
import { attempt } from '../../base/errors.js';
import { parseScript } from '../transform/syntax.js';
import { findJsx } from './jsx.js';
import { findInTemplate, IMPORTS_LIT } from './lit.js';
import type { SyntaxNode } from './syntax-nodes.js';
import type { TagFinder } from './tag.js';

/** Native code needs no warming up, which is most of Babel's time in a new process. Some platforms lack it. */
const oxc = attempt(() => createRequire(import.meta.url)('oxc-parser') as typeof Oxc);

function parseQuickly(text: string, extension: string): object | undefined {
  const lang = extension.includes('ts') ? 'tsx' : 'jsx';
  const parsed = oxc?.parseSync(`file.${lang}`, text, { lang, preserveParens: false });
  return parsed?.errors.length ? undefined : parsed?.program;
}

function parseAnyDialect(text: string, extension: string): object {
  const { program, errors } = parseScript(text, extension);
  // The parser goes on after tags that do not match, and then guesses what is in which.
  const guess = errors?.find((error) => Reflect.get(error, 'syntaxPlugin') === 'jsx');
  if (guess instanceof Error) throw guess;
  return program;
}

/** Finds the JSX of a script, and the tags of its Lit templates. */
export function scriptFinder(extension: string): TagFinder {
  return (text, add) => {
    const usesLit = IMPORTS_LIT.test(text);
    // The two parsers give a template's parts different spans.
    const program = (!usesLit && parseQuickly(text, extension)) || parseAnyDialect(text, extension);
    findJsx(
      program as SyntaxNode,
      text,
      add,
      (node, { owners }) => usesLit && findInTemplate(node, text, add, owners),
    );
  };
}
