// A browser gives no computed style for a slider's thumb, a progress bar's fill and the like. So the page's own
// rules for them go into the copy, where the browser cascades them again.
import { isElement, walk } from '../page-tree.js';
import { isNearView } from './flat-tree.js';
import { inlineCssUrls } from './resources.js';
import { type PageSheets, type PlacedRule, readSheets, selectAll, type SheetRules } from './sheet-rules.js';
import { customPropertiesIn, toCssText } from './style-copier.js';

const FIELDS = 'input,select,textarea,progress,meter';
/** Their look is mostly that of their parts. */
const MADE_OF_PARTS =
  'progress,meter,input:is([type=range],[type=color],[type=file],[type^=date],[type=time],[type=month],[type=week])';
const PART =
  /::(-(webkit|moz)-(?!scrollbar|resizer|input-placeholder|placeholder)|file-selector-button|picker-icon|first-l|details-content)/;

/** The rules for one element's parts, written for the class `mark`. */
export interface Parts {
  mark: string;
  css: string;
  /** False if some rule could not be carried over. */
  isWhole: boolean;
}

interface Match extends PlacedRule {
  /** The selector up to the pseudo-element, and from it on. */
  subject: string;
  part: string;
}

/** The sheets of a page, and of the shadow roots in view. One from another origin is fetched only for a control. */
export async function sheetsInView(page: Document): Promise<PageSheets> {
  const roots: (Document | ShadowRoot)[] = [page];
  for (const [node] of walk(page.documentElement)) {
    if (!isElement(node) && node.ownerDocument === page && [node.host, ...node.children].some(isNearView))
      roots.push(node);
  }
  const read = async (root: Document | ShadowRoot) =>
    [root, await readSheets(root, select(root, MADE_OF_PARTS).length > 0)] as const;
  return new Map(await Promise.all(roots.map(read)));
}

export async function partsIn(page: PageSheets): Promise<Map<Element, Parts>> {
  const parts = new Map<Element, Parts>();
  for (const [root, sheets] of page) {
    const controls = select(root, MADE_OF_PARTS);
    const matches = new Map(controls.map((control): [Element, Match[]] => [control, []]));
    for (const match of sheets.rules.flatMap(partSelectorsOf)) {
      const only = /^::(first|details)/.test(match.part) ? '' : `:is(${FIELDS})`;
      for (const element of select(root, match.subject + only))
        matches.set(element, [...(matches.get(element) ?? []), match]);
    }
    for (const [element, own] of matches)
      parts.set(element, await rewrite(element, `c${parts.size}`, own, sheets));
  }
  return parts;
}

function select(root: ParentNode, selector: string): Element[] {
  return selectAll(root, selector).filter(isNearView);
}

function partSelectorsOf(placed: PlacedRule): Match[] {
  if (!PART.test(placed.selector)) return [];
  return splitList(placed.selector).flatMap((selector) => {
    const at = selector.search(PART);
    const subject = selector.slice(0, at).replace(/(^|[\s>+~])$/, '$1*');
    return at < 0 ? [] : [{ ...placed, subject, part: selector.slice(at) }];
  });
}

function splitList(selectors: string): string[] {
  const list: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of `${selectors},`.matchAll(/\\.|"(?:\\.|[^"])*"|[(),]/g)) {
    depth += Number(token === '(') - Number(token === ')');
    if (token !== ',' || depth) continue;
    list.push(selectors.slice(start, index).trim());
    start = index + 1;
  }
  return list;
}

async function rewrite(element: Element, mark: string, matches: Match[], sheets: SheetRules): Promise<Parts> {
  let isWhole = sheets.isWhole || !element.matches(MADE_OF_PARTS);
  const inlined = async (text: string, base: string): Promise<string> => {
    const whole = await inlineCssUrls(text, base);
    isWhole &&= whole !== undefined;
    return whole ?? '';
  };
  let css = '';
  for (const { rule, base, layer, subject, part, isDoubtful } of matches) {
    const { cssText } = (rule as CSSStyleRule).style;
    // A shorthand with var() reads as empty longhands once one of them has been set again.
    if (isDoubtful || /(^|; )(?!--|transition|animation)[\w-]+: ;/.test(cssText)) isWhole = false;
    // `:is(*, …)` always matches, and has the specificity of the page's selector.
    const text = `.${mark}:is(*,${subject})${part}{${await inlined(cssText, base)}}`;
    css += layer ? `@layer ${layer}{${text}}` : text;
  }
  const variables = await inlined(toCssText(customPropertiesIn(css, element)), element.baseURI);
  const order = Array.from(sheets.layers, (layer) => `@layer ${layer};`).join('');
  return { mark, css: css && `@layer ${mark}{${order}.${mark}{${variables}}${css}}`, isWhole };
}
