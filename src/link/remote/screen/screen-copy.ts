import { Replayer } from '@rrweb/replay';
import type { eventWithTime } from '@rrweb/types';
import { attempt } from '../../../base/errors.js';
import { isElement, isFrame } from '../../../page/page-tree.js';
import { type Change, EVENT, type Picture, SOURCE, type View } from './changes.js';

const SHOWN_SOURCES: number[] = Object.values(SOURCE);
const RULES = [
  'tl-overlay { display: none !important }',
  '* { scroll-behavior: auto !important }',
  // Where scripts are off, a video always has its controls.
  'video:not([controls])::-webkit-media-controls { display: none !important }',
];

/**
 * The device's page, built again on the remote page. All of it is outside data, so it lives in a frame whose
 * sandbox runs no script, submits no form and follows no link.
 */
export class ScreenCopy {
  view: View | undefined;
  private readonly player: Replayer;
  private readonly pictures = new Map<number, Picture>();

  constructor(root: Element) {
    this.player = new Replayer([], {
      root,
      liveMode: true,
      useVirtualDom: false,
      mouseTail: false,
      triggerFocus: false,
      pauseAnimation: false,
      showWarning: false,
      insertStyleRules: RULES,
    });
    this.player.startLive();
    Object.assign(this.frame, { title: 'The device’s page', tabIndex: -1, ariaHidden: 'true' });
    this.frame.style.display = 'block';
  }

  get frame(): HTMLIFrameElement {
    return this.player.iframe;
  }

  idOf(element: Element): number {
    return this.player.getMirror().getId(element);
  }

  elementOf(id: number): HTMLElement | undefined {
    const node = this.player.getMirror().getNode(id);
    return isElement(node) ? (node as HTMLElement) : undefined;
  }

  /** The innermost element at a point of the viewport, with that point in the element's own frame. */
  hit(x: number, y: number, page = this.frame.contentDocument): [Element, number, number] | undefined {
    let element = page?.elementFromPoint(x, y);
    for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;)
      element = inner;
    if (!element) return undefined;
    const { left, top } = element.getBoundingClientRect();
    const [inX, inY] = [x - left - element.clientLeft, y - top - element.clientTop];
    return (isFrame(element) && this.hit(inX, inY, element.contentDocument)) || [element, x, y];
  }

  /** A change that cannot be made is left out, and the others are still made. */
  show(changes: Change[]): void {
    // The viewport comes first, since scroll positions depend on it.
    for (const change of changes) if (change.kind === 'view') attempt(() => this.resize(change.view));
    for (const change of changes) attempt(() => this.make(change));
    for (const picture of this.pictures.values()) attempt(() => this.paint(picture));
    // Each time, since an image that has loaded since may have made room for it.
    if (this.view) this.frame.contentWindow?.scrollTo(this.view.scrollX, this.view.scrollY);
  }

  remove(): void {
    this.player.destroy();
  }

  private resize({ width, height, isDark }: View): void {
    // A frame's page takes its preferred color scheme from the frame.
    const colorScheme = isDark ? 'dark' : 'light';
    Object.assign(this.frame.style, { width: `${width}px`, height: `${height}px`, colorScheme });
  }

  private make(change: Change): void {
    if (change.kind === 'tree') return this.play(change.event as eventWithTime);
    if (change.kind === 'view') return this.showView(change.view);
    if (change.kind === 'picture') return void this.pictures.set(change.picture.id, change.picture);
    const element = this.elementOf(change.id);
    if (change.kind === 'field')
      return void Object.assign(element ?? {}, { value: change.value, checked: change.isChecked });
    const { sheet } = element as HTMLStyleElement;
    while (sheet?.cssRules.length) sheet.deleteRule(sheet.cssRules.length - 1);
    for (const rule of change.rules) attempt(() => sheet?.insertRule(rule, sheet.cssRules.length));
  }

  private play(event: eventWithTime): void {
    const isShown =
      event.type === EVENT.snapshot ||
      (event.type === EVENT.change && SHOWN_SOURCES.includes(event.data.source));
    if (!isShown) return;
    // An event from the past is played at once. The player would keep them all, to seek in.
    this.player.addEvent({ ...event, timestamp: 0 });
    this.player.events.length = 1;
  }

  private showView(view: View): void {
    const last = this.view?.popovers ?? [];
    for (const id of [...last, ...view.popovers])
      attempt(() => this.elementOf(id)?.togglePopover(view.popovers.includes(id)));
    this.view = view;
  }

  /** Where scripts are off, a canvas is only a box around its fallback. `content` makes an image of it. */
  private paint({ id, url, width, height }: Picture): void {
    const element = this.elementOf(id);
    if (!element?.isConnected) return void this.pictures.delete(id);
    const size = { boxSizing: 'content-box', width: `${width}px`, height: `${height}px` };
    const content = `url("${url}")`;
    Object.assign(element.style, size);
    if (element.localName === 'video') {
      if (element.getAttribute('poster') !== url) element.setAttribute('poster', url);
    } else if (element.style.content !== content) element.style.content = content;
  }
}
