import valueParser from 'postcss-value-parser';

/** A piece of a value, outside any brackets. A comma or a slash is a `div`. */
export interface Word {
  type: string;
  text: string;
  start: number;
  end: number;
}

/** Strings, escapes and bare addresses, in which a comment's signs mean nothing. */
export const QUOTED = /\\[^]|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\burl\((?!\s*["'$@])[^()\s"']*\)/gi;
const BLOCK_COMMENT = new RegExp(`${QUOTED.source}|(/\\*[^]*?\\*/)`, 'gi');
const ANY_COMMENT = new RegExp(`${QUOTED.source}|(/\\*[^]*?\\*/|//.*)`, 'gi');

export const isPreprocessed = (language: string): boolean => /^(s[ac]ss|less)$/.test(language);

/** The text with spaces in the place of its comments, so that every offset stays. */
export function withoutComments(text: string, language = 'scss'): string {
  return text.replace(isPreprocessed(language) ? ANY_COMMENT : BLOCK_COMMENT, (all, comment?: string) =>
    comment ? all.replace(/[^\r\n]/g, ' ') : all,
  );
}

/** The comments of a value, each with the white space after it. */
export function commentsIn(value: string): string {
  return [...value.matchAll(ANY_COMMENT)]
    .map(({ 1: comment, index }) =>
      comment ? comment + /^\s*/.exec(value.slice(index + comment.length))?.[0] : '',
    )
    .join('');
}

export function wordsOf(value: string): Word[] {
  return valueParser(withoutComments(value)).nodes.flatMap((node) => {
    if (node.type === 'space') return [];
    const start = node.sourceIndex + (node.type === 'div' ? node.before.length : 0);
    const end = node.type === 'div' ? start + 1 : node.sourceEndIndex;
    return { type: node.type, text: value.slice(start, end), start, end };
  });
}

/** The value with each word replaced, and all that lies between them as it was. */
export function mapWords(value: string, change: (word: Word, index: number) => string): string {
  let [text, from] = ['', 0];
  wordsOf(value).forEach((word, index) => {
    text += value.slice(from, word.start) + change(word, index);
    from = word.end;
  });
  return text + value.slice(from);
}
