import { html, type TemplateResult } from 'lit';
import { counted } from '../../../src/base/counted.js';
import type { SaveResult } from '../../../src/base/setup.js';
import { getStore } from '../../../src/core/store.js';
import { plainPath } from '../../../src/tools/styles/plain-path.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { textButton } from '../../ui/look/text-button.js';

const LONGEST_CODE = 80;

interface Answers {
  dismiss(): void;
  /** The person agrees that this path's value takes the place of this expression. */
  replace(path: string, expression: string): void;
}

function renderSkipped(
  { path, reason, advice, expression }: SaveResult['skipped'][number],
  answers: Answers,
): TemplateResult {
  const cell = getStore().cells.get(path);
  if (!expression || !cell?.edited)
    return html`<li class="skipped across">
      <div>
        <div class="error">${plainPath(path)}: ${reason}</div>
        <div class="dim">${advice}</div>
      </div>
    </li>`;
  const code = expression.length > LONGEST_CODE ? `${expression.slice(0, LONGEST_CODE)}…` : expression;
  return html`<li class="skipped across">
    <div>
      <div class="dim">${path}: ${reason}</div>
      <div>Replace <b class="mono">${code}</b> there with <b class="mono">${String(cell.value)}</b>?</div>
    </div>
    ${textButton('Replace', () => answers.replace(path, expression), { name: `Replace the default of ${path}` })}
  </li>`;
}

/** What a save wrote and skipped. Its questions come first. */
export function renderSaveResult({ written, skipped, isUndo }: SaveResult, answers: Answers): TemplateResult {
  const inOrder = [...skipped].sort((a, b) => Number(!a.expression) - Number(!b.expression));
  return html`<div class="notice saved" role="status">
    <b class="grow"
      >${isUndo ? 'Took back' : 'Wrote'}
      ${counted(written.length, 'value')}${skipped.length ? `, skipped ${skipped.length}` : ''}</b
    >
    ${iconButton('Dismiss', icons.close, answers.dismiss)}
    <ul class="scroller" tabindex="0" aria-label="Saved values">
      ${inOrder.map((one) => renderSkipped(one, answers))}
      ${written.map(({ path, value, where }) => html`<li>${plainPath(path)} = <span class="mono">${String(value)}</span> <span class="dim">${where}</span></li>`)}
    </ul>
  </div>`;
}
