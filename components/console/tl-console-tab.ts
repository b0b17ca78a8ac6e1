import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { format, textOf, transcript } from '../../src/debug/format.js';
import { type Level, LEVELS, type Line, log } from '../../src/debug/log.js';
import { runCode } from '../../src/debug/prompt.js';
import { type RunningTrace, traces } from '../../src/debug/trace.js';
import { watches } from '../../src/debug/watch.js';
import { messageOf } from '../../src/errors.js';
import type { Member } from '../../src/objects/members.js';
import { getSetup } from '../../src/setup.js';
import { baseStyles, toolStyles } from '../ui/base-styles.js';
import { defineElement } from '../ui/define-element.js';
import { iconButton, icons } from '../ui/icon.js';
import { searchBox, searchStyles } from '../ui/search-box.js';
import { segments, segmentStyles } from '../ui/segments.js';
import { Status, statusStyles } from '../ui/status.js';
import '../ui/tl-object-tree.js';
import '../ui/tl-virtual-list.js';
import type { VirtualList } from '../ui/tl-virtual-list.js';
import { whileConnected } from '../ui/while-connected.js';
import { type LineActions, lineRow, lineStyles } from './line-row.js';
import { promptField } from './prompt-field.js';

const TICK_MS = 100;
const CLEAR_ICON = 'M2.5 8a5.5 5.5 0 1011 0 5.5 5.5 0 10-11 0M4.2 11.8l7.6-7.6';
const VIEWS = (['Log', 'Watch'] as const).map((value) => ({ value, label: value }));

const styles = css`
  .filters {
    padding: 2px 10px 6px;
  }
  select,
  .prompt {
    min-width: 0;
    height: var(--tl-row);
    padding: 0 8px;
    border-radius: 8px;
    background: var(--tl-field);
  }
  .filters [role='radiogroup'] {
    flex: none;
    margin-right: auto;
  }
  .body {
    flex: 1 1 360px;
  }
  .opened,
  .body:has(~ .opened) {
    flex: 1 1 180px;
  }
`;

const texts = new WeakMap<unknown[], string>();

function searchText({ args, code = '' }: Line): string {
  if (!texts.has(args)) texts.set(args, `${code} ${textOf(format(args))}`.toLowerCase());
  return texts.get(args) ?? '';
}

function readWatches(): Member[] {
  return [...watches()].map(([name, { read }]) => {
    try {
      return { id: name, name, held: { value: read() } };
    } catch (error) {
      return { id: name, name: `${name} threw`, held: { value: error } };
    }
  });
}

/** The Console tab: the log, watched values, running traces and the prompt. */
export class ConsoleTab extends LitElement {
  static override styles = [
    baseStyles,
    toolStyles,
    searchStyles,
    segmentStyles,
    statusStyles,
    lineStyles,
    styles,
  ];

  @state() private view: (typeof VIEWS)[number]['value'] = 'Log';
  @state() private query = '';
  @state() private lowest: Level = 'debug';
  @state() private category = '';
  @state() private opened: Member[] | undefined;
  @state() private version = log().version;
  /** Whether the list keeps to its end, as it does until the user scrolls up. */
  private follows = true;
  private lastTop = 0;
  private readonly status = new Status(this);
  private readonly actions: LineActions = {
    open: (name, value) => (this.opened = [{ id: name, name, held: { value } }]),
    redraw: () => this.requestUpdate(),
    openFrame:
      getSetup()?.dev &&
      ((frame) =>
        getSetup()
          ?.dev?.openFrame(frame)
          .catch((error: unknown) => this.status.show({ text: messageOf(error), tone: 'error' }))),
  };

  constructor() {
    super();
    whileConnected(this, (signal) => {
      const timer = setInterval(() => document.hidden || this.look(), TICK_MS);
      signal.addEventListener('abort', () => clearInterval(timer));
    });
  }

  private look(): void {
    this.version = log().version;
    if (this.view === 'Watch') this.requestUpdate();
    // Rows get their true heights a frame after they are drawn, which moves the end.
    const list = this.renderRoot.querySelector<VirtualList<Line>>('tl-virtual-list');
    const end = list ? list.scrollHeight - list.clientHeight : 0;
    if (list && this.follows && list.scrollTop < end - 1) list.scrollToPosition(end);
  }

