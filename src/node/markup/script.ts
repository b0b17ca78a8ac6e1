import { parseScript } from '../transform/syntax.js';
import { findJsx } from './jsx.js';
import { findInTemplate, IMPORTS_LIT } from './lit.js';
import type { SyntaxNode } from './syntax-nodes.js';
import type { TagFinder } from './tag.js';

/** Finds the JSX of a script, and the tags of its Lit templates. */
export function scriptFinder(extension: string): TagFinder {
  return (text, add) => {
    const usesLit = IMPORTS_LIT.test(text);
    const program = parseScript(text, extension).program as unknown as SyntaxNode;
    findJsx(program, text, add, (node, { owners }) => usesLit && findInTemplate(node, text, add, owners));
  };
}
