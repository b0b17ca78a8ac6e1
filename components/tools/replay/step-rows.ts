import { html, type TemplateResult } from 'lit';
import { getStore } from '../../../src/core/store.js';
import { checkStep } from '../../../src/tools/replay/files/check-flow.js';
import { isOwnStep, type Step, type TweaksStep } from '../../../src/tools/replay/flow.js';
import { editsStep, presentEdits } from '../../../src/tools/replay/library/carried-edits.js';
import { fieldProblem, stepFields } from '../../../src/tools/replay/step-fields.js';
import { reviewIncoming } from '../../../src/tools/styles/incoming.js';
import { codeField } from '../../ui/fields/tl-code-field.js';
import { factRow } from '../../ui/lists/fact-row.js';
import { textButton } from '../../ui/look/text-button.js';

function editRows({ parameters }: TweaksStep, set: (step: Step) => void): TemplateResult {
  const rows = reviewIncoming(getStore(), parameters.values).map((finding) =>
    factRow(
      finding.path,
      'reason' in finding
        ? html`<span class="error">Refused: ${finding.reason}</span>`
        : String(finding.value),
    ),
  );
  return html`<dl class="facts">${rows}</dl>
    ${textButton('Use the present edits', () => set(editsStep(presentEdits())))}`;
}

/** The fields of an opened step. */
export function stepRows(step: Step, index: number, set: (step: Step) => void): unknown {
  if (isOwnStep(step, 'tweaklens.tweaks')) return editRows(step, set);
  return stepFields(step).map((field) => {
    const { label, text: value, placeholder = '' } = field;
    const check = (text: string): string | undefined => fieldProblem(field, text);
    return codeField({ label, value, placeholder, check }, (text) =>
      set(checkStep(field.withText(text), index)),
    );
  });
}