  private readonly onScroll = ({ target }: Event): void => {
    const { scrollTop, scrollHeight, clientHeight } = target as HTMLElement;
    if (scrollHeight - scrollTop - clientHeight < 8) this.follows = true;
    else if (scrollTop < this.lastTop) this.follows = false;
    this.lastTop = scrollTop;
  };

  private get lines(): Line[] {
    const [wanted, lowest] = [this.query.trim().toLowerCase(), LEVELS.indexOf(this.lowest)];
    const passes = (line: Line): boolean =>
      LEVELS.indexOf(line.level) >= lowest &&
      (!this.category || line.category === this.category) &&
      (!wanted || searchText(line).includes(wanted));
    // No filter hides the answer to what was entered.
    return log().lines.filter((line) => line.code !== undefined || passes(line));
  }

  private readonly clear = (): void => {
    Object.assign(log(), { lines: [], dropped: 0 });
    this.opened = undefined;
    this.requestUpdate();
  };

  private readonly copy = (): unknown =>
    this.status.copy(transcript(this.lines), () => ({ text: 'Lines copied' }));

  private readonly run = (code: string): void => {
    void runCode(code);
    this.view = 'Log';
    this.follows = true;
    this.requestUpdate();
  };

  private renderFilters(): TemplateResult {
    const categories = new Set([this.category, ...log().lines.map(({ category }) => category), '']);
    const select = (
      name: string,
      values: readonly string[],
      now: string,
      all: string,
      choose: (value: never) => void,
    ): TemplateResult =>
      html`<select
        aria-label=${name}
        @change=${(event: Event) => choose((event.target as HTMLSelectElement).value as never)}
      >
        ${values.map((value, at) => keyed(value, html`<option value=${value} ?selected=${value === now}>${at ? value : all}</option>`))}
      </select>`;
    return html`${select('Lowest level', LEVELS, this.lowest, 'All levels', (level) => (this.lowest = level))}
    ${select('Category', [...categories].sort(), this.category, 'All sources', (category) => (this.category = category))}`;
  }

  private renderLog(): TemplateResult {
    const [{ lines }, { dropped, lines: all }] = [this, log()];
    if (!lines.length)
      return html`<p class="body empty dim">
        ${all.length ? 'No line matches.' : 'Nothing has been logged.'}
      </p>`;
    return html`${dropped ? html`<p class="note dim">${dropped.toLocaleString('en')} older lines were dropped.</p>` : nothing}
      <tl-virtual-list
        class="body scroller"
        role="log"
        aria-live="off"
        aria-label="Log"
        tabindex="0"
        .rowHeight=${47}
        .items=${lines}
        .renderItem=${(line: Line) => lineRow(line, this.actions)}
        @scroll=${this.onScroll}
      ></tl-virtual-list>`;
  }

  private renderWatches(): unknown {
    const roots = readWatches().filter(({ name }) =>
      name.toLowerCase().includes(this.query.trim().toLowerCase()),
    );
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
      ${held.length ? html`<button type="button" class="button primary" @click=${resume}>Continue</button>` : nothing}
      ${iconButton(`Stop tracing ${label}`, icons.close, stop)}
    </div>`;
  }

  /** Leaving the page asks for one more update, which would read the watches. */
  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  override render(): TemplateResult {
    const { view, opened } = this;
    return html`<div class="panel" tabindex="-1">
      <div class="toolbar">
        ${searchBox('Filter', this.query, (text) => (this.query = text))}
        ${iconButton('Copy lines', icons.copy, this.copy)}
        ${iconButton('Clear lines', CLEAR_ICON, this.clear)}
      </div>
      <div class="toolbar filters">
        ${segments({ name: 'View' }, VIEWS, view, (value) => (this.view = value))}
        ${view === 'Log' ? this.renderFilters() : nothing}
      </div>
      ${view === 'Log' ? this.renderLog() : this.renderWatches()}
      ${
        opened && view === 'Log'
          ? html`<div class="notice">
                <span class="grow dim">As it is now</span>
                ${iconButton('Close the value', icons.close, () => (this.opened = undefined))}
              </div>
              ${keyed(opened, html`<tl-object-tree class="opened" label="Value" open .roots=${opened}></tl-object-tree>`)}`
          : nothing
      }
      ${[...traces().running].map((running) => this.renderTrace(running))} ${this.status.render()}
      <div class="footer">${promptField(this.run)}</div>
    </div>`;
  }
}

defineElement('tl-console-tab', ConsoleTab);
