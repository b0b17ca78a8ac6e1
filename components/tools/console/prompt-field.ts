import { html, type TemplateResult } from 'lit';
import { clamp } from '../../../src/base/numbers.js';
import { isComposing } from '../../../src/page/focus.js';

const MOST_REMEMBERED = 100;

/** Only in memory, since what is typed here may hold a token. The last is the line being written. */
let history = [''];
let at = 0;

/** The prompt. Enter runs it, and the up and down arrows go through what was run before. */
export function promptField(run: (code: string) => void): TemplateResult {
  const onKeydown = (event: KeyboardEvent): void => {
    const input = event.target as HTMLInputElement;
    if (isComposing(event) || !/^(Enter|ArrowUp|ArrowDown)$/.test(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') {
      const code = input.value.trim();
      if (!code) return;
      history = [...history.slice(-MOST_REMEMBERED, -1).filter((old) => old !== code), code, ''];
      at = history.length - 1;
      run(code);
    } else {
      if (at === history.length - 1) history[at] = input.value;
      at = clamp(at + (event.key === 'ArrowUp' ? -1 : 1), 0, history.length - 1);
    }
    input.value = history[at] ?? '';
  };
  return html`<input
    class="prompt well grow mono"
    aria-label="Run JavaScript"
    placeholder="› Run JavaScript"
    enterkeyhint="go"
    autocomplete="off"
    autocorrect="off"
    autocapitalize="off"
    spellcheck="false"
    @keydown=${onKeydown}
  />`;
}
