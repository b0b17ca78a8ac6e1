import type { Tree } from '../../../page/cascade/probe.js';
import { renderParentOf } from '../../../page/render-parent.js';
import type { ForcedState } from './facts.js';
import { FORCE_ATTRIBUTE, forced, PSEUDO_CLASSES, unforced } from './forced-selectors.js';
import { forgetRules, lookAgain, rulesAround, rulesOf } from './page-rules.js';

/** Shows one element as hovered, focused or pressed. No script can set those states, so the rules are widened in place. */
export class ForcedStates {
  private now: { element: Element; states: ForcedState[]; lineage: Element[] } | undefined;
  private readonly rules = new Set<CSSStyleRule>();

  get isOn(): boolean {
    return !!this.now;
  }

  on(element: Element): ForcedState[] {
    return this.now?.element === element ? this.now.states : [];
  }

  set(element: Element, states: readonly ForcedState[]): void {
    if (!states.length && this.now?.element !== element) return;
    lookAgain();
    this.end();
    if (!states.length) return;
    const lineage: Element[] = [];
    for (let at: Element | undefined = element; at; at = renderParentOf(at)) lineage.push(at);
    this.now = { element, states: [...states], lineage };
    const turnedOn = states.map((state) => PSEUDO_CLASSES[state]);
    for (const at of lineage) {
      const names = turnedOn.flatMap(({ own, shared }) => (at === element ? [...own, shared] : shared));
      at.setAttribute(FORCE_ATTRIBUTE, names.join(' '));
    }
    this.renew();
  }

  /** Takes in the rules that have come since, and ends once the element has gone. */
  renew(): void {
    if (!this.now?.element.isConnected) return this.end();
    const trees = this.now.lineage.flatMap((at) => [
      at.getRootNode() as Tree,
      ...(at.shadowRoot ? [at.shadowRoot] : []),
    ]);
    for (const tree of new Set(trees)) {
      const before = this.rules.size;
      for (const { selector, style } of rulesOf(tree).blocks) {
        if (!/:(hover|focus|active)/.test(selector)) continue;
        for (const rule of rulesAround(style)) if ('selectorText' in rule) this.widen(rule as CSSStyleRule);
      }
      if (this.rules.size > before) forgetRules();
    }
  }

  end(): void {
    for (const at of this.now?.lineage ?? []) at.removeAttribute(FORCE_ATTRIBUTE);
    for (const rule of this.rules) rule.selectorText = unforced(rule.selectorText);
    if (this.rules.size) forgetRules();
    this.rules.clear();
    this.now = undefined;
  }

  private widen(rule: CSSStyleRule): void {
    const selector = this.rules.has(rule) ? undefined : forced(rule.selectorText);
    if (!selector || selector === rule.selectorText) return;
    rule.selectorText = selector;
    this.rules.add(rule);
  }
}
