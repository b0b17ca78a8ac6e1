import { attempt } from '../../../base/errors.js';
import type { Tree } from '../../../page/cascade/probe.js';
import { isElement, isFrame, isInPage } from '../../../page/page-tree.js';
import { onRouteChange } from '../../../page/route-change.js';
import { MARK } from '../../../page/source/marks.js';
import { treesBelow } from './trees.js';

const WATCHED = {
  childList: true,
  subtree: true,
  characterData: true,
  attributeFilter: ['class', 'id', 'media', 'disabled', 'rel', 'href', MARK],
};

/** Tells of whatever may have brought or taken an edit's target. It does so before the next paint, so nothing flashes. */
export class PageWatch {
  private trees: Set<Tree> | undefined;
  private readonly awaited = new Set<string>();
  private readonly life = new AbortController();
  private readonly observer = new MutationObserver((records) => {
    this.take(records);
    this.changed();
  });

  constructor(
    private readonly changed: () => void,
    private readonly textChanged?: (node: Node) => void,
  ) {
    this.observe(document);
    onRouteChange(changed, this.life.signal);
  }

  /** The shadow roots and frames. They are only looked for once an edit needs them. */
  get inner(): Set<Tree> {
    if (!this.trees) {
      this.trees = new Set();
      this.add(document);
    }
    for (const tree of this.trees)
      if (!isInPage(tree.ownerDocument ? tree.host : tree.documentElement)) this.trees.delete(tree);
    return this.trees;
  }

  /** `style` changes in every frame of an animation, so it is only watched where an edit is made in it. */
  watchStyle(element: Element): void {
    this.observer.observe(element, { attributeFilter: ['style'] });
  }

  /** Takes in what the page has changed since it was last told. Returns whether there was anything. */
  catchUp(): boolean {
    const records = this.observer.takeRecords();
    this.take(records);
    return records.length > 0;
  }

  /** Forgets the changes since `catchUp`, which were ours. */
  ignore(): void {
    this.observer.takeRecords();
  }

  stop(): void {
    this.observer.disconnect();
    this.life.abort();
  }

  private take(records: MutationRecord[]): void {
    for (const { type, target, addedNodes } of records) {
      if (type === 'characterData') this.textChanged?.(target);
      if (this.trees) for (const node of addedNodes) if (isElement(node)) this.add(node);
    }
  }

  private observe(tree: Tree): void {
    this.observer.observe(tree, WATCHED);
    tree.addEventListener('load', this.loaded, { capture: true, signal: this.life.signal });
  }

  private readonly loaded = ({ target }: Event): void => {
    const element = target as Element;
    if (this.trees && isFrame(element)) this.add(element);
    if (/^(link|style|iframe)$/.test(element.localName)) this.changed();
  };

  private add(root: Element | Tree): void {
    for (const tree of treesBelow(root, (tag) => this.await(tag))) {
      this.trees?.add(tree);
      this.observe(tree);
    }
  }

  private await(tag: string): void {
    if (this.awaited.has(tag)) return;
    this.awaited.add(tag);
    const defined = (): void => {
      if (this.life.signal.aborted) return;
      this.add(document);
      this.changed();
    };
    void attempt(() => customElements.whenDefined(tag).then(defined, () => undefined));
  }
}
