// Some things only the browser knows. To ask it, a rule that sets a property of ours is added and, within the
// same task, removed, so nothing is painted and no observer hears of it.

const PROBE = '--tweaklens-probe';
let probes = 0;
const registered = new WeakSet<Document>();

export type Tree = Document | ShadowRoot;

/** @param add Adds a rule with `mark` as its block, and returns a function that removes it. */
function isMarked(element: Element, add: (mark: string, view: typeof globalThis) => () => void): boolean {
  const { ownerDocument } = element;
  const view = ownerDocument.defaultView;
  if (!view) throw new Error('its document is not shown');
  if (!registered.has(ownerDocument)) {
    try {
      view.CSS.registerProperty({ name: PROBE, syntax: '*', inherits: false });
    } catch (error) {
      // Another copy of the package has done it.
      if ((error as Error).name !== 'InvalidModificationError') throw error;
    }
    registered.add(ownerDocument);
  }
  // Each has its own value, since a browser may keep an earlier one in a style that it sees no need to renew.
  const value = String(++probes);
  const remove = add(`{ ${PROBE}: ${value} }`, view);
  try {
    return view.getComputedStyle(element).getPropertyValue(PROBE) === value;
  } finally {
    remove();
  }
}

/** Whether a rule of `tree` with this selector, inside these container queries, styles the element. */
export function reaches(element: Element, tree: Tree, selector: string, containers: string[] = []): boolean {
  return isMarked(element, (mark, view) => {
    const sheet = new view.CSSStyleSheet();
    sheet.insertRule(containers.reduce((rule, query) => `@container ${query} { ${rule} }`, selector + mark));
    tree.adoptedStyleSheets.push(sheet);
    return () => tree.adoptedStyleSheets.pop();
  });
}

/** Whether a document uses one of its titled or alternate sheets. Chrome's `disabled` does not tell. */
export function isChosen(sheet: CSSStyleSheet, document: Document): boolean {
  return isMarked(document.documentElement, (mark) => {
    const index = sheet.insertRule(`:root ${mark}`, sheet.cssRules.length);
    return () => sheet.deleteRule(index);
  });
}
