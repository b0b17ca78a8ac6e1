import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { pageUrl } from '../../../src/base/page-url.js';
import { getSetup } from '../../../src/base/setup.js';
import { changedValues } from '../../../src/core/changed-values.js';
import { history } from '../../../src/core/history.js';
import { isWithin } from '../../../src/core/paths.js';
import { resetsFor } from '../../../src/core/resets.js';
import { incomingLink } from '../../../src/core/share/incoming-link.js';
import { type Edit, getStore } from '../../../src/core/store.js';
import type { TweakValues } from '../../../src/core/types.js';
import { stageHolder } from '../../../src/page/stage.js';
import { cssVariables } from '../../../src/tools/styles/css-variables.js';
import { defineElement } from '../../ui/element/define-element.js';
import { focusPanel } from '../../ui/element/focus-panel.js';
import { isEmbedded } from '../../ui/element/show-element.js';
import { undoByKey } from '../../ui/element/undo-keys.js';
import { whileConnected } from '../../ui/element/while-connected.js';
import type { FieldInput } from '../../ui/fields/field.js';
import { FileIntake } from '../../ui/fields/file-intake.js';
import { searchBox, searchStyles } from '../../ui/fields/search-box.js';
import '../../ui/fields/tl-switch-field.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { renderNotice, Status, statusStyles } from '../../ui/look/status.js';
import { textButton } from '../../ui/look/text-button.js';
import { loadWriters, prepareCopying, textToCopy } from './copied-texts.js';
import type { Incoming } from './incoming.js';
import { loadPart } from './load-part.js';
import { standingNotices } from './notices.js';
import { followOverview } from './overview.js';
import { SourceActions } from './source-actions.js';
import type { TabActions } from './tab-actions.js';
import './tl-tweak-list.js';
import type { TweakList } from './tl-tweak-list.js';

const START = { search: '', position: 0, showsMotion: false, onlyForced: false };
/** Where the user was in the window. It outlives the element, which is made anew each time its tab is shown. */
const windowPlace = { ...START };

const styles = css`
  .toolbar {
    gap: 2px;
  }
  .toolbar .button {
    min-height: var(--tl-row);
    margin-left: 2px;
  }
  .toolbar .button[aria-pressed='true'] {
    background: var(--tl-fill);
  }
  .filter {
    flex: none;
    padding: 4px 10px 8px;
  }
  .count {
    white-space: nowrap;
  }
  .footer {
    flex-wrap: wrap;
  }
  .saved ul {
    flex-basis: 100%;
    max-height: min(190px, 24dvh);
    margin: 0 0 4px;
    padding: 0;
    line-height: 1.6;
    list-style: none;
  }
  .saved .skipped {
    justify-content: space-between;
    gap: 8px;
    margin-bottom: 6px;
    line-height: 1.4;
  }
`;

/** The Tweaks tab. */
export class TweaksTab extends LitElement implements TabActions {
  static override styles = [baseStyles, toolStyles, searchStyles, statusStyles, styles];

