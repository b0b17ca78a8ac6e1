import { attempt } from '../../../base/errors.js';
import type { Tree } from '../../../page/cascade/probe.js';
import { writeText } from './edited-text.js';
import { type Declaration, overwrite } from './overwritten.js';
import { ours } from './page-rules.js';

type Parent = CSSGroupingRule | Tree;

/** One change to the page. All of it goes through the CSSOM, which a strict CSP allows. */
export type Write =
  | { style: CSSStyleDeclaration; declarations: Declaration[] }
  /** A rule of ours: nested in one of the page's, whose place in the cascade it shares, or in our own sheet. */
  | { parent: Parent; selector: string; declarations: Declaration[] }
  | { node: Text; text: string };

/** Keeps the page in step with a list of changes, and takes back those that have left the list. */
export class Painter {
  private styles = new Map<CSSStyleDeclaration, Declaration[]>();
  private nodes = new Set<Text>();
  private readonly rules = new Map<Parent, Map<string, CSSStyleRule>>();
  private readonly sheets = new Map<Tree, CSSStyleSheet>();

  paint(writes: Write[]): void {
    const [styles, nodes] = [new Map<CSSStyleDeclaration, Declaration[]>(), new Set<Text>()];
    for (const write of writes) {
      if ('node' in write) {
        writeText(write.node, write.text);
        nodes.add(write.node);
        continue;
      }
      const style = 'style' in write ? write.style : this.ruleIn(write.parent, write.selector)?.style;
      if (style) styles.set(style, [...(styles.get(style) ?? []), ...write.declarations]);
    }
    for (const style of new Set([...this.styles.keys(), ...styles.keys()]))
      overwrite(style, styles.get(style) ?? []);
    for (const node of this.nodes) if (!nodes.has(node)) writeText(node, undefined);
    [this.styles, this.nodes] = [styles, nodes];
    this.removeUnused();
  }

  private ruleIn(parent: Parent, selector: string): CSSStyleRule | undefined {
    const holder = 'cssRules' in parent ? parent : this.layerIn(parent);
    const rules = this.rules.get(parent) ?? new Map<string, CSSStyleRule>();
    this.rules.set(parent, rules);
    const rule =
      rules.get(selector) ??
      attempt(
        () => holder.cssRules[holder.insertRule(`${selector} {}`, holder.cssRules.length)] as CSSStyleRule,
      );
    if (!rule) return undefined;
    ours.add(rule.style);
    rules.set(selector, rule);
    return rule;
  }

  /** An important declaration in a layer wins over all that are in none, whatever their selectors. */
  private layerIn(tree: Tree): CSSGroupingRule {
    let sheet = this.sheets.get(tree);
    if (!sheet) {
      sheet = new ((tree.ownerDocument ?? tree).defaultView ?? window).CSSStyleSheet();
      sheet.insertRule('@layer {}');
      ours.add(sheet);
      this.sheets.set(tree, sheet);
    }
    // The page may have assigned a new list.
    if (!tree.adoptedStyleSheets.includes(sheet)) tree.adoptedStyleSheets.push(sheet);
    return sheet.cssRules[0] as CSSGroupingRule;
  }

  private removeUnused(): void {
    for (const [parent, rules] of this.rules) {
      for (const [selector, rule] of rules) {
        if (this.styles.has(rule.style)) continue;
        const holder = rule.parentRule as CSSGroupingRule | null;
        const index = [...(holder?.cssRules ?? [])].indexOf(rule);
        if (index >= 0) holder?.deleteRule(index);
        rules.delete(selector);
      }
      if (rules.size) continue;
      this.rules.delete(parent);
      if ('cssRules' in parent) continue;
      const index = parent.adoptedStyleSheets.findIndex((sheet) => sheet === this.sheets.get(parent));
      if (index >= 0) parent.adoptedStyleSheets.splice(index, 1);
      this.sheets.delete(parent);
    }
  }
}
