import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { realDate } from '../../../src/base/real-time.js';
import { sameData } from '../../../src/base/same-data.js';
import { history } from '../../../src/core/history.js';
import { isWithin } from '../../../src/core/paths.js';
import { type Entry, getStore, type Store } from '../../../src/core/store.js';
import { readPreference, writePreference } from '../../../src/page/overlay/preferences.js';
import { isTouchFirst } from '../../../src/page/screen.js';
import { cssVariables } from '../../../src/tools/styles/css-variables.js';
import { GROUP } from '../../../src/tools/styles/group.js';
import { hasConditions, hiddenPaths } from '../../../src/tools/tweaks/conditions.js';
import { offScreen, someAreHeld, withOffScreen } from '../../../src/tools/tweaks/off-screen.js';
import { groupsHolding, Outline, type Row } from '../../../src/tools/tweaks/outline.js';
import { pinnedGroups } from '../../../src/tools/tweaks/pinned-groups.js';
import { defineElement } from '../../ui/element/define-element.js';
import { whileConnected, whileShowing } from '../../ui/element/while-connected.js';
import { foldStyles } from '../../ui/lists/fold.js';
import '../../ui/lists/tl-virtual-list.js';
import type { VirtualList } from '../../ui/lists/tl-virtual-list.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { panelStyles } from './panel-styles.js';
import { loadRows, renderRow, type RowContext } from './rows.js';

/** How long the app gets to read a changed value before its row says that it has not. */
const GRACE_MS = 700;
/** With more tweaks than this, rows are made apart from the search that finds them. */
const MANY = 1000;
const POLL_MS = 200;

const editedGroups = (store: Store): Set<string> =>
  groupsHolding(store.editedCells().map(({ path }) => path));

/** The rows of all tweaks, or of one group. */
export class TweakList extends LitElement {
  static override styles = [baseStyles, toolStyles, foldStyles, panelStyles];

  /** Only what is in this group shows, without the group's own heading. */
  @property() group = '';
  @property() search = '';
  @property({ type: Boolean }) onlyForced = false;
  /** What the rows can do beyond editing. With `pin`, pinned groups are left out. */
  @property({ attribute: false }) extras: Pick<RowContext, 'source' | 'pin' | 'copy'> = {};
  /** The scroll position, shared with the owner, which may outlive this element. */
  place = { position: 0 };

