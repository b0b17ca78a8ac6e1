import { attempt } from '../../base/errors.js';
import { CSS_URL, fetchSheet, inlineCssUrls } from './resources.js';

const plain = (family: string): string =>
  family
    .trim()
    .replace(/^["']|["']$/g, '')
    .toLowerCase();

export const familiesIn = (fontFamily: string): string[] => fontFamily.split(',').map(plain);

export function loadedFaces(page: Document): FontFace[] {
  const faces: FontFace[] = [];
  page.fonts.forEach((face) => face.status === 'loaded' && faces.push(face));
  return faces;
}

interface FaceRule {
  style: Pick<CSSStyleDeclaration, 'getPropertyValue' | 'cssText'>;
  base: string;
}

async function faceRulesOf(sheet: CSSStyleSheet, page: string): Promise<FaceRule[]> {
  const base = sheet.href ?? page;
  const rules = attempt(() => sheet.cssRules) ?? (await fetchSheet(base))?.cssRules ?? [];
  const found: FaceRule[] = [];
  const waiting = Array.from(rules);
  for (const rule of waiting) {
    const { styleSheet, cssRules, style } = rule as Partial<
      CSSImportRule & CSSGroupingRule & CSSFontFaceRule
    >;
    if (styleSheet) found.push(...(await faceRulesOf(styleSheet, base)));
    else if (rule.type === CSSRule.FONT_FACE_RULE && style) found.push({ style, base });
    else if (cssRules && !style) waiting.push(...Array.from(cssRules));
  }
  return found;
}

function declares({ style }: FaceRule, face: FontFace): boolean {
  const read = (name: string, fallback: string): string => style.getPropertyValue(name) || fallback;
  return (
    plain(read('font-family', '')) === plain(face.family) &&
    read('font-weight', 'normal') === face.weight &&
    read('font-style', 'normal') === face.style &&
    read('unicode-range', face.unicodeRange) === face.unicodeRange
  );
}

/** `@font-face` rules that carry the loaded fonts among `used`, and the families that cannot be carried. */
export async function embedFonts(
  page: Document,
  used: ReadonlySet<string>,
): Promise<{ css: string; missing: Set<string> }> {
  const missing = new Set<string>();
  const faces = loadedFaces(page).filter(({ family }) => used.has(plain(family)));
  if (!faces.length) return { css: '', missing };

  const sheets = [...page.styleSheets, ...page.adoptedStyleSheets];
  const rules = (await Promise.all(sheets.map((sheet) => faceRulesOf(sheet, page.baseURI)))).flat();
  const embed = async (face: FontFace): Promise<string> => {
    const rule = rules.findLast((candidate) => declares(candidate, face));
    const sources = rule?.style.getPropertyValue('src') ?? '';
    const urls = sources.match(CSS_URL) ?? [];
    const best =
      urls.find((url) => /\.woff2/.test(url)) ?? urls.find((url) => !/\.eot|\.svg/.test(url)) ?? sources;
    const source = rule && (await inlineCssUrls(best, rule.base));
    if (!source) missing.add(plain(face.family));
    return source ? `@font-face{${rule.style.cssText}src:${source}}` : '';
  };
  return { css: (await Promise.all(faces.map(embed))).join(''), missing };
}
