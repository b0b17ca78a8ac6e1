import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { counted } from '../../../../src/base/counted.js';
import type { Summary } from '../../../../src/tools/console/network/exchange.js';
import type { Listing } from '../../../../src/tools/console/network/network-source.js';
import { defineElement } from '../../../ui/element/define-element.js';
import '../../../ui/lists/tl-virtual-list.js';
import type { VirtualList } from '../../../ui/lists/tl-virtual-list.js';
import { baseStyles, toolStyles } from '../../../ui/look/base-styles.js';
import { requestRow, ROW_HEIGHT, rowStyles } from './request-row.js';

function emptyText({ isRecording, total }: Listing): string {
  if (total) return 'No request matches.';
  return isRecording
    ? 'No request has been made.'
    : 'Requests are recorded while the overlay is mounted, unless it has console: false.';
}

function leftOutText({ dropped: { requests, bodies }, rows = [], matching }: Listing): string {
  const dropped = [
    requests && counted(requests, 'older request'),
    bodies && `the bodies of ${counted(bodies, 'request')}`,
  ].filter(Boolean);
  return [
    dropped.length && `Dropped: ${dropped.join(', and ')}.`,
    rows.length < matching && `These are the newest ${rows.length}. Filter to find the others.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The requests, oldest first. It keeps to its end until the user scrolls up, and fires `tl-open` with a key. */
export class RequestList extends LitElement {
  static override styles = [baseStyles, toolStyles, rowStyles];

  @property({ attribute: false }) listing!: Listing;
  private follows = true;

  private get list(): VirtualList<Summary> | null {
    return this.renderRoot.querySelector('tl-virtual-list');
  }

  /** Puts the scroll position and the focus back, after the list was hidden. */
  async comeBackTo(key: number): Promise<void> {
    const { list } = this;
    await list?.reveal(key);
    await list?.updateComplete;
    list?.querySelector<HTMLElement>(`[data-key="${key}"]`)?.focus();
  }

  private readonly onScroll = ({ target }: Event): void => {
    const { scrollTop, scrollHeight, clientHeight } = target as HTMLElement;
    if (clientHeight) this.follows = scrollHeight - scrollTop - clientHeight < 8;
  };

  override async updated(): Promise<void> {
    const { list, follows } = this;
    await list?.updateComplete;
    if (follows && list?.clientHeight) list.scrollToPosition(list.scrollHeight - list.clientHeight);
  }

  override render(): TemplateResult {
    const { listing } = this;
    if (!listing.rows?.length) return html`<p class="empty dim">${emptyText(listing)}</p>`;
    const open = (detail: number) => () => this.dispatchEvent(new CustomEvent('tl-open', { detail }));
    const leftOut = leftOutText(listing);
    return html`${leftOut ? html`<p class="note dim">${leftOut}</p>` : nothing}
      <tl-virtual-list
        class="scroller"
        role="list"
        aria-label="Requests"
        .rowHeight=${ROW_HEIGHT}
        .items=${listing.rows}
        .renderItem=${(row: Summary) => requestRow(row, listing.origin, open(row.key))}
        @scroll=${this.onScroll}
      ></tl-virtual-list>`;
  }
}

defineElement('tl-request-list', RequestList);