  private readonly store = getStore();
  private readonly toggled = new Set<string>(
    [readPreference('folded')].flat().filter((path) => typeof path === 'string'),
  );
  private rows: Row[] = [];
  private outline = new Outline([]);
  /** The rows that only unmounted components used. */
  private away = this.outline;
  private awayEntries: Entry[] = [];
  /** The store's revision that `outline` was made from. */
  private outlineRevision: number | undefined;
  /** The store's count of announcements, and the groups with an edit, as last drawn. */
  private announcements = 0;
  private editedGroups = new Set<string>();
  /** The paths that their `when` has left out of `outline`. */
  private hiddenPaths: string[] = [];
  private isPolling = false;
  private graceTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super();
    whileConnected(this, (signal) => {
      this.store.watchers.add((changed) => this.follow(changed), signal);
      this.requestUpdate();
      signal.addEventListener('abort', () => {
        this.place.position = this.list?.position ?? 0;
        clearTimeout(this.graceTimer);
        this.graceTimer = undefined;
      });
    });
  }

  private get list(): VirtualList<Row> | null {
    return this.renderRoot.querySelector('tl-virtual-list');
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const done = await super.getUpdateComplete();
    await this.list?.updateComplete;
    return done;
  }

  /** Nothing tells of a change in what a `when` reads, or of who still reads a component's tweak. */
  private pollIfNeeded(entries: Iterable<unknown>): void {
    if (this.isPolling || !(hasConditions(this.store) || someAreHeld(entries))) return;
    this.isPolling = true;
    whileShowing(this, POLL_MS, () => this.followConditions(offScreen(this.store)));
  }

  private followConditions(away = this.awayEntries): void {
    if (sameData([this.hiddenPaths, this.awayEntries], [hiddenPaths(this.store), away])) return;
    this.outlineRevision = undefined;
    this.requestUpdate();
  }

  /** New values redraw their own rows, and the headings that gain or lose their first edit. */
  private follow(changed: ReadonlySet<unknown>): void {
    const { store, editedGroups: before } = this;
    this.pollIfNeeded(changed);
    this.followConditions();
    if (this.announcements !== store.announcements || this.onlyForced) return this.requestUpdate();
    const now = (this.editedGroups = editedGroups(store));
    this.list?.redraw((row) =>
      row.type === 'heading'
        ? before.has(row.path) !== now.has(row.path)
        : changed.has(row.type === 'cell' ? row.cell.owner : row.key),
    );
  }

  private renderItem(row: Row): TemplateResult {
    const { store, editedGroups, toggleFold, isOverdue } = this;
    return renderRow(row, { ...this.extras, store, editedGroups, toggleFold, isOverdue });
  }

  /** Whether rows of CSS variables would show, and not only their folded heading. */
  private get showsVariables(): boolean {
    if (this.group) return isWithin(this.group, GROUP);
    return !!this.search || this.toggled.has(GROUP) || !this.store.entries.size;
  }

  protected override scheduleUpdate(): ReturnType<LitElement['scheduleUpdate']> {
    const loading =
      (this.showsVariables ? cssVariables().want() : undefined) ??
      (this.outlineRevision === this.store.revision ? undefined : loadRows(this.store));
    return loading?.then(() => this.scheduleUpdate()) ?? super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { store } = this;
    this.announcements = store.announcements;
    this.editedGroups = editedGroups(store);
    if (this.hasUpdated && changed.has('search')) this.list?.scrollToPosition((this.place.position = 0));
    const isStale = this.outlineRevision !== store.revision || this.onlyForced;
    if (isStale || changed.has('onlyForced')) {
      const elsewhere = this.extras.pin ? pinnedGroups() : [];
      const isShown = (entry: Entry): boolean =>
        !elsewhere.some((pin) => isWithin(entry.path, pin.path)) &&
        (!this.onlyForced || (entry.shape === 'flag' && entry.cell.edited));
      this.hiddenPaths = hiddenPaths(store);
      const hidden = new Set(this.hiddenPaths);
      const away = new Set((this.awayEntries = offScreen(store)));
      this.away = new Outline(this.awayEntries.filter(isShown), false, hidden);
      this.outline = new Outline(
        [...store.entries.values()].filter((entry) => isShown(entry) && !away.has(entry)),
        cssVariables().isWaiting && !this.onlyForced,
        hidden,
      );
      this.outlineRevision = store.revision;
      this.pollIfNeeded(store.entries.values());
    } else if (!changed.has('search') && !changed.has('group')) return;
    this.listRows();
  }

  private listRows(): void {
    this.rows = withOffScreen(this.outline, this.away, this.toggled, this.search, this.group);
  }

  private readonly toggleFold = (path: string): void => {
    if (!this.toggled.delete(path)) this.toggled.add(path);
    writePreference('folded', this.toggled.size ? [...this.toggled] : undefined);
    this.listRows();
    this.requestUpdate();
  };

  private readonly isOverdue = (since: number): boolean => {
    const wait = since + GRACE_MS - realDate();
    if (wait <= 0) return true;
    this.graceTimer ??= setTimeout(() => {
      this.graceTimer = undefined;
      this.requestUpdate();
    }, wait);
    return false;
  };

  private renderEmpty(): TemplateResult {
    const { search, group, store } = this;
    const say = (text: unknown): TemplateResult => html`<p class="empty dim" role="status">${text}</p>`;
    if (search) return say(`No tweak matches “${search}”.`);
    if (this.onlyForced) return say('No flag is forced.');
    if (group) return say(`No tweaks in ${group}.`);
    if (this.hiddenPaths.length) return say('No tweak applies now.');
    if (store.entries.size) return say('Every group is pinned.');
    const example = html`<code class="mono">tweak.int('Card/Radius', 12)</code>`;
    return say(html`No tweaks yet. Declare one in the app: <br />${example}`);
  }

  override render(): TemplateResult {
    if (!this.rows.length) return this.renderEmpty();
    return html`<tl-virtual-list
      class="scroller"
      .position=${this.place.position}
      .rowHeight=${isTouchFirst() ? 48 : 34}
      .gradual=${this.store.entries.size > MANY}
      .items=${this.rows}
      .renderItem=${(row: Row) => this.renderItem(row)}
      @tl-change=${() => history.endGesture()}
    ></tl-virtual-list>`;
  }
}

defineElement('tl-tweak-list', TweakList);
