/** None of these can load a URL, or move text out of its line. */
const ALLOWED = /^(color|background-color|font-(weight|style)|text-decoration-line|border-[a-z-]+-radius)$/;
const BOUNDED = /^(padding-(left|right)|font-size)$/;
const PLAIN_GRADIENT = /^linear-gradient\(([\w\s,.%#-]|rgba?\([\d\s,.]+\))+\)$/;

/** What is safe to show of the CSS that a page gave with `%c`. */
export function safeStyles(css: string): Record<string, string> {
  // An element that is not on the page loads nothing.
  const { style } = document.createElement('span');
  style.cssText = css;
  const safe: Record<string, string> = {};
  for (const property of Array.from(style)) {
    const value = style.getPropertyValue(property);
    if (ALLOWED.test(property) || (property === 'background-image' && PLAIN_GRADIENT.test(value)))
      safe[property] = value;
    else if (BOUNDED.test(property)) safe[property] = `min(${value}, 2em)`;
  }
  return safe;
}
