import { css, html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isComposing } from '../../../../src/page/focus.js';
import type { Entry } from '../../../../src/tools/console/storage/area.js';
import { textButton } from '../../../ui/look/text-button.js';

export const editorStyles = css`
  .editor {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: 6px;
    min-height: 0;
    padding: 2px 10px 10px;
  }
  .editor :is(h3, input) {
    flex: none;
    height: var(--tl-row);
    margin: 0;
    padding: 0 10px;
    line-height: var(--tl-row);
  }
  .editor h3 {
    font-size: 1em;
  }
  .editor textarea {
    flex: 1 1 auto;
    min-height: 4em;
    padding: 8px 10px;
    line-height: 1.5;
    resize: none;
  }
  .editor .across {
    justify-content: flex-end;
    gap: 6px;
  }
`;

export interface EditorActions {
  save(name: string, text: string): void;
  close(): void;
}

/** The form for one entry, or with an empty one, for a new entry. It holds the draft until it is saved. */
export function entryEditor(entry: Partial<Entry>, { save, close }: EditorActions): unknown {
  const submit = (event: Event): void => {
    event.preventDefault();
    const { key, text } = (event.currentTarget as HTMLFormElement).elements as unknown as {
      key?: HTMLInputElement;
      text: HTMLTextAreaElement;
    };
    // A text area turns each line end into \n, which is no edit.
    if (!key && text.value === entry.text?.replace(/\r\n?/g, '\n')) close();
    else save(key?.value ?? '', text.value);
  };
  const onKeydown = (event: KeyboardEvent): void => {
    if (isComposing(event)) return;
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) submit(event);
    if (event.key !== 'Escape') return;
    event.preventDefault();
    close();
  };
  const form: TemplateResult = html`<form class="editor" @submit=${submit} @keydown=${onKeydown}>
    ${
      entry.id === undefined
        ? html`<input
            name="key"
            class="well mono"
            aria-label="Name"
            placeholder="Name"
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
          />`
        : html`<h3 class="mono clipped">${entry.name}</h3>`
    }
    <textarea
      name="text"
      class="well mono"
      aria-label="Value"
      placeholder="Value"
      autocapitalize="off"
      spellcheck="false"
      .value=${entry.text ?? ''}
    ></textarea>
    ${entry.note ? html`<p class="note dim">${entry.note}</p>` : nothing}
    <div class="across">${textButton('Cancel', close)}<button class="button primary">Save</button></div>
  </form>`;
  return keyed(entry, form);
}
