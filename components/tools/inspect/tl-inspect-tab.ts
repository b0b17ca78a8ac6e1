import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { html as staticHtml, literal, type StaticValue } from 'lit/static-html.js';
import { hands } from '../../../src/core/hands.js';
import { getStore } from '../../../src/core/store.js';
import { identityOf } from '../../../src/base/identity.js';
import { afterPaint } from '../../../src/page/after-paint.js';
import { nameOf } from '../../../src/page/element-name.js';
import { isInPage } from '../../../src/page/page-tree.js';
import { pickedElement, setPickedElement } from '../../../src/page/picked.js';
import { isPhone } from '../../../src/page/screen.js';
import type { SourcePlace } from '../../../src/page/source/source-place.js';
import { zoomOf } from '../../../src/page/zoom.js';
import {
  bookmarkOf,
  elementAtBookmark,
  keepForNextLoad,
  takeFromLastLoad,
} from '../../../src/tools/inspect/bookmark.js';
import { listChanges } from '../../../src/tools/inspect/changes/change-list.js';
import { changesAsCss } from '../../../src/tools/inspect/changes/hand-over.js';
import { INSIDE, selectorPath } from '../../../src/tools/inspect/selector.js';
import { writeTicket } from '../../../src/tools/inspect/ticket.js';
import { openPlace } from '../../../src/tools/styles/ask-source.js';
import { cssVariables } from '../../../src/tools/styles/css-variables.js';
import { styleEdits } from '../../../src/tools/styles/edits/style-edits.js';
import { defineElement } from '../../ui/element/define-element.js';
import { focusPanel } from '../../ui/element/focus-panel.js';
import { undoByKey } from '../../ui/element/undo-keys.js';
import { whileConnected, whileShowing } from '../../ui/element/while-connected.js';
import { searchBox, searchStyles } from '../../ui/fields/search-box.js';
import { segments, segmentStyles } from '../../ui/fields/segments.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { renderNotice, Status, statusStyles } from '../../ui/look/status.js';
import { textButton } from '../../ui/look/text-button.js';
import { Picking } from '../../ui/on-page/picking.js';
import '../../ui/on-page/tl-highlight.js';
import { type Inspector, type InspectView, pageEdits, type ViewName } from './inspect-view.js';
import { rehearse } from './rehearse.js';
import './tl-changes.js';
import './tl-colors-view.js';
import './tl-components-view.js';
import './tl-elements-view.js';
import './tl-handles.js';
import './tl-objects-view.js';

const TICK_MS = 250;

const VIEWS: Record<ViewName, { tag: StaticValue; search: string }> = {
  Elements: { tag: literal`tl-elements-view`, search: 'Selector or text' },
  Components: { tag: literal`tl-components-view`, search: 'Component name' },
  Objects: { tag: literal`tl-objects-view`, search: 'Property name' },
  Colors: { tag: literal`tl-colors-view`, search: 'Color' },
};
const VIEW_CHOICES = (Object.keys(VIEWS) as ViewName[]).map((value) => ({ value, label: value }));

const styles = css`
  [role='radiogroup'] {
    flex: none;
    justify-content: flex-start;
    padding: 2px 10px 6px;
  }
  .footer {
    flex-wrap: wrap;
    justify-content: flex-end;
    padding-block: 6px;
  }
  .invitation {
    flex: none;
    gap: 10px;
    margin: 0 10px 6px;
    padding: 8px 8px 8px 12px;
  }
  .body {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  /* A phone's sheet is short, so there all that is above the styles scrolls away. */
  .body.tight {
    overflow: hidden auto;
    overscroll-behavior: contain;
  }
  .tight .view {
    flex: none;
  }
`;

let lastView: ViewName = 'Elements';
let lastShowsHandles = true;
/** Tells an element that was picked in another tool from one that was selected here. */
let lastSelectedId: number | undefined;

/** The Inspect tab: picking, the selection and the edits, around one of four views. */
export class InspectTab extends LitElement implements Inspector {
  static override styles = [baseStyles, toolStyles, searchStyles, segmentStyles, statusStyles, styles];

  @state() private view = lastView;
  @state() private query = '';
  @state() private tick = 0;
  @state() private selected = pickedElement();
  @state() private hovered: Element | undefined;
  /** The name of the selected element, once it has left the page. */
  @state() private removed = '';
  @state() showsHandles = lastShowsHandles;
  /** The user is editing, and has to see the element's own colors. */
  @state() private quiet = false;
  isJustPicked = false;
  private bookmark = this.selected ? bookmarkOf(this.selected) : takeFromLastLoad();
  readonly status = new Status(this);
  readonly picking = new Picking(this, (element) => {
    this.query = '';
    this.select(element, this.view === 'Colors' ? 'Elements' : this.view);
    this.isJustPicked = true;
    void afterPaint().then(() => ((this.isJustPicked = false), this.tick++));
  });

  constructor() {
    super();
    if (this.selected && identityOf(this.selected) !== lastSelectedId) this.show('Elements');
    whileShowing(this, TICK_MS, () => this.look());
    whileConnected(this, (signal) => {
      styleEdits().follow(signal);
      void cssVariables()
        .follow(signal)
        .then(() => cssVariables().want())
        .then(() => styleEdits().prepare(signal));
      getStore().watchers.add(() => this.tick++, signal);
      this.getRootNode().addEventListener('keydown', undoByKey as EventListener, { signal });
      addEventListener('pagehide', () => keepForNextLoad(this.selected), { signal });
      signal.addEventListener('abort', () => {
        lastShowsHandles = this.showsHandles;
        this.stopForcing();
      });
    });
  }

  private get shownView(): InspectView | null {
    return this.renderRoot.querySelector('.view');
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const done = await super.getUpdateComplete();
    await this.shownView?.updateComplete;
    return done;
  }

