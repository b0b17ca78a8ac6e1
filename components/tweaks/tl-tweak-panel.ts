import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { messageOf } from '../../src/errors.js';
import { readPreference, writePreference } from '../../src/overlay/preferences.js';
import { isTouchFirst } from '../../src/page/screen.js';
import { getSetup } from '../../src/setup.js';
import { incomingLink } from '../../src/share/incoming-link.js';
import { createLink, readLink } from '../../src/share/link.js';
import { groupsHolding, outline, type Row } from '../../src/tweaks/outline.js';
import { labelOf } from '../../src/tweaks/paths.js';
import { editsOf, review } from '../../src/tweaks/review.js';
import { type Edit, getStore } from '../../src/tweaks/store.js';
import { tweakStore } from '../../src/tweaks/tweak-store.js';
import type { TweakValues } from '../../src/tweaks/types.js';
import { baseStyles, toolStyles } from '../ui/base-styles.js';
import { defineElement } from '../ui/define-element.js';
import { foldStyles } from '../ui/fold.js';
import { icon, icons } from '../ui/icon.js';
import { searchBox, searchStyles } from '../ui/search-box.js';
import { renderNotice, Status, statusStyles } from '../ui/status.js';
import '../ui/tl-virtual-list.js';
import type { VirtualList } from '../ui/tl-virtual-list.js';
import { whileConnected } from '../ui/while-connected.js';
import { linkCopied, standingNotices } from './notices.js';
import { panelStyles } from './panel-styles.js';
import { renderRow, type RowContext } from './rows.js';
import { SourceActions } from './source-actions.js';
import './tl-link-preview.js';

/** How long the app gets to read a changed value before its row says that it has not. */
const GRACE_MS = 700;

/** Where the user was. It outlives the element, which is made anew each time its tab is shown. */
const place = { search: '', position: 0 };

/** The Tweaks tab. */
export class TweakPanel extends LitElement {
  static override styles = [baseStyles, toolStyles, searchStyles, statusStyles, foldStyles, panelStyles];

