// Reading a script without a parser, for what runs on every dev transform.

/** Quotes end with their line, so an apostrophe in markup or a pattern misleads for that line at most. */
export const STRING = /'(?:\\[^]|[^'\\\n])*'|"(?:\\[^]|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`/;
export const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const TOKEN = new RegExp(`\\\\.|${STRING.source}|(${COMMENT.source})`, 'g');

export const withoutComments = (code: string): string =>
  code.replace(TOKEN, (token, comment?: string) => (comment ? ' ' : token));

/** A static import or re-export. `clause` is what stands between the keyword and `from`. */
export interface Import {
  keyword: string;
  clause: string;
  specifier: string;
}

const IMPORT = new RegExp(
  `(?<![\\w$.])(import|export)\\b(?:((?:[\\w$\\s,*]|\\{[^{}]*\\}){1,400}?)\\bfrom)?\\s*["']([^"'\\n]+)["']|${STRING.source}`,
  'g',
);

/** @param code With no comments. */
export function importsIn(code: string): Import[] {
  return [...code.matchAll(IMPORT)].flatMap(([, keyword, clause = '', specifier]) =>
    keyword && specifier ? { keyword, clause, specifier } : [],
  );
}

/** The names that an import gives to its module. */
export const namesIn = ({ clause }: Import): string[] => clause.match(/[\w$]+(?=\s*(,|\}|$))/g) ?? [];

/** The source of a pattern for any of these names, as a whole word and not as a property. */
export const anyName = (names: Iterable<string>): string =>
  `(?<![\\w$.])(?:${[...names].join('|').replaceAll('$', '\\$')})(?![\\w$])`;
