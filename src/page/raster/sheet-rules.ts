import { fetchAgain } from './resources.js';

/** A rule that applies now, with what its place in the stylesheets adds. */
export interface PlacedRule {
  rule: CSSRule;
  /** What its URLs are relative to. */
  base: string;
  /** The selector list that its declarations are for, with nesting resolved. */
  selector: string;
  /** The full name of its cascade layer, or '' for none. */
  layer: string;
  /** It is under `@container` or `@scope`, so it may not apply to all that its selector matches. */
  isDoubtful: boolean;
}

export interface SheetRules {
  rules: PlacedRule[];
  /** In cascade order. */
  layers: Set<string>;
  /** False if a sheet could not be read. */
  isWhole: boolean;
}

export type PageSheets = ReadonlyMap<Document | ShadowRoot, SheetRules>;

type AnyRule = Partial<
  CSSImportRule & CSSStyleRule & CSSLayerBlockRule & CSSLayerStatementRule & CSSSupportsRule
>;
type Place = Omit<PlacedRule, 'rule'>;

/** A sheet from another origin is closed to us, though a CDN or a font service lets it be fetched. */
async function rulesOf(sheet: CSSStyleSheet, mayFetch: boolean): Promise<CSSRuleList | undefined> {
  try {
    return sheet.cssRules;
  } catch {
    const text = mayFetch && sheet.href ? await (await fetchAgain(sheet.href))?.text() : undefined;
    if (text === undefined) return undefined;
    const copy = new CSSStyleSheet();
    copy.replaceSync(text);
    return copy.cssRules;
  }
}

/** The rules with declarations in a document's or a shadow root's stylesheets, in order. */
export async function readSheets(root: Document | ShadowRoot, mayFetch = true): Promise<SheetRules> {
  const found: SheetRules = { rules: [], layers: new Set(), isWhole: true };
  const view = (root.ownerDocument ?? root).defaultView ?? window;
  const applies = (media?: MediaList): boolean => !media?.length || view.matchMedia(media.mediaText).matches;
  const inLayer = (place: Place, name: string): Place => {
    const layer = [place.layer, name || `unnamed-${found.layers.size}`].filter(Boolean).join('.');
    found.layers.add(layer);
    return { ...place, layer };
  };

  const visit = (rule: CSSRule, outer: Place): void => {
    const { selectorText, style, cssRules, name, nameList, media, conditionText = '' } = rule as AnyRule;
    const kind = rule.constructor.name;
    if (!applies(media) || /Keyframes|StartingStyle|Page/.test(kind)) return;
    if (kind === 'CSSSupportsRule' && !CSS.supports(conditionText)) return;
    for (const declared of nameList ?? []) inLayer(outer, declared);
    const place = kind === 'CSSLayerBlockRule' ? inLayer(outer, name ?? '') : { ...outer };
    place.isDoubtful ||= /Container|Scope/.test(kind);
    if (selectorText)
      place.selector = selectorText.replace(/(?<!\\)&/g, () => `:is(${outer.selector || ':root'})`);
    if (style) found.rules.push({ ...place, rule });
    for (const inner of cssRules ?? []) visit(inner, place);
  };
  const visitSheet = async (sheet: CSSStyleSheet, outer: Place): Promise<void> => {
    if (sheet.disabled || !applies(sheet.media)) return;
    const place = { ...outer, base: sheet.href ?? outer.base };
    const rules = await rulesOf(sheet, mayFetch);
    found.isWhole &&= !!rules;
    for (const rule of rules ?? []) {
      const { styleSheet, layerName, media } = rule as AnyRule;
      if (!styleSheet) visit(rule, place);
      else if (applies(media))
        await visitSheet(styleSheet, typeof layerName === 'string' ? inLayer(place, layerName) : place);
    }
  };
  for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets])
    await visitSheet(sheet, { base: root.baseURI, selector: '', layer: '', isDoubtful: false });
  return found;
}

/** Nothing for a selector that only a stylesheet accepts, such as one nested in a pseudo-element's. */
export function selectAll(root: ParentNode, selector: string): Element[] {
  try {
    return Array.from(root.querySelectorAll(selector));
  } catch {
    return [];
  }
}
