import { attempt } from '../../base/errors.js';
import { Layer } from './layers.js';
import { isChosen, type Tree } from './probe.js';
import { SCOPE_ROOT, unnest } from './selectors.js';

/** An `@scope` rule. `start` is a selector list, or the root itself where the rule names none. */
export interface Scope {
  start: string | Element | undefined;
  end: string | undefined;
  outer: Scope | undefined;
}

/** What lies around a rule. */
interface Context {
  sheet: CSSStyleSheet;
  layer: Layer;
  /** With nesting resolved. */
  selector?: string;
  /** The queries on the link, style element or imports that bring the sheet in. */
  sheetMedia: string[];
  /** The queries of `@media` rules. */
  media: string[];
  containers: string[];
  scope?: Scope;
  isSupported: boolean;
  /** Whether it is supported, and all of its media queries hold now. */
  isInForce: boolean;
}

/** The declarations of a style rule, or those that follow a rule nested in it. */
export interface Block extends Context {
  selector: string;
  style: CSSStyleDeclaration;
  tree: Tree;
  /** Its place among the tree's blocks. */
  order: number;
}

export interface TreeStyles {
  blocks: Block[];
  /** The sheets whose rules are closed to scripts, or have not arrived. */
  unreadable: { href: string; isInForce: boolean }[];
  /** The `@property` rules that are in force. */
  registered: CSSPropertyRule[];
}

/**
 * Every block in the enabled sheets of a document or shadow root, whether or not its conditions hold now.
 * @param copies Readable copies of closed sheets, by URL.
 */
export function readBlocks(tree: Tree, copies?: ReadonlyMap<string, CSSStyleSheet | undefined>): TreeStyles {
  const { blocks, unreadable, registered }: TreeStyles = { blocks: [], unreadable: [], registered: [] };
  const document = tree.ownerDocument ?? tree;

  const queries = new Map<string, boolean>();
  const holds = (query: string): boolean => {
    if (!queries.has(query)) queries.set(query, !!document.defaultView?.matchMedia(query).matches);
    return !!queries.get(query);
  };

  const under = (outer: Context, key: 'media' | 'sheetMedia', { mediaText }: MediaList): Context =>
    mediaText
      ? {
          ...outer,
          [key]: [...outer[key], mediaText],
          isInForce: outer.isInForce && holds(mediaText),
        }
      : outer;
  const supporting = (outer: Context, condition: string | null): Context =>
    !condition || CSS.supports(condition) ? outer : { ...outer, isSupported: false, isInForce: false };
  const layered = (outer: Context, name: string | null): Context =>
    name === null ? outer : { ...outer, layer: outer.layer.enter(name, outer.isInForce) };

  // A page may have ten thousand rules, so these two do without spreads and iterators.
  function add({ style }: CSSStyleRule, selector: string, outer: Context): void {
    const { sheet, layer, sheetMedia, media, containers, scope, isSupported, isInForce } = outer;
    const order = blocks.length;
    blocks.push({
      sheet,
      layer,
      sheetMedia,
      media,
      containers,
      scope,
      isSupported,
      isInForce,
      selector,
      style,
      tree,
      order,
    });
  }

  function readRules(rules: CSSRuleList | undefined, context: Context): void {
    for (let at = 0, count = rules?.length ?? 0; at < count; at++)
      readRule(rules?.item(at) as CSSRule, context);
  }

  function readRule(rule: CSSRule, outer: Context): void {
    const { cssRules } = rule as Partial<CSSGroupingRule>;
    const readInner = (context: Context): void => readRules(cssRules, context);
    // By name, since a frame has classes of its own, and an older browser lacks some.
    switch (rule.constructor.name) {
      case 'CSSStyleRule': {
        const selector = unnest((rule as CSSStyleRule).selectorText, outer.selector);
        add(rule as CSSStyleRule, selector, outer);
        return cssRules?.length ? readInner({ ...outer, selector }) : undefined;
      }
      case 'CSSNestedDeclarations':
        return void (outer.selector && add(rule as CSSStyleRule, outer.selector, outer));
      case 'CSSMediaRule':
        return readInner(under(outer, 'media', (rule as CSSMediaRule).media));
      case 'CSSSupportsRule':
        return readInner(supporting(outer, (rule as CSSSupportsRule).conditionText));
      case 'CSSContainerRule':
        return readInner({
          ...outer,
          containers: [...outer.containers, (rule as CSSContainerRule).conditionText],
        });
      case 'CSSLayerBlockRule':
        return readInner(layered(outer, (rule as CSSLayerBlockRule).name));
      case 'CSSLayerStatementRule':
        return (rule as CSSLayerStatementRule).nameList.forEach((name) => layered(outer, name));
      case 'CSSPropertyRule':
        return void (outer.isInForce && registered.push(rule as CSSPropertyRule));
      case 'CSSScopeRule':
        return readInner({ ...outer, selector: SCOPE_ROOT, scope: scopeOf(rule as CSSScopeRule, outer) });
      case 'CSSImportRule': {
        const { styleSheet, media, supportsText, layerName, href } = rule as CSSImportRule;
        const context = layered(under(supporting(outer, supportsText), 'sheetMedia', media), layerName);
        if (styleSheet) readSheet({ ...context, sheet: styleSheet });
        else if (context.isSupported && !isImporting(outer.sheet, href))
          unreadable.push({ href, isInForce: context.isInForce });
      }
    }
  }

  function readSheet(context: Context): void {
    const { sheet, isInForce } = context;
    if (sheet.disabled) return;
    const rules = attempt(() => (copies?.get(sheet.href ?? '') ?? sheet).cssRules);
    if (!rules) return void unreadable.push({ href: sheet.href ?? '', isInForce });
    if (isInForce && isPassedOver(sheet, tree)) return;
    readRules(rules, context);
  }

  const outermost = {
    layer: new Layer(),
    sheetMedia: [],
    media: [],
    containers: [],
    isSupported: true,
    isInForce: true,
  };
  for (const sheet of [...tree.styleSheets, ...tree.adoptedStyleSheets])
    readSheet(under({ ...outermost, sheet }, 'sheetMedia', sheet.media));
  return { blocks, unreadable, registered };
}

/** Of a document's titled sheets, one set is used. A shadow tree knows no titles, and uses no alternate sheet. */
function isPassedOver(sheet: CSSStyleSheet, tree: Tree): boolean {
  const isAlternate = !!(sheet.ownerNode as Partial<HTMLLinkElement> | null)?.relList?.contains('alternate');
  if (tree.ownerDocument) return isAlternate;
  return !!sheet.ownerNode && (isAlternate || !!sheet.title) && !isChosen(sheet, tree);
}

/** An import of a sheet by itself, or by one that it imports, is left empty. */
function isImporting(sheet: CSSStyleSheet, href: string): boolean {
  if (!sheet.href || !URL.canParse(href, sheet.href)) return false;
  const target = new URL(href, sheet.href).href;
  for (let at: CSSStyleSheet | null = sheet; at; at = at.parentStyleSheet)
    if (at.href === target) return true;
  return false;
}

function scopeOf({ start, end }: CSSScopeRule, { selector, scope, sheet }: Context): Scope {
  let top = sheet;
  while (top.parentStyleSheet) top = top.parentStyleSheet;
  return {
    start: start ? unnest(start, selector) : (top.ownerNode?.parentElement ?? undefined),
    end: end ? unnest(end, SCOPE_ROOT) : undefined,
    outer: scope,
  };
}
