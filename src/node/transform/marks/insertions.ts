export interface Insertion {
  at: number;
  /** It has no line break. */
  text: string;
}

export interface InsertionMap {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** A number as source maps write it. */
function vlq(number: number): string {
  let rest = number < 0 ? 1 - 2 * number : 2 * number;
  let text = '';
  for (; rest > 31; rest >>>= 5) text += DIGITS.charAt((rest & 31) | 32);
  return text + DIGITS.charAt(rest);
}

/** Code with texts put into its lines. Every file of an app gets one at a cold start, for which MagicString is too slow. */
export class Insertions {
  constructor(
    private readonly code: string,
    private readonly added: Insertion[],
  ) {
    added.sort((a, b) => a.at - b.at);
  }

  toString(): string {
    let text = '';
    let done = 0;
    for (const insertion of this.added) {
      text += this.code.slice(done, insertion.at) + insertion.text;
      done = insertion.at;
    }
    return text + this.code.slice(done);
  }

  /** A source map that knows the place of each word and sign. */
  mapTo(file: string): InsertionMap {
    const { code, added } = this;
    const token = /\w+|\S|\n/g;
    /** A segment says how far it is from the one before: in the new line, and in the old text. */
    const last = { at: 0, column: 0, linesAgo: 0, isInLine: false };
    let [mappings, lineStart, next] = ['', 0, 0];
    for (let found = token.exec(code); found; found = token.exec(code)) {
      const at = found.index;
      let step = at - last.at;
      for (; (added[next]?.at ?? Infinity) <= at; next++) step += added[next]?.text.length ?? 0;
      if (found[0] === '\n') {
        mappings += ';';
        last.at = lineStart = at + 1;
        last.linesAgo++;
        last.isInLine = false;
        continue;
      }
      const column = at - lineStart;
      mappings += `${last.isInLine ? ',' : ''}${vlq(step)}A${vlq(last.linesAgo)}${vlq(column - last.column)}`;
      last.at = at;
      last.column = column;
      last.linesAgo = 0;
      last.isInLine = true;
    }
    return { version: 3, file, sources: [file], sourcesContent: [code], names: [], mappings };
  }
}
