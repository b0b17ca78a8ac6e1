import { css, html, nothing, type TemplateResult } from 'lit';
import { effectText, listRules, type Rule } from '../../../../src/tools/console/network/rule-drafts.js';
import { iconButton, icons } from '../../../ui/look/icon.js';

export const ruleListStyles = css`
  .rules {
    flex: none;
    max-height: min(3.5 * var(--tl-button), 30%);
    padding: 0 10px;
    border-top: 1px solid var(--tl-line);
  }
  .rules .grow {
    gap: 8px;
    min-height: var(--tl-button);
    padding-left: 4px;
    text-align: left;
  }
  .rules .changed {
    flex: none;
  }
`;

/** The rules in force, each to be edited or removed. */
export function ruleList(edit: (rule: Rule) => void, remove: (rule: Rule) => void): unknown {
  const row = (rule: Rule): TemplateResult => {
    const name = `${rule.target.method} ${rule.target.address}`;
    return html`<div class="across" role="listitem">
      <button type="button" class="grow across" title="Edit this rule" @click=${() => edit(rule)}>
        <span class="changed">${effectText(rule.effect)}</span> <span class="clipped mono">${name}</span>
      </button>
      ${iconButton(`Remove the rule for ${name}`, icons.close, () => remove(rule))}
    </div>`;
  };
  const rules = listRules();
  return rules.length
    ? html`<div class="rules scroller" role="list" aria-label="Rules">${rules.map(row)}</div>`
    : nothing;
}
