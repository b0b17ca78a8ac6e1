const CANDIDATES = `block inline inline-block flex inline-flex grid inline-grid contents flow-root
  static relative absolute fixed sticky row row-reverse column column-reverse dense nowrap wrap wrap-reverse
  normal start flex-start left top center middle end flex-end right bottom justify stretch baseline
  space-between space-around space-evenly italic bold uppercase lowercase capitalize underline line-through
  pre pre-wrap pre-line balance pretty break-all break-word anywhere ellipsis visible hidden clip scroll
  solid dashed dotted double content-box border-box cover contain fill scale-down repeat no-repeat
  min-content max-content fit-content default pointer text move grab not-allowed disc circle square decimal
  multiply screen overlay auto none`.split(/\s+/);

const known = new Map<string, string[]>();

/** The common keywords that this browser takes for a property. None, if it takes any name, as `font-family` does. */
export function keywordsOf(property: string): string[] {
  const keywords =
    known.get(property) ??
    (CSS.supports(property, 'tl-any-name') ? [] : CANDIDATES.filter((word) => CSS.supports(property, word)));
  known.set(property, keywords);
  return keywords;
}
