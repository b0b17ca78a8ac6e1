import { deepActiveElement } from '../../../page/focus.js';
import { isFrame, isInPage } from '../../../page/page-tree.js';
import { isTouchFirst } from '../../../page/screen.js';
import { type Change, EVENT, SOURCE, type Tell, type View } from './changes.js';
import type { Recorder } from './load-recorder.js';
import { masked } from './masked.js';

/** What changes with no mutation, and so has to be looked at: values, the focus, popovers and adopted sheets. */
export class PageState {
  private readonly fields = new Map<HTMLInputElement, string>();
  private readonly popovers = new Set<Element>();
  private readonly roots = new Map<Document | ShadowRoot, CSSStyleSheet[]>();
  private view = '';

  constructor(
    private readonly ids: Recorder['mirror'],
    private readonly tell: Tell,
  ) {}

  meet(element: Element): void {
    if (element.matches('input:not([type=file i]), textarea, select'))
      this.fields.set(element as HTMLInputElement, '');
    if (element.hasAttribute('popover')) this.popovers.add(element);
    for (const root of [element.ownerDocument, element.shadowRoot])
      if (root && !this.roots.has(root)) this.roots.set(root, [...root.adoptedStyleSheets]);
  }

  look(): void {
    for (const known of [this.fields, this.popovers, this.roots] as Set<Node>[])
      for (const node of known.keys())
        if (!isInPage((node as Document).documentElement ?? node)) known.delete(node);
    this.lookAtFields();
    this.lookAtSheets();
    this.lookAtView();
  }

  private lookAtFields(): void {
    for (const [field, last] of this.fields) {
      const now = `${field.checked} ${field.value}`;
      if (now === last) continue;
      this.fields.set(field, now);
      const value = masked(field, field.value);
      this.tell({ kind: 'field', id: this.ids.getId(field), value, isChecked: field.checked });
    }
  }

  /** rrweb hears of an assignment, and not of a `push`, nor of the last sheet going. */
  private lookAtSheets(): void {
    for (const [root, last] of this.roots) {
      const now = [...root.adoptedStyleSheets];
      if (now.length === last.length && now.every((sheet, at) => sheet === last[at])) continue;
      this.roots.set(root, now);
      const data = {
        source: SOURCE.adopted,
        id: this.ids.getId('host' in root ? root.host : root),
        styleIds: [],
      };
      if (now.length) root.adoptedStyleSheets = now;
      else this.tell({ kind: 'tree', event: { type: EVENT.change, data } });
    }
  }

  private lookAtView(): void {
    let focused = deepActiveElement();
    while (focused && isFrame(focused) && focused.contentDocument)
      focused = deepActiveElement(focused.contentDocument);
    const view: View = {
      width: innerWidth,
      height: innerHeight,
      scrollX,
      scrollY,
      isDark: matchMedia('(prefers-color-scheme: dark)').matches,
      isTouch: isTouchFirst(),
      focused: this.ids.getId(focused),
      popovers: [...this.popovers]
        .filter((popover) => popover.matches(':popover-open'))
        .map((popover) => this.ids.getId(popover)),
    };
    const [last, change] = [this.view, { kind: 'view', view } satisfies Change];
    this.view = JSON.stringify(view);
    if (this.view !== last) this.tell(change);
  }
}
