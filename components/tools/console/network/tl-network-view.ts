import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { counted } from '../../../../src/base/counted.js';
import { sameData } from '../../../../src/base/same-data.js';
import { history } from '../../../../src/core/history.js';
import { getStore } from '../../../../src/core/store.js';
import { download } from '../../../../src/page/download.js';
import { isComposing } from '../../../../src/page/focus.js';
import { OFFLINE_PATH, ruleProblem } from '../../../../src/page/network/rules.js';
import { asCurl } from '../../../../src/tools/console/network/curl.js';
import type { Exchange, Kind } from '../../../../src/tools/console/network/exchange.js';
import { asHar } from '../../../../src/tools/console/network/har.js';
import {
  type Filter,
  type Listing,
  type NetworkSource,
  readAll,
} from '../../../../src/tools/console/network/network-source.js';
import { isOffline } from '../../../../src/tools/console/network/offline.js';
import { PageNetwork } from '../../../../src/tools/console/network/page-network.js';
import {
  type Draft,
  draftFor,
  draftOfRule,
  editsFor,
  type Rule,
} from '../../../../src/tools/console/network/rule-drafts.js';
import { shortUrl } from '../../../../src/tools/console/network/words.js';
import { askForRoom } from '../../../ui/element/ask-for-room.js';
import { defineElement } from '../../../ui/element/define-element.js';
import { focusPanel } from '../../../ui/element/focus-panel.js';
import { whileConnected, whileShowing } from '../../../ui/element/while-connected.js';
import { searchBox, searchStyles } from '../../../ui/fields/search-box.js';
import { segmentStyles } from '../../../ui/fields/segments.js';
import type { FieldInput } from '../../../ui/fields/field.js';
import '../../../ui/fields/tl-switch-field.js';
import { baseStyles, toolStyles } from '../../../ui/look/base-styles.js';
import { iconButton, icons } from '../../../ui/look/icon.js';
import { Status, statusStyles } from '../../../ui/look/status.js';
import { textButton } from '../../../ui/look/text-button.js';
import { CLEAR_ICON } from '../clear-icon.js';
import { editorStyles } from '../storage/entry-editor.js';
import { networkStyles } from './network-styles.js';
import { ruleEditor, ruleEditorStyles } from './rule-editor.js';
import { ruleList, ruleListStyles } from './rule-list.js';
import './tl-request-detail.js';
import './tl-request-list.js';
import type { RequestList } from './tl-request-list.js';

const TICK_MS = 200;
const MOST_FROM_A_DEVICE = 500;
const FAILED_ICON = 'M8 2.5l6 10.5H2zM8 7v2.5M8 11.3v.01';
const TYPES: Record<string, Kind[]> = {
  All: [],
  'Fetch, XHR': ['fetch', 'xhr'],
  Sockets: ['websocket', 'eventsource'],
  Beacons: ['beacon'],
  Scripts: ['script'],
  Styles: ['style'],
  Images: ['image'],
  Fonts: ['font'],
  Other: ['other'],
};

const thisPage = new PageNetwork();

/** The page's requests, and the rules that delay, fail or answer them. */
export class NetworkView extends LitElement {
  static override styles = [
    baseStyles,
    toolStyles,
    searchStyles,
    segmentStyles,
    statusStyles,
    editorStyles,
    ruleEditorStyles,
    ruleListStyles,
    networkStyles,
  ];

  /** Another page's, in place of this one's. */
  @property({ attribute: false }) source: NetworkSource | undefined;
  @state() private filter: Filter = { query: '', kinds: [], onlyFailed: false };
  @state() private withCredentials = false;
  @state() private listing: Listing | undefined;
  @state() private opened: Exchange | undefined;
  @state() private draft: Draft | undefined;
  private readonly status = new Status(this);
  private isLooking = false;

  constructor() {
    super();
    askForRoom(this);
    whileShowing(this, TICK_MS, () => this.isLooking || this.look(this.listing?.version));
    whileConnected(this, (signal) => getStore().watchers.add(() => this.requestUpdate(), signal));
  }

  private get network(): NetworkSource {
    return this.source ?? thisPage;
  }

  override updated(changed: PropertyValues): void {
    if (changed.has('filter') || changed.has('withCredentials')) void this.look();
  }

  private async look(seen?: number): Promise<void> {
    const { filter, opened } = this;
    this.isLooking = true;
    try {
      const listing = await this.network.list({
        ...filter,
        most: this.source ? MOST_FROM_A_DEVICE : Infinity,
        seen,
      });
      if (!listing.rows || filter !== this.filter) return;
      this.listing = listing;
      const exchange = opened && (await this.read(opened.key, this.showsCredentials));
      if (this.opened === opened && !sameData(exchange, opened)) this.opened = exchange;
    } catch {
      // That a device is away shows elsewhere, and what was last seen stays.
    } finally {
      this.isLooking = false;
    }
  }

  /** On its own screen a device hides nothing. */
  private get showsCredentials(): boolean {
    return !this.source || this.withCredentials;
  }

  private async read(key: number, withCredentials = this.withCredentials): Promise<Exchange> {
    const [exchange] = (await this.network.read({ keys: [key], withCredentials })).exchanges;
    if (!exchange) throw new Error('This request is no longer held.');
    return exchange;
  }

