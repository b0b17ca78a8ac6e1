import { realNow } from '../../../base/real-time.js';
import { CSS_URL } from '../../../page/raster/resources.js';
import type { Tell } from './changes.js';
import type { Recorder } from './load-recorder.js';

/** After reading sheets, the page gets this many times as long to itself. */
const REST = 10;

/**
 * Sends again each sheet in which a rule was edited, as Inspect does. rrweb would name the rule by its index,
 * which differs between browsers that know different rules, and it misses nested rules.
 */
export class EditedSheets {
  private readonly edited = new Set<number>();
  private restUntil = 0;

  constructor(
    private readonly ids: Recorder['mirror'],
    private readonly tell: Tell,
    signal: AbortSignal,
  ) {
    const note = (rule: CSSRule): void => this.note(ids.getId(rule.parentStyleSheet?.ownerNode));
    const rules = CSSStyleRule.prototype as unknown as CSSGroupingRule;
    if (!Object.hasOwn(rules, 'deleteRule')) return;
    const { deleteRule } = rules;
    rules.deleteRule = function (index) {
      note(this);
      deleteRule.call(this, index);
    };
    signal.addEventListener('abort', () => (rules.deleteRule = deleteRule));
  }

  /** @param id Of the sheet's element. */
  note(id: number): void {
    this.edited.add(id);
  }

  look(): void {
    const start = realNow();
    if (!this.edited.size || start < this.restUntil) return;
    for (const id of this.edited) {
      const { sheet } = (this.ids.getNode(id) ?? {}) as Partial<LinkStyle>;
      if (sheet) this.tell({ kind: 'sheet', id, rules: rulesOf(sheet) });
    }
    this.edited.clear();
    this.restUntil = realNow() + (realNow() - start) * REST;
  }
}

function rulesOf(sheet: CSSStyleSheet): string[] {
  const base = sheet.href ?? sheet.ownerNode?.baseURI;
  const absolute = (whole: string, url: string): string =>
    URL.canParse(url, base) ? `url("${new URL(url, base).href}")` : whole;
  return Array.from(sheet.cssRules, ({ cssText }) => cssText.replace(CSS_URL, absolute));
}
