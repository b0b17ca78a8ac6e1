import { attempt } from '../../base/errors.js';
import type { SingleTweak } from '../../core/single-tweak.js';
import { sheetIdOf } from './edits/libraries.js';
import { ours } from './edits/page-rules.js';
import { firstPaint } from './first-paint.js';
import { REGISTERED, variablePath } from './naming.js';
import { breakOut } from './value-problem.js';
import type { VariablePlace } from './variable-place.js';
import { declareVariable } from './variable-row.js';

interface Row {
  rule: CSSPropertyRule;
  handle: SingleTweak;
  stop(): void;
}

const initialOf = ({ initialValue }: CSSPropertyRule): string => initialValue?.trim() ?? '';

/** The rule with its row's edit. Nothing if there is none, or if the browser would drop the rule for it. */
function editedRule({ rule: { name, syntax, inherits }, handle }: Row): string | undefined {
  if (!handle.cell.edited || breakOut(handle.css)) return undefined;
  const text = `@property ${CSS.escape(name)} { syntax: ${JSON.stringify(syntax)}; inherits: ${inherits}; initial-value: ${handle.css} }`;
  return attempt(() => new CSSStyleSheet().insertRule(text)) === 0 ? text : undefined;
}

/** The initial values of `@property` rules, as tweaks. Such a rule is read-only, so an edit is a later one of its name. */
export class RegisteredRows {
  private rows = new Map<string, Row>();
  private rules: CSSPropertyRule[] = [];
  private readonly sheet = new CSSStyleSheet();
  private text = '';

  show(rules: CSSPropertyRule[]): void {
    const before = this.rows;
    [this.rows, this.rules] = [new Map(), rules];
    for (const { stop } of before.values()) stop();
    const listed = rules.filter((rule) => initialOf(rule) && !rule.name.startsWith('--tw-'));
    for (const [path, rule] of new Map(listed.map((one) => [variablePath(REGISTERED, one.name), one]))) {
      const row = { rule, handle: declareVariable(path, initialOf(rule)), stop: (): void => undefined };
      this.rows.set(path, row);
      row.stop = row.handle.subscribe(() => {
        this.paint();
        const css = editedRule(row);
        firstPaint().keep(path, row.handle.cell.value, () => (css ? [{ css }] : []));
      });
    }
    for (const [path, { handle }] of before) if (!this.rows.has(path)) handle.dispose();
    this.paint();
  }

  pathOf(name: string): string | undefined {
    const path = variablePath(REGISTERED, name);
    return this.rows.has(path) ? path : undefined;
  }

  placeOf(path: string): VariablePlace | undefined {
    const row = this.rows.get(path);
    if (!row?.rule.parentStyleSheet) return undefined;
    const { name, syntax, parentStyleSheet } = row.rule;
    if (row.handle.cell.edited && !editedRule(row))
      return { problem: `the value does not fit: its @property rule takes ${syntax}` };
    const peers = this.rules.filter(
      (rule) => rule.name === name && rule.parentStyleSheet === parentStyleSheet,
    );
    return {
      sheet: sheetIdOf(parentStyleSheet),
      values: peers.map(initialOf),
      index: peers.indexOf(row.rule),
    };
  }

  private paint(): void {
    const { sheet } = this;
    const text = [...this.rows.values()].map(editedRule).join('');
    if (text !== this.text) sheet.replaceSync((this.text = text));
    const at = document.adoptedStyleSheets.indexOf(sheet);
    ours.add(sheet);
    if (text && at < 0) document.adoptedStyleSheets.push(sheet);
    if (!text && at >= 0) document.adoptedStyleSheets.splice(at, 1);
  }
}
