const WORD =
  /^(transparent|currentcolor|[a-z]*(blue|gr[ae]y|green|red|white|yellow|pink|purple|violet|brown|orange|cyan|magenta|salmon|coral|khaki|orchid|turquoise|goldenrod|aquamarine|cream|rose)|aqua|azure|beige|bisque|black|blanchedalmond|burlywood|chartreuse|chocolate|cornsilk|crimson|firebrick|fuchsia|gainsboro|gold|honeydew|indigo|ivory|lavender(blush)?|lemonchiffon|lime|linen|maroon|moccasin|navy|oldlace|olive(drab)?|papayawhip|peachpuff|peru|plum|seashell|sienna|silver|snow|tan|teal|thistle|tomato|wheat|whitesmoke)$/;

/** Without a CSS engine (Node, jsdom), a function needs three components and a word needs a color's ending. */
export function guessIsColor(text: string): boolean {
  return text.includes('(') ? text.startsWith('light') || text.split(/[\s,/]+/).length > 2 : WORD.test(text);
}
