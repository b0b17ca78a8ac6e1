import { html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../../src/base/counted.js';
import type { Flow } from '../../../src/tools/replay/flow.js';
import { carriedEdits, carrying, presentEdits } from '../../../src/tools/replay/library/carried-edits.js';
import { flowLibrary, type StoredFlow } from '../../../src/tools/replay/library/flow-library.js';
import { flowAfterReload, setFlowAfterReload } from '../../../src/tools/replay/session/after-reload.js';
import { player } from '../../../src/tools/replay/session/player.js';
import { switchRow } from '../../ui/fields/setting-rows.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { textButton } from '../../ui/look/text-button.js';

export function flowList(open: (id: string) => void, play: (stored: StoredFlow) => void): TemplateResult {
  const { all, unreadable } = flowLibrary();
  const row = (stored: StoredFlow): TemplateResult => {
    const { title, steps } = stored.flow;
    return html`<li class="across well">
      <button type="button" class="line across grow" @click=${() => open(stored.id)}>
        <span class="grow clipped">${title}</span>
        <span class="dim"
          >${stored.id === flowAfterReload() ? 'After reload' : counted(steps.length, 'step')}</span
        >
      </button>
      ${iconButton(`Play ${title}`, icons.play, () => play(stored))}
    </li>`;
  };
  const hidden = `Not shown, as damaged or from a newer Tweaklens: ${counted(unreadable, 'flow')}.`;
  return html`${
    all.length
      ? html`<div class="scroller rows">
          <ul class="flows" aria-label="Flows">
            ${all.map(row)}
          </ul>
        </div>`
      : html`<p class="empty dim">
          Record what you do, and play it again.<br />Or drop a Chrome Recorder file.
        </p>`
  }
  ${unreadable ? html`<p class="notice changed">${hidden}</p>` : nothing}`;
}

export function settingRows(
  { id, flow, madeWith }: StoredFlow,
  change: (flow: Flow) => void,
): TemplateResult {
  const afterReload = (on: boolean): void => {
    setFlowAfterReload(on ? id : undefined);
    player().watchers.emit();
  };
  const carry = (on: boolean): void => {
    const edits = Object.keys(madeWith).length ? madeWith : presentEdits();
    change(carrying(flow, on ? edits : undefined));
  };
  return html`${switchRow('Run after every reload', flowAfterReload() === id, afterReload)}
  ${switchRow('Carry edits and network rules', !!carriedEdits(flow), carry)}`;
}

/** @param answered is called once the question has gone. */
export function questionRows(answered: () => void): unknown {
  const { question } = player();
  if (!question) return nothing;
  const answer = (allow: boolean) => (): void => {
    question.answer(allow);
    answered();
  };
  return html`<div class="question rows" role="alertdialog" aria-label="Run this code?">
    <b class="changed">This flow wants to run code in the page</b>
    <pre class="well mono" tabindex="0">${question.expression}</pre>
    <div class="side-by-side">
      ${textButton('Don’t run', answer(false))}${textButton('Run it', answer(true))}
    </div>
  </div>`;
}
