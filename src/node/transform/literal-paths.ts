import { groupPaths } from './group-paths.js';
import { anyName, importsIn, namesIn, STRING, withoutComments } from './tokens.js';

const PIECE = `(?:${STRING.source}|[\\w$]+)`;
const SUM = `${PIECE}(?:\\s*\\+\\s*${PIECE})*`;
const CONSTANT = new RegExp(`\\bconst\\s+([\\w$]+)\\s*(?::[^=;\\n]+)?=\\s*(${SUM})(?!\\s*[\\w$]*[.(?])`, 'g');
const ALIAS = /\bconst\s+([\w$]+|\{[^{}]*\})\s*=\s*([\w$]+)(?:\.\w+)*\s*(?:[;\n]|(?:<[^()]*>)?\(\s*\{)/g;

/** The text that strings and constants add up to. */
function textOf(sum: string, constants: Map<string, string>): string | undefined {
  let isKnown = true;
  const valueOf = (name: string): string => {
    isKnown &&= constants.has(name);
    return constants.get(name) ?? '';
  };
  const pieces = (sum.match(new RegExp(PIECE, 'g')) ?? []).map((piece) => {
    if (!/^['"`]/.test(piece)) return valueOf(piece);
    return piece
      .slice(1, -1)
      .replace(
        /\\(.)|\$\{([^}]*)\}/g,
        (whole, escaped?: string, name: string = '') =>
          escaped ?? (piece.startsWith('`') ? valueOf(name.trim()) : whole),
      );
  });
  return isKnown ? pieces.join('') : undefined;
}

/**
 * The path of each declaration in a module that is written out, or put together from the module's constants. It uses
 * no parser, and takes source or compiled code. A path that is declared twice is listed twice.
 */
export function literalPaths(source: string): string[] {
  if (!source.includes('tweak')) return [];
  const code = withoutComments(source);
  const ours = importsIn(code).filter(({ specifier }) => specifier === 'tweaklens');
  // Under its own name, `tweak` may come from any of the app's files.
  const names = new Set(['tweak', ...ours.flatMap(namesIn)]);
  for (const [, declared = '', origin = ''] of code.matchAll(ALIAS))
    if (names.has(origin)) for (const name of declared.match(/[\w$]+(?!\s*:)\b/g) ?? []) names.add(name);
  const constants = new Map<string, string>();
  for (const [, name = '', sum = ''] of code.matchAll(CONSTANT)) {
    const text = textOf(sum, constants);
    if (text !== undefined) constants.set(name, text);
  }
  const call = new RegExp(`${anyName(names)}(?:\\s*\\.\\w+)*(?:<[^()]*>)?\\(\\s*(${SUM})\\s*[,)]`, 'g');
  return [...code.matchAll(call)].flatMap(({ 0: whole, 1: sum = '', index }) => {
    const path = textOf(sum, constants);
    if (path === undefined) return [];
    const isGroup = /^[^(]*\bgroup\s*[<(]/.test(whole);
    return isGroup ? groupPaths(path, code.slice(index + whole.length)) : path;
  });
}
