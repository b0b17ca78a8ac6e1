import { lineageOf } from '../page-tree.js';
import { familiesIn, loadedFaces } from './fonts.js';
import { type PageSheets, selectAll } from './page-sheets.js';
import { type Styles, toCssText } from './style-copier.js';

const OF_THE_FONT = /^(font-|text-rendering|letter-spacing|word-spacing|-webkit-(locale|font-smoothing))/;
const FIXED_SIZE = /\d(px|pt|rem|v\w+)\b|var\(/;

/**
 * On a dense screen Chromium stops hinting system fonts, which also changes their widths and baseline. An image knows nothing
 * of the screen, so it has to be told. But a font stays hinted if its first use came just after an SVG image was
 * laid out, as happens under container queries. So each font is measured.
 * Returns what tells the copy of an element, by adding to its `styles`.
 */
export function textRendering(
  page: Document,
  sheets: PageSheets,
  bench: ShadowRoot,
): (element: Element, own: Styles, styles: Styles) => void {
  if (devicePixelRatio < 1.5) return () => undefined;
  const webFonts = loadedFaces(page).flatMap(({ family }) => familiesIn(family));
  const hasFixedSize = fixedSizes(sheets);
  const standard = getComputedStyle(bench.host).fontFamily;
  const measured = new Map<string, Hinting>();
  return (element, own, styles) => {
    if (webFonts.includes(familiesIn(own.get('font-family') ?? '')[0] ?? ''))
      return void styles.set('text-rendering', own.get('text-rendering') ?? 'auto');
    // The default family, once it is named, is another font too.
    const said = [...own].filter(
      ([name, value]) => OF_THE_FONT.test(name) && (name !== 'font-family' || value !== standard),
    );
    const font = toCssText(new Map(said));
    const size = parseFloat(own.get('font-size') ?? '');
    const share = size === 16 && own.get('font-family') !== 'monospace' ? 'medium' : `${size / 16}em`;
    const hinting = measured.get(font) ?? measure(font, share, bench);
    measured.set(font, hinting);
    const { fixed, relative } = hinting;
    const isRelative = fixed !== relative && !hasFixedSize(element);
    styles.set('text-rendering', (isRelative ? relative : fixed) ? 'auto' : 'geometricPrecision');
    // The workbench is in the page, and has to lay the copy out in the page's own font.
    if (isRelative && share === 'medium') styles.set('font-size', share);
  };
}

/** A size in pixels, and the same size as a share of the default, are two fonts to the browser. */
interface Hinting {
  fixed: boolean;
  relative: boolean;
}

function measure(font: string, share: string, bench: ShadowRoot): Hinting {
  const lines = ['text-rendering:geometricPrecision', '', `font-size:${share}`].map((more) => {
    const line = bench.appendChild(document.createElement('div'));
    line.style.cssText = `position:absolute;top:0;left:0;white-space:pre;${font}${more}`;
    line.append('Hinting moves this');
    line.appendChild(document.createElement('span')).style.display = 'inline-block';
    return line;
  });
  // An empty box sits on the baseline, where the text ends.
  const [unhinted, fixed, relative] = lines.map((line) => {
    const { x, y } = line.firstElementChild?.getBoundingClientRect() ?? {};
    return [x, y].join();
  });
  for (const line of lines) line.remove();
  return { fixed: fixed !== unhinted, relative: relative !== unhinted };
}

/** Returns what tells whether an element's font size comes from a length, its own or an ancestor's. */
function fixedSizes(sheets: PageSheets): (element: Element) => boolean {
  const isFixed = ({ style }: Partial<ElementCSSInlineStyle>): boolean =>
    FIXED_SIZE.test(style?.fontSize ?? '');
  let sized: Set<Element> | undefined;
  return (element) => {
    sized ??= new Set(
      [...sheets].flatMap(([tree, { blocks }]) =>
        blocks.filter(isFixed).flatMap(({ selector }) => selectAll(tree, selector)),
      ),
    );
    return lineageOf(element).some((one) => sized?.has(one) || isFixed(one as HTMLElement));
  };
}
