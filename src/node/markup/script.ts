import { parseScript } from '../transform/syntax.js';
import { findJsx } from './jsx.js';
import type { SyntaxNode } from './syntax-nodes.js';
import type { TagFinder } from './tag.js';

/** Finds the JSX of a script. */
export function scriptFinder(extension: string): TagFinder {
  return (text, add) => findJsx(parseScript(text, extension).program as unknown as SyntaxNode, text, add);
}
