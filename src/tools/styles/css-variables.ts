import { attempt, report } from '../../base/errors.js';
import { pageWide } from '../../base/page-wide.js';
import type { VariableRows } from './rows.js';
import type { VariablePlaces } from './variable-place.js';

/** Whether a sheet may declare a variable. It spares a page that has none the loading of the cascade. */
function mayDeclare(sheet: CSSStyleSheet): boolean {
  return attempt(() => [...sheet.cssRules].some(({ cssText }) => /--|^@import/.test(cssText))) ?? true;
}

const isSheetOwner = (node: unknown): boolean =>
  node instanceof HTMLLinkElement || node instanceof HTMLStyleElement;

function changesSheets({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  const holdsSheet = (node: Node): boolean =>
    isSheetOwner(node) || (node instanceof Element && !!node.querySelector('style, link'));
  return [target, target.parentNode].some(isSheetOwner) || [...addedNodes, ...removedNodes].some(holdsSheet);
}

/** Keeps the rows of the page's custom properties in step with its stylesheets. */
class CssVariables {
  private rows: VariableRows | undefined;
  private followers = 0;
  private following: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly queries = new Map<string, MediaQueryList>();

  /** The addresses of the stylesheets that could not be read. */
  get unreadable(): string[] {
    return this.rows?.unreadable ?? [];
  }

  /** Follows the page until `signal` aborts. It resolves once the rows are there, and does not reject. */
  async follow(signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    signal.addEventListener('abort', () => --this.followers || this.following?.abort());
    if (!this.followers++) this.observe((this.following = new AbortController()).signal);
    await this.rescan();
  }

  /** Which declaration each of these rows stands for. Other paths are left out. */
  placesOf(paths: string[]): VariablePlaces {
    return this.rows?.placesOf(paths) ?? {};
  }

  private readonly changed = (): void => {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.rescan(), 30);
  };

  private observe(signal: AbortSignal): void {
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
        if (![...document.styleSheets, ...document.adoptedStyleSheets].some(mayDeclare)) return;
        const { VariableRows } = await import('./rows.js');
        this.rows ??= new VariableRows();
      }
      if (!this.followers) return;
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
