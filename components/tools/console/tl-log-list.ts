import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { withCommas } from '../../../src/base/counted.js';
import { type Line, log } from '../../../src/page/log/log.js';
import { defineElement } from '../../ui/element/define-element.js';
import { whileShowing } from '../../ui/element/while-connected.js';
import '../../ui/lists/tl-virtual-list.js';
import type { VirtualList } from '../../ui/lists/tl-virtual-list.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { type LineActions, lineRow } from './line-row.js';
import { lineStyles } from './line-styles.js';

/** Lines of the log. It keeps to its end until the user scrolls up. */
export class LogList extends LitElement {
  static override styles = [baseStyles, toolStyles, lineStyles];

  @property({ attribute: false }) lines: readonly Line[] = [];
  @property({ attribute: false }) actions!: LineActions;
  follows = true;
  private lastTop = 0;

  constructor() {
    super();
    // Rows get their true heights a frame after they are drawn, which moves the end.
    whileShowing(this, 100, () => {
      const list = this.renderRoot.querySelector<VirtualList<Line>>('tl-virtual-list');
      const end = list ? list.scrollHeight - list.clientHeight : 0;
      if (list && this.follows && list.scrollTop < end - 1) list.scrollToPosition(end);
    });
  }

  private readonly onScroll = ({ target }: Event): void => {
    const { scrollTop, scrollHeight, clientHeight } = target as HTMLElement;
    if (scrollHeight - scrollTop - clientHeight < 8) this.follows = true;
    else if (scrollTop < this.lastTop) this.follows = false;
    this.lastTop = scrollTop;
  };

  override render(): TemplateResult {
    const { dropped, lines: all } = log();
    if (!this.lines.length)
      return html`<p class="empty dim">${all.length ? 'No line matches.' : 'Nothing has been logged.'}</p>`;
    return html`${dropped ? html`<p class="note dim">${withCommas(dropped)} older lines were dropped.</p>` : nothing}
      <tl-virtual-list
        class="scroller"
        role="log"
        aria-live="off"
        aria-label="Log"
        tabindex="0"
        .rowHeight=${47}
        .items=${this.lines}
        .renderItem=${(line: Line) => lineRow(line, this.actions)}
        @scroll=${this.onScroll}
      ></tl-virtual-list>`;
  }
}

defineElement('tl-log-list', LogList);
