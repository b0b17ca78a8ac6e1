import { identityOf } from '../../base/identity.js';
import { nameOf } from '../../page/element-name.js';
import { isInPage } from '../../page/page-tree.js';
import { declarationProblem, rememberStyle, type Styled } from './inline-style.js';
import { INSIDE, selectorPath } from './selector.js';

export type EditKind = 'style' | 'attribute' | 'text' | 'property';

/** One thing changed on one element. It holds the element weakly, and outlives it. */
export interface PageEdit {
  readonly kind: EditKind;
  readonly name: string;
  /** `null` is an attribute that is not there. */
  readonly before: string | null;
  after: string | null;
  readonly element: WeakRef<Element>;
  readonly elementId: number;
  readonly elementName: string;
  readonly selectors: string[];
  readonly restore: (element: Element) => void;
}

type Change = Pick<PageEdit, 'kind' | 'name' | 'before' | 'after' | 'restore'>;

// Each `restore` is made outside the class, where it can close over no element.
const putAttribute = (name: string, value: string | null) => (element: Element) => {
  if (value === null) element.removeAttribute(name);
  // A strict CSP refuses the attribute, and allows the style object.
  else if (name === 'style') (element as Styled).style.cssText = value;
  else element.setAttribute(name, value);
};
const putText = (node: WeakRef<Text>, data: string) => () => node.deref()?.replaceData(0, 2 ** 32 - 1, data);
const putProperty = (name: string, value: unknown) => (element: Element) => Reflect.set(element, name, value);
/** What an edit of a text node is found by. */
export const textName = (node: Text): string => String(identityOf(node));
const asText = (value: unknown): string => (typeof value === 'object' && value ? '(object)' : String(value));

/** The edits made to the page, in order. Each setter throws, with the cause, if the browser refuses. */
export class PageEdits {
  all: readonly PageEdit[] = [];

  find(element: Element, kind: EditKind, name: string): PageEdit | undefined {
    return this.of(element).find((edit) => edit.kind === kind && edit.name === name);
  }

  of(element: Element): PageEdit[] {
    return this.all.filter(({ elementId }) => elementId === identityOf(element));
  }

  /** @param shown The value that the user was shown, which counts as no edit. */
  setStyle(element: Element, property: string, value: string, shown: string): void {
    const problem = declarationProblem(property, value);
    if (problem) throw new Error(problem);
    const restore = rememberStyle(element as Styled, property) as PageEdit['restore'];
    // Important, or an important rule of the page's would make the edit do nothing.
    const apply = (): void => (element as Styled).style.setProperty(property, value, 'important');
    this.record(element, { kind: 'style', name: property, before: shown, after: value, restore }, apply);
  }

  setAttribute(element: Element, name: string, value: string | null): void {
    const before = element.getAttribute(name);
    const restore = putAttribute(name, before);
    const change: Change = { kind: 'attribute', name, before, after: value, restore };
    this.record(element, change, () => putAttribute(name, value)(element));
  }

  /** The node is changed and not replaced, since frameworks hold on to it. */
  setText(element: Element, node: Text, text: string): void {
    const restore = putText(new WeakRef(node), node.data);
    const change: Change = { kind: 'text', name: textName(node), before: node.data, after: text, restore };
    this.record(element, change, () => (node.data = text));
  }

  setProperty(element: Element, name: string, value: unknown): void {
    const before: unknown = Reflect.get(element, name);
    const restore = putProperty(name, before);
    const change: Change = { kind: 'property', name, before: asText(before), after: asText(value), restore };
    this.record(element, change, () => {
      if (!Reflect.set(element, name, value)) throw new Error(`${name} is read-only.`);
    });
  }

  undo(edit: PageEdit | undefined): void {
    if (!edit) return;
    this.all = this.all.filter((other) => other !== edit);
    const element = edit.element.deref();
    if (!element) return;
    edit.restore(element);
    // Putting back a shorthand also overwrites the edits of its longhands.
    for (const { kind, name, after } of edit.kind === 'style' ? this.of(element) : []) {
      if (kind === 'style') (element as Styled).style.setProperty(name, after, 'important');
    }
  }

  /** The style edits as CSS rules. */
  toCss(): string {
    const rules = new Map<number, PageEdit[]>();
    for (const edit of this.all.filter(({ kind }) => kind === 'style')) {
      rules.set(edit.elementId, [...(rules.get(edit.elementId) ?? []), edit]);
    }
    return [...rules.values()].map(writeRule).join('\n');
  }

  private record(element: Element, change: Change, apply: () => unknown): void {
    const known = this.find(element, change.kind, change.name);
    // The selector is the element's before its first edit, which is the one that the source has.
    const selectors = this.of(element)[0]?.selectors ?? selectorPath(element);
    const elementName = nameOf(element);
    apply();
    const edit = known ?? {
      ...change,
      selectors,
      elementName,
      element: new WeakRef(element),
      elementId: identityOf(element),
    };
    edit.after = change.after;
    this.all = known ? [...this.all] : [...this.all, edit];
    if (edit.after === edit.before) this.undo(edit);
  }
}

function writeRule(edits: PageEdit[]): string {
  const selectors = edits[0]?.selectors ?? [];
  const where = selectors.length > 1 ? `/* Inside ${selectors.slice(0, -1).join(INSIDE)} */\n` : '';
  return `${where}${selectors.at(-1)} {\n${edits.map(({ name, after }) => `  ${CSS.escape(name)}: ${after};\n`).join('')}}\n`;
}

export function isOrphan({ element }: PageEdit): boolean {
  const target = element.deref();
  return !target || !isInPage(target);
}

/** Such as `font-size: 14px → 15px`. */
export function summarize({ kind, name, before, after }: PageEdit): string {
  const show = (value: string | null): string => {
    if (value === null) return '(none)';
    return kind === 'style' || kind === 'property' ? value : JSON.stringify(value.trim());
  };
  return `${kind === 'text' ? 'text' : name}: ${show(before)} → ${show(after)}`;
}
