const SIGNS: [RegExp, string][] = [
  [/\p{Cf}/gu, ''],
  [/\s+/g, ' '],
  [/[−‐‑‒–ー]/g, '-'],
  [/[،、]/g, ','],
  [/。/g, '.'],
  [/٪/g, '%'],
  [/[‘’ʼ]/g, "'"],
  [/[“”]/g, '"'],
];

/** Unicode keeps each script's digits in order from zero, and some scripts back to back. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Text with the digits, signs and spaces of any script or keyboard as their ASCII twins. */
export function plainText(text: string): string {
  // Normalizing more than the full-width forms would turn 2² into 22.
  const narrow = text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')).replace(/\p{Nd}/gu, asciiDigit);
  return SIGNS.reduce((plain, [sign, twin]) => plain.replace(sign, twin), narrow).trim();
}

const COMMENT = /\/\*.*?\*\/|(?<=[ ;,])\/\/(?! ?\d).*/g;
const ENDING = /( ?! ?(important|default))? ?[;,]?$/i;
/** `color:`, `"size":`, `--gap:`, `const gap: number =` or a spreadsheet's `=`. */
const NAME = /^(?:(?:[a-z_$@][\w$. :-]*?[\w$]|[a-z])? ?=|["']?[a-z_$@-][\w$.-]*["']? ?:) ?/i;

/** A value without the code that was copied along with it: its name, quotes, `!important`, `;` and comments. */
export function bareValue(text: string): string {
  return plainText(text)
    .replace(COMMENT, '')
    .trim()
    .replace(ENDING, '')
    .replace(NAME, '')
    .replace(/^(["'`])(.*)\1$/, '$2')
    .trim();
}
