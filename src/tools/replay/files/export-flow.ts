import { keyPrefix } from '../../../base/storage/local-shelf.js';
import { getStore } from '../../../core/store.js';
import { reviewIncoming } from '../../styles/incoming.js';
import { editsStep } from '../library/carried-edits.js';
import { withPictures } from '../library/pictures.js';
import { type Flow, isOwnStep, type Step } from '../flow.js';
import { writeFlowFile } from './flow-file.js';
import { writePlaywrightTest } from './playwright-test.js';

export type Format = 'json' | 'playwright';

/** The test writes edits straight into storage, so they pass the checks here. */
function withCheckedEdits(step: Step): Step {
  if (!isOwnStep(step, 'tweaklens.tweaks')) return step;
  const findings = reviewIncoming(getStore(), step.parameters.values);
  return editsStep(
    Object.fromEntries(findings.flatMap((found) => ('value' in found ? [[found.path, found.value]] : []))),
  );
}

export async function exportFlow(
  flow: Flow,
  format: Format,
): Promise<Record<'text' | 'name' | 'type', string>> {
  const words = flow.title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['flow'];
  const name = words.join('-').slice(0, 60);
  if (format === 'json')
    return { text: writeFlowFile(await withPictures(flow)), name: `${name}.json`, type: 'application/json' };
  const test = writePlaywrightTest({ ...flow, steps: flow.steps.map(withCheckedEdits) }, keyPrefix('edit'));
  return { text: test, name: `${name}.spec.js`, type: 'text/javascript' };
}
