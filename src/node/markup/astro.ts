import { attempt } from '../../base/errors.js';
import { findInOlderTree, type OlderAstroCompiler } from './astro-older.js';
import { compilerOf } from './compilers.js';
import { findJsx } from './jsx.js';
import type { SyntaxNode } from './syntax-nodes.js';
import type { TagFinder } from './tag.js';

/** What we use of `@astrojs/compiler-rs`, the compiler of Astro 7. */
interface AstroCompiler {
  parse(text: string): { ast: SyntaxNode; diagnostics: { severity: unknown; text: string }[] };
}

/** Astro's compilers count bytes in some versions, and characters in others. In this text the two agree. */
const asAscii = (text: string): string => text.replace(/^\uFEFF/, ' ').replace(/[\x80-\uffff]/g, 'x');

export function astroFinder(folders: string[]): TagFinder {
  const compiler = attempt(() => compilerOf<AstroCompiler>('@astrojs/compiler-rs', folders, ['astro']));
  if (!compiler) {
    const older = compilerOf<OlderAstroCompiler>('@astrojs/compiler/sync', folders, ['astro']);
    return (text, add) => findInOlderTree(older, asAscii(text), add);
  }
  return (text, add) => {
    const { ast, diagnostics } = compiler.parse(asAscii(text));
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new SyntaxError(error.text);
    findJsx(ast, text, add);
  };
}
