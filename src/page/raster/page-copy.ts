import type { Rect } from '../geometry.js';
import { isElement, isOverlay } from '../page-tree.js';
import { blindSpotIn } from './blind-spots.js';
import { copyScrolling, copyState, keepAutoHeight, scrollbarsOf, xmlSafe } from './copy-state.js';
import { copySvgContent } from './copy-svg.js';
import { drawnChildren, elementsInView } from './flat-tree.js';
import { familiesIn } from './fonts.js';
import type { PageSheets } from './page-sheets.js';
import type { Parts } from './part-rules.js';
import type { Unseen } from './raster.js';
import { exactPixels, outerMargin, StyleCopier, type Styles, toCssText } from './style-copier.js';
import { textRendering } from './text-rendering.js';

/** Tags that draw more than their styles say. Any other becomes a div, which has no behavior. */
const KEPT_TAGS =
  /^(input|select|option|optgroup|textarea|button|progress|meter|table|caption|colgroup|col|thead|tbody|tfoot|tr|td|th|ol|ul|li|br|wbr|details|summary|fieldset|legend)$/;
const PICTURE_TAGS = /^(img|canvas|video|iframe|embed|object|audio)$/;
const EMPTY_IMAGE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
/** What a marker or a placeholder can be styled with. */
const FOR_TEXT =
  'color -webkit-text-fill-color opacity visibility font-family font-size font-weight font-style letter-spacing text-transform text-align text-overflow text-shadow content'.split(
    ' ',
  );
const TOP_LAYER = ':modal,:popover-open';

export interface Pair {
  source: Element;
  copy: HTMLElement;
  rect: DOMRect;
  parent: Pair | undefined;
}

/**
 * What one document shows in its viewport, as plain elements with inline styles, in a document of their own
 * where nothing loads or runs. Pictures are still empty.
 */
export class PageCopy {
  readonly viewport: HTMLElement;
  readonly pairs: Pair[] = [];
  readonly pictures: Pair[] = [];
  readonly unseen: Unseen[] = [];
  /** The rules for pseudo-elements, each with the box that it belongs to. */
  readonly rules: { selector: string; styles: Styles; rect: DOMRect }[] = [];
  /** Where each font family is asked for. */
  readonly fonts = new Map<string, DOMRect[]>();
  private readonly inert = document.implementation.createHTMLDocument();
  private readonly inView: Set<Element>;
  private readonly copier: StyleCopier;
  private readonly setRendering: ReturnType<typeof textRendering>;
  private readonly topLayer: Element[] = [];

  constructor(
    readonly page: Document,
    readonly view: { width: number; height: number; scrollX: number; scrollY: number },
    bench: ShadowRoot,
    sheets: PageSheets,
    readonly parts: ReadonlyMap<Element, Parts>,
  ) {
    const { width, height, scrollX, scrollY } = view;
    this.copier = new StyleCopier(bench);
    this.setRendering = textRendering(page, sheets, bench);
    this.inView = elementsInView(page.documentElement, width, height);
    // Paint containment makes it the containing block of what is fixed.
    this.viewport = this.box(
      `position:relative;width:${width}px;height:${height}px;overflow:hidden;contain:paint`,
    );
    const scrolled = this.box(
      `position:absolute;left:${exactPixels(-scrollX)};top:${exactPixels(-scrollY)};width:${width}px;height:${height}px`,
    );
    this.viewport.append(scrolled);
    this.copyElement(page.documentElement, scrolled, this.copier.initial, undefined);
    this.spreadBackground(scrolled);
    for (const element of this.topLayer) this.copyTopLayer(element);
  }

  markUnseen({ x, y, width, height }: Rect, what: string): void {
    const { view } = this;
    const shows = width && height && x < view.width && y < view.height && x + width > 0 && y + height > 0;
    if (shows) this.unseen.push({ x, y, width, height, what });
  }

  private box(css: string): HTMLElement {
    const box = this.inert.createElement('div');
    box.style.cssText = css;
    return box;
  }

  private copyElement(source: Element, into: Element, inherited: Styles, parent: Pair | undefined): void {
    const style = getComputedStyle(source);
    if (style.display === 'none') return;
    const { localName } = source;
    const isPicture = PICTURE_TAGS.test(localName);
    const holdsOnlyPlace =
      !this.inView.has(source) &&
      !/^(inline|contents|table-col.*)$/.test(style.display) &&
      !source.closest('select');
    const tag = isPicture ? 'img' : KEPT_TAGS.test(localName) ? localName : 'div';
    const copy = (
      localName === 'svg'
        ? this.inert.createElementNS(source.namespaceURI, 'svg')
        : this.inert.createElement(tag)
    ) as HTMLElement;
    into.append(copy);
    copyState(source, copy);
    // With no source at all, an image is laid out as text.
    if (isPicture) copy.setAttribute('src', EMPTY_IMAGE);

    const own = holdsOnlyPlace ? undefined : this.copier.read(style);
    const styles = own ? this.copier.declarations(own, inherited, source) : this.copier.placeholder(style);
    for (const side of own ? (['bottom'] as const) : (['top', 'bottom'] as const)) {
      if (source.firstElementChild || source.shadowRoot)
        styles.set(`margin-${side}`, exactPixels(outerMargin(source, side)));
    }
    // No margin collapses through the root.
    if (source === this.page.documentElement && style.display === 'block') styles.set('display', 'flow-root');
    if (own) this.setRendering(source, own, styles);
    if (own) this.copyContent({ source, copy, parent, rect: source.getBoundingClientRect() }, own, styles);
    copy.style.cssText = toCssText(styles);
  }