  private go(opened: Exchange | undefined, draft?: Draft): void {
    const key = !opened && !draft && this.opened?.key;
    focusPanel(this);
    [this.opened, this.draft] = [opened, draft];
    this.status.show();
    if (key)
      void this.updateComplete.then(() =>
        this.renderRoot.querySelector<RequestList>('tl-request-list')?.comeBackTo(key),
      );
  }

  private readonly back = (): void => this.go(this.draft && this.opened);

  private onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || isComposing(event) || !(this.opened ?? this.draft)) return;
    event.preventDefault();
    this.back();
  }

  private readonly exportHar = (): Promise<void> =>
    readAll(this.network, this.filter, this.withCredentials).then((exchanges) => {
      download(asHar(exchanges), 'requests.har');
      this.status.show({ text: `Exported ${counted(exchanges.length, 'request')}` });
    }, this.status.fail);

  private saveRule(draft: Draft): void {
    try {
      const edits = editsFor(draft);
      // The device would refuse it.
      const problem = this.source && ruleProblem(...(edits.at(-1) ?? ['', '']));
      if (problem) throw new Error(`This cannot be sent: ${problem}.`);
      history.edit(edits);
      this.go(undefined);
      this.status.show({ text: 'The rule applies from the next request on' });
    } catch (error) {
      this.status.fail(error);
    }
  }

  private renderFooter(buttons: unknown, first: unknown = nothing): TemplateResult {
    const toggle = ({ target }: Event): unknown =>
      (this.withCredentials = (target as HTMLInputElement).checked);
    return html`<div class="footer">
      ${first}
      <label
        class="across dim"
        title="Include tokens and passwords in what is copied, exported or sent to Remote"
      >
        <input type="checkbox" .checked=${this.withCredentials} @change=${toggle} />Credentials
      </label>
      ${buttons}
    </div>`;
  }

  private renderToolbar(): TemplateResult {
    const { filter } = this;
    const narrow = (more: Partial<Filter>): unknown => (this.filter = { ...filter, ...more });
    const choose = ({ target }: Event): unknown =>
      narrow({ kinds: TYPES[(target as HTMLSelectElement).value] ?? [] });
    return html`<div class="toolbar">
      ${searchBox('Filter', filter.query, (query) => narrow({ query }))}
      <select class="well" aria-label="Type" @change=${choose}>
        ${Object.entries(TYPES).map(([name, kinds]) => html`<option ?selected=${kinds === filter.kinds}>${name}</option>`)}
      </select>
      ${iconButton('Only failed', FAILED_ICON, () => narrow({ onlyFailed: !filter.onlyFailed }), { pressed: filter.onlyFailed })}
      ${iconButton('Clear requests', CLEAR_ICON, () => this.network.clear().then(() => this.look(), this.status.fail))}
    </div>`;
  }

  private renderUnderList({ matching }: Listing): unknown[] {
    const remove = ({ path }: Rule): void => (focusPanel(this), history.edit([[path, undefined]]));
    const setOffline = ({ detail }: FieldInput<boolean>): void =>
      history.edit([[OFFLINE_PATH, detail || undefined]]);
    const offline = html`<tl-switch-field
      label="Offline"
      .value=${isOffline()}
      @tl-input=${setOffline}
    ></tl-switch-field>`;
    return [
      ruleList((rule) => this.go(undefined, draftOfRule(rule)), remove),
      this.status.render(),
      this.renderFooter(textButton('Export HAR', this.exportHar, { disabled: !matching }), offline),
    ];
  }

  private renderDetail(opened: Exchange, origin: string): TemplateResult {
    const { key, kind, method, url, request } = opened;
    const copied = request?.note ? 'Copied, but not with the whole body' : 'Copied as cURL';
    const copy = (): unknown => this.status.copy(this.read(key).then(asCurl), copied);
    // A rule may end up in a link, so it starts from the reply as it would be copied.
    const makeRule = (): unknown =>
      this.read(key).then((exchange) => this.go(opened, draftFor(exchange, origin)), this.status.fail);
    return html`<div class="toolbar">
        ${iconButton('Back to the requests', icons.left, this.back)}
        <h3 class="grow clipped">
          <span class="mono"><span class="dim">${method}</span> ${shortUrl(url, origin)}</span>
        </h3>
      </div>
      ${keyed(key, html`<tl-request-detail .exchange=${opened}></tl-request-detail>`)} ${this.status.render()}
      ${this.renderFooter([
        kind === 'websocket' ? nothing : textButton('Copy as cURL', copy),
        kind === 'fetch' || kind === 'xhr' ? textButton('Rule…', makeRule, { name: 'Make a rule' }) : nothing,
      ])}`;
  }

  override render(): unknown {
    const { listing, opened, draft } = this;
    if (!listing) return nothing;
    const isListed = !opened && !draft;
    const open = ({ detail }: CustomEvent<number>): unknown =>
      this.read(detail, this.showsCredentials).then((exchange) => this.go(exchange), this.status.fail);
    const actions = draft && {
      changed: () => this.requestUpdate(),
      save: () => this.saveRule(draft),
      close: this.back,
    };
    return html`<div class="panel" tabindex="-1" @keydown=${this.onKeydown}>
      ${isListed ? this.renderToolbar() : nothing}
      <tl-request-list ?hidden=${!isListed} .listing=${listing} @tl-open=${open}></tl-request-list>
      ${actions ? [keyed(draft, ruleEditor(draft, actions)), this.status.render()] : opened ? this.renderDetail(opened, listing.origin) : this.renderUnderList(listing)}
    </div>`;
  }
}

defineElement('tl-network-view', NetworkView);