  private readonly store = getStore();
  private readonly status = new Status(this);
  private readonly source = new SourceActions(this.status, () => this.keepFocus());
  private readonly folded = new Set<string>(
    [readPreference('folded')].flat().filter((p) => typeof p === 'string'),
  );
  private rows: Row[] = [];
  /** The store's revision that `rows` was made from. */
  private rowsRevision: number | undefined;
  /** The values of a link that waits for an answer. */
  private incoming: TweakValues | null = null;
  private readonly linkRead = this.readIncomingLink();
  private graceTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super();
    whileConnected(this, (signal) => {
      this.store.watchers.add(() => this.requestUpdate(), signal);
      this.requestUpdate();
      signal.addEventListener('abort', () => {
        place.position = this.list?.position ?? 0;
        clearTimeout(this.graceTimer);
        this.graceTimer = undefined;
      });
    });
  }

  private get list(): VirtualList<Row> | null {
    return this.renderRoot.querySelector('tl-virtual-list');
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.linkRead;
    const done = await super.getUpdateComplete();
    await this.list?.updateComplete;
    return done;
  }

  private async readIncomingLink(): Promise<void> {
    const { url } = incomingLink();
    if (!url) return;
    try {
      this.incoming = await readLink(url);
      this.requestUpdate();
    } catch (error) {
      incomingLink().url = undefined;
      this.status.show({ text: `${messageOf(error)} Nothing was changed.`, tone: 'error' });
    }
  }

  private answerLink(apply: boolean): void {
    if (apply) this.offerUndo('Link applied', this.store.edit(editsOf(review(this.store, this.incoming))));
    incomingLink().url = undefined;
    this.incoming = null;
    this.keepFocus();
    this.requestUpdate();
  }

  private offerUndo(text: string, undo: Edit[]): void {
    const run = (): void => {
      this.keepFocus();
      this.store.edit(undo);
      this.status.show();
    };
    this.status.show({ text, action: { label: 'Undo', run } });
  }

  /** For when the focused button is about to go. Keys would otherwise go to the page. */
  private keepFocus(): void {
    this.renderRoot.querySelector<HTMLElement>('.panel')?.focus({ preventScroll: true });
  }

  private relist(): void {
    this.rowsRevision = undefined;
    this.requestUpdate();
  }

  private readonly search = (text: string): void => {
    place.search = text;
    this.list?.scrollToPosition((place.position = 0));
    this.relist();
  };

  private readonly toggleFold = (path: string): void => {
    if (!this.folded.delete(path)) this.folded.add(path);
    writePreference('folded', this.folded.size ? [...this.folded] : undefined);
    this.relist();
  };

  private readonly resetAll = (): void => {
    this.keepFocus();
    this.offerUndo('Everything is reset', this.store.reset());
  };

  private readonly discard = (edits: Edit[]): void => {
    this.keepFocus();
    this.offerUndo('Discarded', this.store.edit(edits));
  };

  private readonly isOverdue = (since: number): boolean => {
    const wait = since + GRACE_MS - Date.now();
    if (wait <= 0) return true;
    this.graceTimer ??= setTimeout(() => {
      this.graceTimer = undefined;
      this.requestUpdate();
    }, wait);
    return false;
  };

  private readonly copyLink = (): void => void this.status.copy(createLink(tweakStore.changes()), linkCopied);

  override render(): TemplateResult {
    return html`<div class="panel" tabindex="-1" @keydown=${this.onKeydown}>
      ${
        this.incoming
          ? html`<tl-link-preview
              .findings=${review(this.store, this.incoming)}
              @tl-apply=${() => this.answerLink(true)}
              @tl-dismiss=${() => this.answerLink(false)}
            ></tl-link-preview>`
          : this.renderTweaks()
      }
    </div>`;
  }

  private renderTweaks(): TemplateResult {
    const { store } = this;
    const edited = store.editedCells();
    const nothingSaved = !store.edits.values.size;
    return html`<div class="toolbar">
        ${searchBox('Search tweaks', place.search, this.search)}
        <button
          type="button"
          class="icon-button"
          aria-label="Reset all"
          title="Reset all"
          ?disabled=${nothingSaved}
          @click=${this.resetAll}
        >
          ${icon(icons.resetAll)}
        </button>
      </div>
      ${this.renderRows(groupsHolding(edited.map(({ path }) => path)))} ${this.status.render()}
      ${standingNotices(store, this.discard).map((notice) => renderNotice(notice))}
      ${this.source.renderResult()}
      <div class="footer">
        <span class="grow ${edited.length ? 'changed' : 'dim'}">
          ${edited.length ? `${edited.length} changed` : 'No changes'}
        </span>
        <button type="button" class="button ${getSetup()?.dev ? '' : 'primary'}" @click=${this.copyLink}>
          Copy link
        </button>
        ${this.source.renderMainButton(edited)}
      </div>`;
  }

  private onKeydown(event: KeyboardEvent): void {
    const path = (event.target as Element).closest<HTMLElement>('[data-path]')?.dataset.path;
    if (event.key !== 'Enter' || !event.altKey || path === undefined) return;
    event.preventDefault();
    this.source.openInEditor(path);
  }

  private renderRows(editedGroups: Set<string>): TemplateResult {
    const { store, toggleFold, isOverdue } = this;
    if (this.rowsRevision !== store.revision)
      this.rows = outline(store.entries.values(), this.folded, place.search);
    this.rowsRevision = store.revision;
    if (!this.rows.length) {
      return html`<p class="empty dim" role="status">
        ${store.entries.size ? `No tweak matches “${place.search}”.` : 'No tweaks yet. Declare one in the app:'}
        ${store.entries.size ? nothing : html`<br /><code class="mono">tweak.int('Card/Radius', 12)</code>`}
      </p>`;
    }
    const resetGroup = (path: string): void => this.offerUndo(`${labelOf(path)} is reset`, store.reset(path));
    const context: RowContext = {
      store,
      source: this.source,
      editedGroups,
      toggleFold,
      resetGroup,
      isOverdue,
    };
    return html`<tl-virtual-list
      class="scroller"
      .position=${place.position}
      .rowHeight=${isTouchFirst() ? 48 : 34}
      .items=${this.rows}
      .renderItem=${(row: Row) => renderRow(row, context)}
    ></tl-virtual-list>`;
  }
}

defineElement('tl-tweak-panel', TweakPanel);
