import { identityOf } from '../../base/identity.js';
import { nameOf } from '../../page/element-name.js';
import { isInPage } from '../../page/page-tree.js';
import { selectorPath } from './selector.js';

export type EditKind = 'attribute' | 'property';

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
  else if (name === 'style') (element as HTMLElement).style.cssText = value;
  else element.setAttribute(name, value);
};
const putProperty = (name: string, value: unknown) => (element: Element) => Reflect.set(element, name, value);
const asText = (value: unknown): string => (typeof value === 'object' && value ? '(object)' : String(value));

/** The edits of attributes and properties, which last until a reload. Each setter throws, with the cause, if the browser refuses. */
export class PageEdits {
  all: readonly PageEdit[] = [];

  find(element: Element, kind: EditKind, name: string): PageEdit | undefined {
    return this.of(element).find((edit) => edit.kind === kind && edit.name === name);
  }

  of(element: Element): PageEdit[] {
    return this.all.filter(({ elementId }) => elementId === identityOf(element));
  }

  setAttribute(element: Element, name: string, value: string | null): void {
    const before = element.getAttribute(name);
    const restore = putAttribute(name, before);
    const change: Change = { kind: 'attribute', name, before, after: value, restore };
    this.record(element, change, () => putAttribute(name, value)(element));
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
    if (element) edit.restore(element);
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

export function isOrphan({ element }: PageEdit): boolean {
  const target = element.deref();
  return !target || !isInPage(target);
}

/** Such as `title: "Now" → "Later"`. */
export function summarize({ kind, name, before, after }: PageEdit): string {
  const show = (value: string | null): string => {
    if (value === null) return '(none)';
    return kind === 'property' ? value : JSON.stringify(value.trim());
  };
  return `${name}: ${show(before)} → ${show(after)}`;
}
