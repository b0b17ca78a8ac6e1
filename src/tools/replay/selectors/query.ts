// What each kind of selector matches. It follows Puppeteer, which Chrome's Recorder plays with.
import { isOverlay } from '../../../page/page-tree.js';
import { isSelect, isTextField } from '../fields.js';
import type { Selector } from '../flow.js';
import { accessibleNameOf, mayHaveRole, roleOf, squeezed } from './names.js';

type Scope = Document | ShadowRoot | Element;

export function isShown(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  if (display === 'contents') return [...element.children].some(isShown) || !!element.textContent?.trim();
  // This also knows of a closed `<details>`.
  return visibility === 'visible' && (element.checkVisibility?.() ?? element.getClientRects().length > 0);
}

/** All that matches, in open shadow roots too. */
function pierce(scope: Scope, css: string): Element[] {
  const inner = [...scope.querySelectorAll('*')].flatMap((host) =>
    host.shadowRoot && !isOverlay(host) ? pierce(host.shadowRoot, css) : [],
  );
  return [...scope.querySelectorAll(css), ...inner];
}

function byAria(scope: Scope, text: string): Element[] {
  const asked: Record<string, string> = {};
  const bare = text.replace(
    /\[\s*(name|role)\s*=\s*(["'])(.*?)\2\s*\]/g,
    (_, key: string, _q, value: string) => {
      asked[key] = value;
      return '';
    },
  );
  const name = squeezed(asked.name ?? bare).toLowerCase();
  const role = asked.role === 'img' ? 'image' : asked.role;
  const found = pierce(scope, (role && mayHaveRole(role)) ?? '*:not(script,style,head *)').filter(
    (element) => {
      if (role && (roleOf(element) ?? 'generic') !== role) return false;
      if (!name) return true;
      // A name costs far more than a look at the text, and what holds much more text is not named by it.
      const isLabelled = element.matches(
        '[aria-label],[aria-labelledby],[title],select,textarea,table,fieldset',
      );
      if (!isLabelled && (element.textContent?.length ?? 0) > name.length * 4 + 2000) return false;
      // Chrome's names follow `text-transform`.
      return isShown(element) && accessibleNameOf(element).toLowerCase() === name;
    },
  );
  const exact = found.filter((element) => accessibleNameOf(element) === squeezed(asked.name ?? bare));
  const best = exact.length ? exact : found;
  // With no role, a cell has the name of the button in it, and a label that of its field.
  return role
    ? best
    : best.filter((outer) => !best.some((inner) => inner !== outer && outer.contains(inner)));
}

/** The innermost elements that hold the text. Those that hold nothing else come first. */
function byText(scope: Scope, text: string): Element[] {
  const wanted = squeezed(text);
  const [exact, partial]: [Element[], Element[]] = [[], []];
  const read = (node: Node): string => {
    if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? '';
    const element = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : undefined;
    if (element && (isOverlay(element) || /^(head|script|style)$/.test(element.localName))) return '';
    const before = exact.length + partial.length;
    const isField =
      element &&
      (isTextField(element) || isSelect(element) || element.matches('input[type=submit],input[type=button]'));
    const nodes = [...node.childNodes, ...(element?.shadowRoot?.childNodes ?? [])];
    const full = isField ? (element as HTMLInputElement).value : nodes.map(read).join('');
    if (element && exact.length + partial.length === before && squeezed(full).includes(wanted))
      (squeezed(full) === wanted ? exact : partial).push(element);
    return full;
  };
  read(scope);
  return [...exact, ...partial];
}

function byXPath(scope: Scope, path: string): Element[] {
  const document = scope.ownerDocument ?? scope;
  // A shadow root cannot be where a path starts.
  const from = 'host' in scope && scope.nodeType !== Node.ELEMENT_NODE ? scope.firstElementChild : scope;
  if (!from) return [];
  const found = document.evaluate(path, from, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
  return Array.from({ length: found.snapshotLength }, (_, index) => found.snapshotItem(index)).flatMap(
    (node) => (node?.nodeType === Node.ELEMENT_NODE ? (node as Element) : (node?.parentElement ?? [])),
  );
}

const KINDS = new Map([
  ['aria', byAria],
  ['text', byText],
  ['xpath', byXPath],
  ['pierce', pierce],
]);

function queryPart(scope: Scope, part: string): Element[] {
  const [, kind = '', rest = ''] = /^(\w+)\/([^]*)$/.exec(part) ?? [];
  return KINDS.get(kind)?.(scope, rest) ?? [...scope.querySelectorAll(part)];
}

/** All that a selector matches, without the overlay. Throws if it is not a selector. */
export function queryAll(document: Document, selector: Selector): Element[] {
  let found: Element[] | undefined;
  for (const part of [selector].flat()) {
    const inside = (outer: Element): Element[] => {
      const shadowed = outer.shadowRoot ? queryPart(outer.shadowRoot, part) : [];
      return shadowed.length ? shadowed : queryPart(outer, part);
    };
    const matches = found ? found.flatMap(inside) : queryPart(document, part);
    found = [...new Set(matches)].filter((element) => !isOverlay(element));
  }
  return found ?? [];
}
