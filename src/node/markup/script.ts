import { parseScript } from '../transform/syntax.js';
import { findJsx } from './jsx.js';
import { findInTemplate, IMPORTS_LIT } from './lit.js';
import type { SyntaxNode } from './syntax-nodes.js';
import type { TagFinder } from './tag.js';

/** Finds the JSX of a script, and the tags of its Lit templates. */
export function scriptFinder(extension: string): TagFinder {
  return (text, add) => {
    const usesLit = IMPORTS_LIT.test(text);
    const { program, errors } = parseScript(text, extension);
    // The parser goes on after tags that do not match, and then guesses what is in which.
    const guess = errors?.find((error) => Reflect.get(error, 'syntaxPlugin') === 'jsx');
    if (guess instanceof Error) throw guess;
    findJsx(
      program as unknown as SyntaxNode,
      text,
      add,
      (node, { owners }) => usesLit && findInTemplate(node, text, add, owners),
    );
  };
}
