import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { getSetup } from '../../../src/base/setup.js';
import { transcript } from '../../../src/page/log/format.js';
import { LEVELS } from '../../../src/page/log/levels.js';
import { type Level, type Line, log } from '../../../src/page/log/log.js';
import { type RunningTrace, traces } from '../../../src/page/log/trace.js';
import type { Member } from '../../../src/page/objects/members.js';
import type { Explore } from '../../../src/page/objects/object-outline.js';
import { type ConsoleSource, thisPage } from '../../../src/tools/console/console-source.js';
import { filterLines } from '../../../src/tools/console/filter.js';
import { Groups } from '../../../src/tools/console/groups.js';
import { SourceLines } from '../../../src/tools/console/source-lines.js';
import { defineElement } from '../../ui/element/define-element.js';
import { onDemand } from '../../ui/element/on-demand.js';
import { whileShowing } from '../../ui/element/while-connected.js';
import { searchBox, searchStyles } from '../../ui/fields/search-box.js';
import { segments, segmentStyles } from '../../ui/fields/segments.js';
import '../../ui/lists/tl-object-tree.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { Status, statusStyles } from '../../ui/look/status.js';
import { textButton } from '../../ui/look/text-button.js';
import { CLEAR_ICON } from './clear-icon.js';
import type { LineActions } from './line-row.js';
import { promptField } from './prompt-field.js';
import './tl-log-list.js';
import type { LogList } from './tl-log-list.js';

const TICK_MS = 100;
const LAZY_VIEWS = {
  Network: onDemand(async () => (await import('./network/view.js')).networkView),
  Storage: onDemand(async () => (await import('./storage/view.js')).storageView),
};
type View = 'Log' | 'Watch' | keyof typeof LAZY_VIEWS;
const isLazy = (view: View): view is keyof typeof LAZY_VIEWS => view in LAZY_VIEWS;
const VIEWS = ['Log', 'Watch', ...Object.keys(LAZY_VIEWS)].map((label) => ({ value: label as View, label }));

const styles = css`
  .filters {
    padding-top: 2px;
  }
  select,
  .prompt {
    min-width: 0;
    height: var(--tl-row);
    padding: 0 8px;
  }
  .views [role='radiogroup'],
  .views .segment {
    flex: 1 1 auto;
  }
  .body {
    flex: 1 1 360px;
  }
  /* It has its own toolbars, and no prompt below it. */
  .whole {
    flex-basis: 483px;
  }
  .opened,
  .body:has(~ .opened) {
    flex: 1 1 180px;
  }
`;

/** The Console tab: the log, watched values, requests, stored data, running traces and the prompt. */
export class ConsoleTab extends LitElement {
  static override styles = [baseStyles, toolStyles, searchStyles, segmentStyles, statusStyles, styles];

  @state() private view: View = 'Log';
  @state() private query = '';
  @state() private lowest: Level = 'debug';
  @state() private category = '';
  @state() private opened: { roots: Member[]; explore?: Explore } | undefined;
  @state() private version = log().version;
  source: ConsoleSource = thisPage;
  private readonly status = new Status(this);
  private readonly sources = new SourceLines(() => this.requestUpdate());
  private readonly groups = new Groups();
  private readonly actions: LineActions = {
    groups: {
      isOpen: (line) => this.groups.isOpen(line),
      toggle: (line) => (this.groups.toggle(line), this.requestUpdate()),
    },
    open: (name, { object, root }) =>
      (this.opened = root
        ? { roots: [{ id: root, name }], explore: this.source.explore }
        : { roots: [{ id: name, name, held: { value: object } }] }),
    run: (code, line) => this.run(code, line),
    callerOf: (line) => this.sources.callerOf(line),
    showStack: (line) =>
      void this.sources.stackOf(line).then((object) => this.actions.open('stack', { object })),
    openFrame: getSetup()?.dev && ((frame) => getSetup()?.dev?.openFrame(frame).catch(this.status.fail)),
  };

  constructor() {
    super();
    whileShowing(this, TICK_MS, () => {
      this.version = log().version;
      if (this.view === 'Watch') this.requestUpdate();
    });
  }

  private get lines(): Line[] {
    return filterLines(log().lines, this.lowest, this.category, this.query);
  }

  private readonly clear = (): void => {
    this.source.clear();
    this.opened = undefined;
    this.requestUpdate();
  };

