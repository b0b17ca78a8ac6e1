import { css, html, nothing, type TemplateResult } from 'lit';
import { isComposing } from '../../../../src/page/focus.js';
import type { Draft } from '../../../../src/tools/console/network/rule-drafts.js';
import { segments } from '../../../ui/fields/segments.js';
import { textButton } from '../../../ui/look/text-button.js';

const VERBS = [
  { value: 'delay', label: 'Delay' },
  { value: 'fail', label: 'Fail' },
  { value: 'answer', label: 'Answer' },
] as const;

const HINTS = {
  delay: 'The request waits, and then goes to the server.',
  fail: 'The request fails as it would with no connection.',
  answer: 'The app gets this reply, and the server is not asked.',
};

/** These add to the styles of Storage's editor. */
export const ruleEditorStyles = css`
  .editor {
    overflow: hidden auto;
  }
  .editor label.well {
    flex: none;
    padding-left: 10px;
  }
  .editor label.well input {
    flex: 1;
    min-width: 0;
    border-radius: 8px;
    text-align: right;
  }
  .editor [role='radiogroup'] {
    flex: none;
  }
  .editor .segment {
    flex: 1;
  }
  .editor .segment input {
    height: 100%;
  }
  .editor > :last-child {
    position: sticky;
    bottom: -10px;
    margin: auto 0 -10px;
    padding: 6px 0 10px;
    background: var(--tl-bg);
  }
`;

export interface RuleActions {
  /** The draft has changed in place. */
  changed(): void;
  save(): void;
  close(): void;
}

/** The form for one rule. */
export function ruleEditor(draft: Draft, { changed, save, close }: RuleActions): TemplateResult {
  const type = ({ target }: Event): unknown => {
    const { name, value } = target as HTMLInputElement;
    return name in draft && Object.assign(draft, { [name]: value });
  };
  const field = (label: string, name: Exclude<keyof Draft, 'path'>, mode = 'text'): TemplateResult =>
    html`<label class="well across">
      ${label}
      <input
        name=${name}
        class="mono"
        inputmode=${mode}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        .value=${draft[name]}
      />
    </label>`;
  const onKeydown = (event: KeyboardEvent): void => {
    if (!isComposing(event) && event.key === 'Enter' && (event.ctrlKey || event.metaKey)) save();
  };
  const body = html`<textarea
    name="body"
    class="well mono"
    aria-label="Body"
    placeholder="Body"
    autocapitalize="off"
    spellcheck="false"
    .value=${draft.body}
  ></textarea>`;
  return html`<form
    class="editor"
    aria-label="Rule"
    @input=${type}
    @keydown=${onKeydown}
    @submit=${(event: Event) => (event.preventDefault(), save())}
  >
    ${field('Method', 'method')} ${field('Address', 'address', 'url')}
    ${segments<Draft['verb']>({ name: 'Effect' }, VERBS, draft.verb, (verb) => ((draft.verb = verb), changed()))}
    ${draft.verb === 'delay' ? field('Milliseconds', 'ms', 'numeric') : nothing}
    ${draft.verb === 'answer' ? [field('Status', 'status', 'numeric'), field('Content type', 'type'), body] : nothing}
    <p class="note dim">${HINTS[draft.verb]} A * in the address stands for any text.</p>
    <div class="across">${textButton('Cancel', close)}<button class="button primary">Save rule</button></div>
  </form>`;
}