  private copyContent(pair: Pair, own: Styles, styles: Styles): void {
    const { source, copy, rect } = pair;
    const hasBox = source.getClientRects().length > 0 && !source.matches('br,wbr,option,col,colgroup');
    if (hasBox) this.pairs.push(pair);
    if (copy.localName === 'img') return void (this.inView.has(source) && this.pictures.push(pair));
    if (copy.localName === 'svg')
      return void (copySvgContent(source, copy) || this.markUnseen(rect, 'part of an SVG'));
    if (isOverlay(source)) return this.markUnseen(rect, 'a panel of ours');
    const blindSpot = blindSpotIn(source, rect, styles);
    if (blindSpot) this.markUnseen(blindSpot, blindSpot.what);
    if (source.localName === 'math') return this.markUnseen(rect, 'a formula');

    keepAutoHeight(source, styles);
    let inside: Element = copy;
    if (this.scrollsViewport(source)) styles.set('overflow-x', 'visible').set('overflow-y', 'visible');
    else {
      inside = copyScrolling(source, copy, styles);
      for (const bar of scrollbarsOf(source)) this.markUnseen(bar, 'a scrollbar');
      if (inside === copy && (source.scrollTop || source.scrollLeft))
        this.markUnseen(rect, 'a scrolled field');
    }
    this.copyPseudos(pair, own, inside);
    let hasText = source.matches('input,textarea');
    for (const child of source.localName === 'textarea' ? [] : drawnChildren(source)) {
      if (!isElement(child)) {
        hasText ||= /\S/.test(child.nodeValue ?? '');
        inside.append(xmlSafe(child.nodeValue ?? ''));
      } else if (child.matches(TOP_LAYER)) this.topLayer.push(child);
      else this.copyElement(child, inside, own, hasBox ? pair : pair.parent);
    }
    if (hasText) this.noteFonts(own, rect);
  }

  /** The overflow of the root, or else of the body, belongs to the viewport. */
  private scrollsViewport(source: Element): boolean {
    const { documentElement: root, body } = this.page;
    return source === root || (source === body && getComputedStyle(root).overflow === 'visible');
  }

  private copyPseudos({ source, rect }: Pair, own: Styles, copy: Element): void {
    const parts = this.parts.get(source);
    if (parts) copy.classList.add(parts.mark);
    if (parts?.isWhole === false) this.markUnseen(rect, 'a part whose styles cannot be read');
    const names = ['::before', '::after'];
    if (own.get('display')?.includes('list-item')) names.push('::marker');
    if (source.hasAttribute('placeholder')) names.push('::placeholder');
    for (const name of names) {
      const style = getComputedStyle(source, name);
      const isGenerated = /before|after/.test(name);
      if (isGenerated && /^(none|normal|)$/.test(style.content)) continue;
      const read = this.copier.read(style, isGenerated ? undefined : FOR_TEXT);
      this.noteFonts(read, rect);
      const mark = `p${this.rules.length}`;
      copy.classList.add(mark);
      const styles = isGenerated ? this.copier.declarations(read, own) : read;
      if (isGenerated) this.setRendering(source, read, styles);
      this.rules.push({ selector: `.${mark}${name}`, rect, styles });
    }
  }

  private noteFonts(styles: Styles, rect: DOMRect): void {
    for (const family of familiesIn(styles.get('font-family') ?? '')) {
      const rects = this.fonts.get(family) ?? [];
      this.fonts.set(family, rects);
      rects.push(rect);
    }
  }

  /** The background of the root, or else of the body, covers the whole page, placed as if on the root. */
  private spreadBackground(scrolled: HTMLElement): void {
    const { documentElement: root, body } = this.page;
    const isPainted = (element: Element): boolean => {
      const { backgroundColor, backgroundImage } = getComputedStyle(element);
      return backgroundImage !== 'none' || backgroundColor !== 'rgba(0, 0, 0, 0)';
    };
    const owner = this.pairs.find(({ source }) => (source === root || source === body) && isPainted(source));
    if (!owner) return;
    const { width, height } = root.getBoundingClientRect();
    const spare = `0 ${Math.max(0, root.scrollWidth - width)}px ${Math.max(0, root.scrollHeight - height, this.view.height - height)}px 0`;
    const sheet = this.box(
      `position:absolute;z-index:${-(2 ** 31)};width:${width}px;height:${height}px;padding:${spare}`,
    );
    sheet.style.background = getComputedStyle(owner.source).background;
    Object.assign(sheet.style, { backgroundOrigin: 'content-box', backgroundClip: 'border-box' });
    owner.copy.style.background = 'none';
    scrolled.prepend(sheet);
  }

  private copyTopLayer(source: Element): void {
    const { copier } = this;
    const level = this.viewport.appendChild(this.box(`position:absolute;inset:0;z-index:${2 ** 31 - 1}`));
    const { background, opacity, backdropFilter, display } = getComputedStyle(source, '::backdrop');
    Object.assign(level.appendChild(this.box('position:absolute;inset:0')).style, {
      background,
      opacity,
      backdropFilter,
      display,
    });
    this.copyElement(source, level, copier.initial, undefined);
  }
}