  private look(): void {
    this.tick++;
    if (this.hovered && !isInPage(this.hovered)) this.hovered = undefined;
    if (this.selected && isInPage(this.selected)) return;
    const { selected, bookmark } = this;
    const again = bookmark && elementAtBookmark(bookmark);
    if (again) {
      this.take(again);
      this.quiet = true;
    } else if (selected) {
      this.take(undefined);
      [this.removed, this.bookmark] = [nameOf(selected), bookmark];
    }
  }

  protected override firstUpdated(): void {
    void this.updateComplete.then(() => (this.selected ? this.showDetails() : this.look()));
  }

  /** In a drag the page shows each step first, and the panel follows. */
  protected override scheduleUpdate(): ReturnType<LitElement['scheduleUpdate']> {
    return hands().isBusy ? afterPaint().then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }

  protected override updated(): void {
    rehearse(this).catch(this.status.fail);
  }

  private stopForcing(): void {
    if (this.selected && styleEdits().forcedOn(this.selected).length) styleEdits().force(this.selected, []);
  }

  private take(element: Element | undefined): void {
    if (element !== this.selected) this.stopForcing();
    setPickedElement((this.selected = element));
    lastSelectedId = element && identityOf(element);
    this.bookmark = element && bookmarkOf(element);
    this.removed = '';
    this.quiet = false;
    this.hovered = undefined;
  }

  select(element: Element | undefined, view?: ViewName): void {
    this.take(element);
    if (element && !element.matches('html,body'))
      element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (!view) return;
    this.show(view);
    // What had the focus may have gone with its view.
    focusPanel(this);
    void this.updateComplete.then(() => {
      this.shownView?.focus();
      this.showDetails();
    });
  }

  private showDetails(): void {
    const body = this.renderRoot.querySelector('.tight');
    const details = this.shownView?.renderRoot.querySelector('tl-element-details');
    if (!body || !details) return details?.parentElement?.scrollTo({ top: 0 });
    body.scrollTop +=
      (details.getBoundingClientRect().top - body.getBoundingClientRect().top) / zoomOf(body) - 4;
  }

  hover(element: Element | null | undefined): void {
    this.hovered = element ?? undefined;
  }

  edit(change: () => void): void {
    try {
      this.status.show();
      change();
    } catch (error) {
      this.status.fail(error);
    }
    this.quiet = true;
    this.tick++;
  }

  open(place: SourcePlace): void {
    openPlace(place).catch(this.status.fail);
  }

  keepFocus(): void {
    focusPanel(this);
  }

  private show(view: ViewName): void {
    if (view !== this.view) this.query = '';
    this.view = lastView = view;
  }

  private copyButton(
    label: string,
    what: string,
    text: (() => string | Promise<string>) | undefined,
  ): TemplateResult {
    const copy = (): unknown => text && this.status.copy(text(), `${what} copied`);
    return textButton(what, copy, { name: `Copy ${label}`, disabled: !text });
  }

  private renderFooter(): TemplateResult {
    const { selected } = this;
    const hasCss = listChanges().some(({ property }) => property);
    return html`<div class="footer">
      <span class="dim" aria-hidden="true">Copy</span>
      ${this.copyButton('selector', 'Selector', selected && (() => selectorPath(selected).join(INSIDE)))}
      ${this.copyButton('description', 'Description', selected && (() => writeTicket(selected, pageEdits.of(selected))))}
      ${this.copyButton('CSS', 'CSS', hasCss ? () => changesAsCss(listChanges()) : undefined)}
    </div>`;
  }

  private renderInvitation(): TemplateResult {
    const { active, toggle } = this.picking;
    return html`<div class="invitation across well">
      <span class="grow"
        >${active ? 'Now choose it on the page.' : 'Change the look of anything on the page.'}</span
      >
      ${textButton(active ? 'Cancel' : 'Pick', toggle, { primary: !active })}
    </div>`;
  }

  override render(): TemplateResult {
    const { view, query, selected, picking, removed } = this;
    const { tag, search } = VIEWS[view];
    const pointedAt = picking.candidate ?? this.hovered;
    const marked = pointedAt ?? selected;
    const isElements = view === 'Elements';
    const hasHandles = selected && isElements && this.showsHandles && !picking.active && !this.isJustPicked;
    const isTight = isPhone() && selected && isElements;
    return html`<div class="panel" tabindex="-1" @keydown=${picking.onKeydown}>
      ${picking.renderCatcher()}
      ${marked && html`<tl-highlight .element=${marked} .quiet=${this.quiet && !pointedAt}></tl-highlight>`}
      ${hasHandles ? html`<tl-handles .element=${selected} .inspector=${this}></tl-handles>` : nothing}
      <div class="body ${isTight ? 'tight' : ''}">
        <div class="toolbar">
          ${picking.renderButton()}${searchBox(search, query, (text) => (this.query = text))}
        </div>
        ${segments({ name: 'View' }, VIEW_CHOICES, view, (chosen) => this.show(chosen))}
        ${isElements && !selected ? this.renderInvitation() : nothing}
        ${staticHtml`<${tag} class="view" .inspector=${this} .selected=${selected} .query=${query} .tick=${this.tick}></${tag}>`}
        ${isTight ? this.renderFooter() : nothing}
      </div>
      ${this.status.render()}
      <div role="status">
        ${removed ? renderNotice({ text: `${removed} was removed from the page.`, tone: 'changed' }) : nothing}
      </div>
      <tl-changes .inspector=${this} .tick=${this.tick}></tl-changes>
      ${isTight ? nothing : this.renderFooter()}
    </div>`;
  }
}

defineElement('tl-inspect-tab', InspectTab);
