import { report } from '../../base/errors.js';
import { pageWide } from '../../base/page-wide.js';
import { sameData } from '../../base/same-data.js';
import { isWithin } from '../../core/paths.js';
import { getStore } from '../../core/store.js';
import type { Places } from './edit-place.js';
import { GROUP } from './group.js';
import type { VariableRows } from './rows.js';
import { isHost, type Survey, surveySheets } from './survey.js';

const isSheetOwner = (node: unknown): boolean =>
  node instanceof HTMLLinkElement || node instanceof HTMLStyleElement;

const seenHosts = new Set<string>();

/** A list may add a component at any rate, and only the first brings new variables. */
const isNewHost = (element: Element): boolean =>
  isHost(element) && !seenHosts.has(element.localName) && !!seenHosts.add(element.localName);

function changesSheets({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  const holdsSheet = (node: Node): boolean =>
    isSheetOwner(node) ||
    (node instanceof Element &&
      [node, ...node.querySelectorAll('*')].some((one) => isSheetOwner(one) || isNewHost(one)));
  return [target, target.parentNode].some(isSheetOwner) || [...addedNodes, ...removedNodes].some(holdsSheet);
}

/** The panel shows a heading for rows that wait, which no declaration tells it of. */
function listAgain(): void {
  getStore().revision++;
  getStore().announce();
}

/**
 * Keeps the rows of the page's custom properties in step with its stylesheets. The rows need the cascade, so they
 * wait until they are asked for, or one has an edit.
 */
class CssVariables {
  /** Once they have been asked for, and have loaded. */
  rows: VariableRows | undefined;
  private survey: Survey = { hasVariables: false, unreadable: [] };
  private isWanted = false;
  private loading: Promise<void> | undefined;
  private followers = 0;
  private following: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly queries = new Map<string, MediaQueryList>();

  /** The addresses of the stylesheets that could not be read. */
  get unreadable(): string[] {
    return (this.rows ?? this.survey).unreadable;
  }

  /** Whether the page has variables whose rows have not been asked for. */
  get isWaiting(): boolean {
    return this.survey.hasVariables && !this.isWanted;
  }

  /** Asks for the rows, now and whenever the page is followed. Gives nothing if there is nothing to wait for. */
  want(): Promise<void> | undefined {
    const { isWaiting } = this;
    this.isWanted = true;
    if (isWaiting)
      this.loading = this.rescan().then(() => {
        this.loading = undefined;
        listAgain();
      });
    return this.loading;
  }

  /** Follows the page until `signal` aborts. It resolves once the wanted rows are there, and does not reject. */
  async follow(signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    signal.addEventListener('abort', () => --this.followers || this.following?.abort());
    if (!this.followers++) this.observe((this.following = new AbortController()).signal);
    await this.rescan();
    await this.wantIfEdited();
  }

  /** Which declaration each of these rows stands for. Other paths are left out. */
  async placesOf(paths: string[]): Promise<Places> {
    return this.rows?.placesOf(paths) ?? {};
  }

  private readonly changed = (): void => {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.rescan(), 30);
  };

  private readonly wantIfEdited = (): unknown =>
    !this.isWanted &&
    [...getStore().edits.values.keys()].some((path) => isWithin(path, GROUP)) &&
    this.want();

  private observe(signal: AbortSignal): void {
    getStore().watchers.add(this.wantIfEdited, signal);
    const { documentElement } = document;
    const sheets = new MutationObserver((records) => records.some(changesSheets) && this.changed());
    const attributeFilter = ['media', 'disabled', 'rel', 'href'];
    sheets.observe(documentElement, { childList: true, subtree: true, characterData: true, attributeFilter });
    const inline = new MutationObserver(() => this.rows?.isInlineStale && this.changed());
    inline.observe(documentElement, { attributeFilter: ['style'] });
    const loaded = ({ target }: Event): unknown => isSheetOwner(target) && this.changed();
    document.addEventListener('load', loaded, { capture: true, signal });
    signal.addEventListener('abort', () => {
      sheets.disconnect();
      inline.disconnect();
      this.queries.clear();
      clearTimeout(this.timer);
    });
  }

  private async rescan(): Promise<void> {
    try {
      if (!this.rows) {
        const before = this.survey;
        this.survey = surveySheets();
        if (!sameData(before, this.survey)) listAgain();
        if (!this.survey.hasVariables || !this.isWanted) return;
        const { VariableRows } = await import('./rows.js');
        this.rows ??= new VariableRows();
      }
      if (!this.followers || !this.following) return;
      this.rows.follow(this.following.signal);
      this.rows.rescan();
      for (const query of this.rows.queries.filter((known) => !this.queries.has(known))) {
        const list = matchMedia(query);
        list.addEventListener('change', this.changed, { signal: this.following?.signal });
        this.queries.set(query, list);
      }
    } catch (error) {
      report('the CSS variables could not be read', error);
    }
  }
}

export const cssVariables = (): CssVariables => pageWide('css-variables.v1', () => new CssVariables());
