import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { withCommas } from '../../../../src/base/counted.js';
import { sameData } from '../../../../src/base/same-data.js';
import type { Entry } from '../../../../src/tools/console/storage/area.js';
import { PageStorage } from '../../../../src/tools/console/storage/page-storage.js';
import type {
  Change,
  Listing,
  Row,
  StorageSource,
} from '../../../../src/tools/console/storage/storage-source.js';
import { defineElement } from '../../../ui/element/define-element.js';
import { focusPanel } from '../../../ui/element/focus-panel.js';
import { whileShowing } from '../../../ui/element/while-connected.js';
import { searchBox, searchStyles } from '../../../ui/fields/search-box.js';
import '../../../ui/lists/tl-virtual-list.js';
import { baseStyles, toolStyles } from '../../../ui/look/base-styles.js';
import { iconButton, icons } from '../../../ui/look/icon.js';
import { Status, statusStyles } from '../../../ui/look/status.js';
import { textButton } from '../../../ui/look/text-button.js';
import { editorStyles, entryEditor } from './entry-editor.js';

const TICK_MS = 500;
const PAGE = 200;
const ADD_ICON = 'M8 3v10M3 8h10';
const DELETE_ICON = 'M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9';

/** It outlasts the view, so that a change can be taken back after a look at another tab. */
const thisPage = new PageStorage();

const styles = css`
  .toolbar {
    padding-top: 2px;
  }
  select {
    height: var(--tl-row);
    padding: 0 8px;
    text-overflow: ellipsis;
  }
  .entry {
    padding: 2px 10px;
  }
  .entry > .well {
    padding: 5px 10px;
    text-align: left;
  }
  .entry span {
    display: block;
  }
  .entry .dim {
    font-size: 0.92em;
  }
  .more {
    gap: 8px;
    padding: 4px 10px 4px 20px;
  }
`;

/** The app's local and session storage, cookies and IndexedDB. */
export class StorageView extends LitElement {
  static override styles = [baseStyles, toolStyles, searchStyles, statusStyles, editorStyles, styles];

  /** Another page's, in place of this one's. */
  @property({ attribute: false }) source: StorageSource | undefined;
  @state() private asked = { area: '', query: '', most: PAGE };
  @state() private listing: Listing | undefined;
  @state() private opened: Partial<Entry> | undefined;
  private readonly status = new Status(this);
  /** When to look again. Searching a large database then takes a tenth of the time at most. */
  private due = 0;

  constructor() {
    super();
    whileShowing(this, TICK_MS, () => Date.now() >= this.due && !this.opened && this.look());
  }

  private get storage(): StorageSource {
    return this.source ?? thisPage;
  }

  override updated(changed: PropertyValues): void {
    if (changed.has('asked')) void this.look();
    const field = this.renderRoot.querySelector<HTMLInputElement>('.editor :is(input, textarea)');
    if (!field || !changed.has('opened')) return;
    field.setSelectionRange(0, 0);
    field.focus();
  }

  private async look(): Promise<void> {
    const [{ asked }, start] = [this, Date.now()];
    this.due = Infinity;
    // That a device is away shows elsewhere, and the last list stays.
    const listing = await this.storage.list(asked).catch(() => this.listing);
    if (asked !== this.asked) return;
    if (!sameData(listing, this.listing)) this.listing = listing;
    this.due = Date.now() + 10 * (Date.now() - start);
  }

  private ask(asked: Partial<typeof this.asked>): void {
    this.asked = { ...this.asked, most: PAGE, ...asked };
  }

  private readonly close = (): void => {
    focusPanel(this);
    this.opened = undefined;
    this.status.show();
  };

  private async change(change: Change, done: string): Promise<void> {
    try {
      await this.storage.change(change);
      if (change.verb !== 'undo') this.close();
      this.status.show({ text: done });
      this.ask({ most: this.asked.most });
    } catch (error) {
      this.status.fail(error);
    }
  }

  private renderRow({ id, name, text, isHidden }: Row, area: string): TemplateResult {
    const open = (): unknown =>
      this.storage.read({ area, id }).then((entry) => (this.opened = entry), this.status.fail);
    return html`<div class="entry side-by-side" role="listitem">
      <button type="button" class="well mono" @click=${open}>
        <span class="clipped tag">${name || '(no name)'}</span>
        <span class="clipped dim">${isHidden ? 'Hidden until you open it' : text || '(empty)'}</span>
      </button>
      ${iconButton(`Delete ${name}`, DELETE_ICON, () => this.change({ verb: 'remove', area, id }, `Deleted ${name}`))}
    </div>`;
  }

  private renderList({ area, rows, total, hasMore, problem }: Listing): unknown {
    if (!rows.length)
      return html`<p class="empty dim">
        ${problem ?? (total ? 'No entry matches.' : 'Nothing is stored here.')}
      </p>`;
    const list = html`<tl-virtual-list
      class="scroller"
      role="list"
      aria-label="Entries"
      .rowHeight=${48}
      .items=${rows.map((row) => ({ ...row, key: row.id }))}
      .renderItem=${(row: Row) => this.renderRow(row, area)}
    ></tl-virtual-list>`;
    const more = html`<div class="more across">
      <span class="grow dim">${withCommas(rows.length)} of ${withCommas(total)}</span>
      ${textButton('Show more', () => this.ask({ most: this.asked.most + PAGE }))}
    </div>`;
    return [keyed(area, list), hasMore ? more : nothing];
  }

  private renderBrowser(listing: Listing): TemplateResult {
    const { areas, area, canAdd, undo } = listing;
    const choose = ({ target }: Event): void => this.ask({ area: (target as HTMLSelectElement).value });
    const takeBack = (): unknown => undo && this.change({ verb: 'undo' }, `Took back ${undo}`);
    return html`<div class="toolbar">
        ${searchBox('Filter', this.asked.query, (query) => this.ask({ query }))}
      </div>
      <div class="toolbar">
        <select class="well grow" aria-label="Storage area" @change=${choose}>
          ${areas.map(({ id, title }) => keyed(id, html`<option value=${id} ?selected=${id === area}>${title}</option>`))}
        </select>
        ${canAdd ? iconButton('Add an entry', ADD_ICON, () => (this.opened = {})) : nothing}
        ${iconButton(`Undo ${undo ?? ''}`.trim(), icons.reset, takeBack, { disabled: !undo })}
      </div>
      ${this.renderList(listing)}`;
  }

  private renderEditor(entry: Partial<Entry>, area: string): unknown {
    const { id } = entry;
    const save = (name: string, text: string): unknown =>
      this.change(
        id === undefined ? { verb: 'add', area, name, text } : { verb: 'write', area, id, text },
        'Saved',
      );
    return entryEditor(entry, { save, close: this.close });
  }

  override render(): TemplateResult {
    const { listing, opened } = this;
    return html`<div class="panel" tabindex="-1">
      ${listing && (opened ? this.renderEditor(opened, listing.area) : this.renderBrowser(listing))}
      ${this.status.render()}
    </div>`;
  }
}

defineElement('tl-storage-view', StorageView);