  private readonly copy = (): unknown => this.status.copy(transcript(this.lines), 'Lines copied');

  private readonly run = (code: string, line?: Line): void => {
    void this.source.run(code, line).then(() => this.requestUpdate());
    const list = this.renderRoot.querySelector<LogList>('tl-log-list');
    if (list && !line) list.follows = true;
    this.view = 'Log';
    this.requestUpdate();
  };

  private renderFilters(): TemplateResult {
    const categories = new Set([this.category, ...log().lines.map(({ category }) => category), '']);
    return html`${this.renderSelect('Lowest level', 'lowest', LEVELS, 'All levels')}
    ${this.renderSelect('Category', 'category', [...categories].sort(), 'All sources')}`;
  }

  /** @param all What the first value is called. */
  private renderSelect(name: string, key: 'lowest' | 'category', values: readonly string[], all: string) {
    const choose = ({ target }: Event): unknown => (this[key] = (target as HTMLSelectElement).value as Level);
    return html`<select class="well" aria-label=${name} @change=${choose}>
      ${values.map((value, at) => keyed(value, html`<option value=${value} ?selected=${value === this[key]}>${at ? value : all}</option>`))}
    </select>`;
  }

  private renderLog(): TemplateResult {
    const { opened } = this;
    // A filter finds what is in a folded group too.
    const isFiltered = !!this.query.trim() || !!this.category || this.lowest !== 'debug';
    const lines = isFiltered ? this.lines : this.groups.unfolded(this.lines);
    return html`<tl-log-list class="body" .lines=${lines} .actions=${this.actions}></tl-log-list> ${
        opened &&
        html`<div class="notice">
            <span class="grow dim">As it is now</span>
            ${iconButton('Close the value', icons.close, () => (this.opened = undefined))}
          </div>
          ${keyed(opened, html`<tl-object-tree class="opened" label="Value" open .explore=${opened.explore} .roots=${opened.roots}></tl-object-tree>`)}`
      }`;
  }

  private renderWatches(): unknown {
    const roots = this.source
      .readWatches()
      .filter(({ name }) => name.toLowerCase().includes(this.query.trim().toLowerCase()));
    if (!roots.length)
      return html`<p class="body empty dim">
        Nothing to show. Call <code>watch('cart', () => cart)</code> in the app.
      </p>`;
    return keyed(
      roots.length,
      html`<tl-object-tree
        class="body"
        label="Watched values"
        open
        flashes
        .explore=${this.source.explore}
        .roots=${roots}
      ></tl-object-tree>`,
    );
  }

  private renderTrace({ label, held, stop }: RunningTrace): TemplateResult {
    const resume = (): void => {
      held.shift()?.();
      this.requestUpdate();
    };
    return html`<div class="notice">
      <span class="grow">Tracing <code>${label}</code>${held.length ? `, ${held.length} held` : ''}</span>
      ${held.length ? textButton('Continue', resume, { primary: true }) : nothing}
      ${iconButton(`Stop tracing ${label}`, icons.close, stop)}
    </div>`;
  }

  private renderView(): unknown {
    const { view } = this;
    if (isLazy(view)) return LAZY_VIEWS[view](this.source);
    const search = searchBox('Filter', this.query, (text) => (this.query = text));
    if (view === 'Watch') return [html`<div class="toolbar filters">${search}</div>`, this.renderWatches()];
    return html`<div class="toolbar filters">
        ${search} ${iconButton('Copy lines', icons.copy, this.copy)}
        ${iconButton('Clear lines', CLEAR_ICON, this.clear)}
      </div>
      <div class="toolbar filters side-by-side">${this.renderFilters()}</div>
      ${this.renderLog()}`;
  }

  private readonly choose = async (view: View): Promise<void> => {
    this.view = view;
    if (isLazy(view)) await LAZY_VIEWS[view].load?.();
    this.requestUpdate();
  };

  override render(): TemplateResult {
    return html`<div class="panel" tabindex="-1">
      <div class="toolbar views">${segments({ name: 'View' }, VIEWS, this.view, this.choose)}</div>
      ${this.renderView() ?? html`<div class="whole"></div>`}
      ${[...traces().running].map((running) => this.renderTrace(running))} ${this.status.render()}
      ${isLazy(this.view) ? nothing : html`<div class="footer">${promptField(this.run)}</div>`}
    </div>`;
  }
}

defineElement('tl-console-tab', ConsoleTab);