  /** The one group to show, or `''` for all. */
  group = '';
  readonly status = new Status(this);
  @state() private showsSets = false;
  private place = windowPlace;
  private readonly store = getStore();
  readonly #source = new SourceActions(this.status, () => focusPanel(this));
  #incoming: Incoming | undefined;
  #linkRead: Promise<void> | undefined;
  readonly #intake = new FileIntake(
    this,
    '.json,.txt',
    (files) => void this.#receive((incoming) => incoming.takeFile(files)),
  );
  readonly importFile = this.#intake.browse;
  readonly #readyToCopy = prepareCopying();
  #extras: TweakList['extras'] | undefined;

  constructor() {
    super();
    whileConnected(this, (signal) => {
      if (isEmbedded(this) && this.place === windowPlace) this.place = { ...START };
      followOverview(() => this.requestUpdate(), signal);
      this.getRootNode().addEventListener('keydown', undoByKey as EventListener, { signal });
      if (!this.group && incomingLink().url)
        this.#linkRead = this.#receive((incoming) => incoming.takeLink());
      this.requestUpdate();
      signal.addEventListener('abort', () => this.store.tryOn(undefined));
    });
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await Promise.all([this.#linkRead, this.#readyToCopy]);
    const done = await super.getUpdateComplete();
    await this.renderRoot.querySelector<TweakList>('tl-tweak-list')?.updateComplete;
    return done;
  }

  copyLink(values: TweakValues): void {
    const made = textToCopy(({ writeLink }) => writeLink(values, pageUrl()));
    void this.status.copy(made, async (link) => {
      const { filesLeftOut, linkCopied } = await loadWriters();
      return linkCopied(link, () => this.exportFile(values), filesLeftOut(values));
    });
  }

  exportFile(values: TweakValues, name = 'edits'): void {
    this.#lazily(async () => (await loadPart('download')).downloadTweaks(values, name, this.status));
  }

  /** For what loads on first use. */
  #lazily(work: () => Promise<unknown>): void {
    work().catch(this.status.fail);
  }

  #receive(take: (incoming: Incoming) => Promise<void>): Promise<void> {
    // What comes in is held against the declarations, those of CSS variables too.
    return Promise.all([loadPart('incoming'), cssVariables().want()])
      .then(([{ Incoming }]) => take((this.#incoming ??= new Incoming(this, this.status))))
      .catch(this.status.fail);
  }

  readonly #edit = (edits: Edit[]): void => {
    focusPanel(this);
    history.edit(edits);
  };

  #move(place: Partial<typeof windowPlace>): void {
    Object.assign(this.place, place);
    this.requestUpdate();
  }

  readonly #pin = (path: string): void => {
    focusPanel(this);
    this.#lazily(async () => (await loadPart('pinnedPanes')).pinGroup(path));
  };

  #onKeydown(event: KeyboardEvent): void {
    const row = event.composedPath().find((target) => (target as HTMLElement).dataset?.path) as
      HTMLElement | undefined;
    if (event.key !== 'Enter' || !event.altKey || !row) return;
    event.preventDefault();
    this.#source.openInEditor(row.dataset.path ?? '');
  }

  override render(): TemplateResult {
    return html`<div
      class="panel ${this.#intake.isOver ? 'dropping' : ''}"
      tabindex="-1"
      @keydown=${this.#onKeydown}
    >
      ${this.#incoming?.render() ?? this.#renderTweaks()} ${this.#intake.render()}
    </div>`;
  }

  #renderToolbar(): TemplateResult {
    const { place, showsSets } = this;
    const toggleSets = (): void =>
      this.#lazily(() =>
        Promise.all([loadPart('setsView'), cssVariables().want()]).then(() => (this.showsSets = !showsSets)),
      );
    const toggleMotion = (): void =>
      this.#lazily(() => loadPart('motionBar').then(() => this.#move({ showsMotion: !place.showsMotion })));
    return html`<div class="toolbar">
      ${searchBox('Search tweaks', place.search, (search) => ((this.showsSets = false), this.#move({ search })))}
      <button type="button" class="button" aria-pressed=${showsSets} @click=${toggleSets}>Sets</button>
      ${iconButton('Undo', icons.reset, () => history.undo(), { disabled: !history.canUndo })}
      ${iconButton('Redo', icons.redo, () => history.redo(), { disabled: !history.canRedo })}
      ${getSetup()?.remote ? nothing : iconButton('Slow motion', icons.timer, toggleMotion, { pressed: place.showsMotion })}
    </div>`;
  }

  #renderTweaks(): TemplateResult {
    const { store, group, place } = this;
    const canPin = !isEmbedded(this) && stageHolder().stage;
    const copy = (text: string): void => void this.status.copy(text, 'Copied');
    this.#extras ??= { source: this.#source, copy, pin: canPin ? this.#pin : undefined };
    return html`${this.#renderToolbar()}
    ${place.showsMotion ? html`<tl-motion-bar></tl-motion-bar>` : nothing}
    ${
      this.showsSets
        ? html`<tl-sets-view .tab=${this}></tl-sets-view>`
        : html`<tl-tweak-list
            .place=${place}
            .group=${group}
            .search=${place.search}
            .onlyForced=${place.onlyForced}
            .extras=${this.#extras}
          ></tl-tweak-list>`
    }
    ${this.#renderFlagFilter()} ${this.status.render()}
    ${standingNotices(store, this.#edit).map((notice) => renderNotice(notice))} ${this.#source.renderResult()}
    ${store.triedOn ? this.#renderTryingOn(store.triedOn.name) : this.#renderFooter()}`;
  }

  /** Under the list, so that forcing a flag does not move its row. */
  #renderFlagFilter(): unknown {
    const { onlyForced } = this.place;
    const hasForced = this.store.editedCells().some(({ declaration }) => declaration.follow);
    if (this.showsSets || !(hasForced || onlyForced)) return nothing;
    return html`<div class="filter">
      <tl-switch-field
        label="Only forced flags"
        .value=${onlyForced}
        @tl-input=${({ detail }: FieldInput<boolean>) => this.#move({ onlyForced: detail })}
      ></tl-switch-field>
    </div>`;
  }

  #renderTryingOn(name: string): TemplateResult {
    const back = (): void => {
      focusPanel(this);
      this.store.tryOn(undefined);
    };
    return html`<div class="footer" role="status">
      <span class="grow changed clipped">Showing ${name}</span>${textButton('Back to my edits', back)}
    </div>`;
  }

  #renderFooter(): TemplateResult {
    const { store, group } = this;
    const edited = store.editedCells().filter(({ path }) => isWithin(path, group));
    const resets = resetsFor(store, group);
    return html`<div class="footer">
      <span class="count across grow ${edited.length ? 'changed' : 'dim'}">
        ${edited.length ? `${edited.length} changed` : 'No changes'}
        ${resets.length ? iconButton('Reset all', icons.resetAll, () => this.#edit(resets)) : nothing}
      </span>
      ${textButton('Copy link', () => this.copyLink(changedValues(group)), { primary: !getSetup()?.dev })}
      ${this.#source.renderMainButton(edited.filter(({ declaration }) => !declaration.follow))}
    </div>`;
  }
}

defineElement('tl-tweaks-tab', TweaksTab);
