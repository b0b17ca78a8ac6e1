import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { html as staticHtml, literal, type StaticValue } from 'lit/static-html.js';
import { nameOf } from '../../../src/page/element-name.js';
import { isInPage } from '../../../src/page/page-tree.js';
import { pickedElement, setPickedElement } from '../../../src/page/picked.js';
import { isOrphan, type PageEdit, summarize } from '../../../src/tools/inspect/page-edits.js';
import { INSIDE, selectorPath } from '../../../src/tools/inspect/selector.js';
import { writeTicket } from '../../../src/tools/inspect/ticket.js';
import { defineElement } from '../../ui/element/define-element.js';
import { focusPanel } from '../../ui/element/focus-panel.js';
import { whileShowing } from '../../ui/element/while-connected.js';
import { searchBox, searchStyles } from '../../ui/fields/search-box.js';
import { segments, segmentStyles } from '../../ui/fields/segments.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { renderNotice, Status, statusStyles } from '../../ui/look/status.js';
import { textButton } from '../../ui/look/text-button.js';
import { Picking } from '../../ui/on-page/picking.js';
import '../../ui/on-page/tl-highlight.js';
import { type Inspector, type InspectView, pageEdits, type ViewName } from './inspect-view.js';
import './tl-colors-view.js';
import './tl-components-view.js';
import './tl-elements-view.js';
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
  .edits {
    flex: none;
    max-height: 150px;
    margin: 0;
    padding: 4px 6px 4px 12px;
    border-top: 1px solid var(--tl-line);
  }
  .edits li {
    overflow-wrap: anywhere;
  }
  .footer {
    flex-wrap: wrap;
    justify-content: flex-end;
  }
  .footer .link {
    min-height: var(--tl-button);
    color: var(--tl-edit);
    font-weight: 400;
    white-space: nowrap;
  }
  .footer .grow {
    min-width: max-content;
  }
`;

let lastView: ViewName = 'Elements';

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
  @state() private listsEdits = false;
  /** The user is editing, and has to see the element's own colors. */
  @state() private quiet = false;
  private readonly status = new Status(this);
  private readonly picking = new Picking(this, (element) => {
    this.query = '';
    this.select(element, this.view === 'Colors' ? 'Elements' : this.view);
  });

  constructor() {
    super();
    whileShowing(this, TICK_MS, () => this.look());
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
    if (!this.selected || isInPage(this.selected)) return;
    const name = nameOf(this.selected);
    this.select(undefined);
    this.removed = name;
  }

  select(element: Element | undefined, view?: ViewName): void {
    setPickedElement((this.selected = element));
    this.removed = '';
    this.quiet = false;
    this.hovered = undefined;
    if (element && !element.matches('html,body'))
      element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (!view) return;
    this.show(view);
    // What had the focus may have gone with its view.
    focusPanel(this);
    void this.updateComplete.then(() => this.shownView?.focus());
  }

  hover(element: Element | null | undefined): void {
    this.hovered = element ?? undefined;
  }

  edit(change: () => void): void {
    try {
      change();
      this.status.show();
    } catch (error) {
      this.status.fail(error);
    }
    this.quiet = true;
    this.tick++;
  }

  private readonly show = (view: ViewName): void => {
    if (view !== this.view) this.query = '';
    this.view = lastView = view;
  };

  private copyButton(
    label: string,
    what: string,
    text: (() => string | Promise<string>) | undefined,
  ): TemplateResult {
    const copy = (): unknown => text && this.status.copy(text(), `${what} copied`);
    return textButton(what, copy, { name: `Copy ${label}`, disabled: !text });
  }

  private renderEdit(edit: PageEdit): TemplateResult {
    const undo = (): void => {
      focusPanel(this);
      this.edit(() => pageEdits.undo(edit));
    };
    return html`<li class="across">
      <span class="grow mono">
        <span class="tag">${edit.elementName}</span>${isOrphan(edit) ? ' (removed)' : ''} ${summarize(edit)}
      </span>
      ${iconButton(`Undo ${edit.kind === 'text' ? 'text' : edit.name}`, icons.reset, undo)}
    </li>`;
  }

  private renderFooter(): TemplateResult {
    const { selected, listsEdits } = this;
    const edits = pageEdits.all;
    const hasCss = edits.some(({ kind }) => kind === 'style');
    return html`${
        listsEdits && edits.length
          ? html`<ul class="edits scroller" aria-label="Edits">
              ${edits.map((edit) => this.renderEdit(edit))}
            </ul>`
          : nothing
      }
      <div class="footer">
        <span class="grow">
          ${
            edits.length
              ? html`<button
                  type="button"
                  class="link"
                  aria-expanded=${listsEdits}
                  @click=${() => (this.listsEdits = !listsEdits)}
                >
                  ${edits.length} changed
                </button>`
              : nothing
          }
        </span>
        <span class="dim" aria-hidden="true">Copy</span>
        ${this.copyButton('selector', 'Selector', selected && (() => selectorPath(selected).join(INSIDE)))}
        ${this.copyButton('description', 'Description', selected && (() => writeTicket(selected, pageEdits.of(selected))))}
        ${this.copyButton('CSS', 'CSS', hasCss ? () => pageEdits.toCss() : undefined)}
      </div>`;
  }

  override render(): TemplateResult {
    const { view, query, selected, picking, removed } = this;
    const { tag, search } = VIEWS[view];
    const pointedAt = picking.candidate ?? this.hovered;
    const marked = pointedAt ?? selected;
    return html`<div class="panel" tabindex="-1" @keydown=${picking.onKeydown}>
      ${picking.renderCatcher()}
      ${marked && html`<tl-highlight .element=${marked} .quiet=${this.quiet && !pointedAt}></tl-highlight>`}
      <div class="toolbar">
        ${picking.renderButton()}${searchBox(search, query, (text) => (this.query = text))}
      </div>
      ${segments({ name: 'View' }, VIEW_CHOICES, view, this.show)}
      ${staticHtml`<${tag} class="view" .inspector=${this} .selected=${selected} .query=${query} .tick=${this.tick}></${tag}>`}
      ${this.status.render()}
      <div role="status">
        ${removed ? renderNotice({ text: `${removed} was removed from the page.`, tone: 'changed' }) : nothing}
      </div>
      ${this.renderFooter()}
    </div>`;
  }
}

defineElement('tl-inspect-tab', InspectTab);
