import { createRequire } from 'node:module';
import type * as Babel from '@babel/parser';
import type { ParseResult, ParserOptions, ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';

const require = createRequire(import.meta.url);

const OPTIONS: ParserOptions = {
  // A file that requires the package need not be strict.
  sourceType: 'unambiguous',
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  createImportExpressions: true,
  errorRecovery: true,
};

const EVERYWHERE: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'exportDefaultFrom',
  'sourcePhaseImports',
];

/**
 * After these errors the tree is the parser's guess. The others break a rule, such as that against declaring a name
 * twice, and whether that rule holds is for the app's compiler to say.
 */
const GUESSED = /^(Missing(Semicolon|Plugin|OneOfPlugins)|UnexpectedToken|Unterminated|InvalidLhs)/;

/** The syntaxes that exclude each other, the likeliest first. A bundler can be set to read any file as any of them. */
function dialectsFor(language: string): ParserPlugin[][] {
  // In .ts, `<T>x` is a cast, and in .js, `a<b>(c)` compares.
  const [js, flow, ts, tsx] = [['jsx'], ['jsx', 'flow'], ['typescript'], ['typescript', 'jsx']] as const;
  const order = /tsx$/i.test(language)
    ? [tsx, ts]
    : /(ts|typescript)$/i.test(language)
      ? [ts, tsx]
      : [js, ts, tsx, flow];
  // Only the standard takes `export @a class`, and only its forerunner `@a().b`.
  return order.flatMap((dialect): ParserPlugin[][] => [
    [...dialect, 'decorators'],
    [...dialect, 'decorators-legacy'],
  ]);
}

/**
 * Parses a script in the first dialect that fits, or throws the error of the one that got furthest.
 * @param language A file's extension, or a script's `lang`.
 */
export function parseScript(code: string, language: string): ParseResult<File> {
  // On first use. An import would also scan all of the parser for its exports, which takes longer than loading it.
  const { parse } = require('@babel/parser') as typeof Babel;
  const failures: { pos?: number }[] = [];
  for (const dialect of dialectsFor(language)) {
    try {
      const tree = parse(code, { ...OPTIONS, plugins: [...dialect, ...EVERYWHERE] });
      const failure = tree.errors?.find(({ reasonCode }) => GUESSED.test(reasonCode));
      if (!failure) return tree;
      failures.push(failure as { pos?: number });
    } catch (error) {
      failures.push(error as { pos?: number });
    }
  }
  throw failures.sort((a, b) => (b.pos ?? 0) - (a.pos ?? 0))[0];
}
