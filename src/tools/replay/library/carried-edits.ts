// A flow carries its edits, network rules among them, as a first step that sets them.
import { changedValues } from '../../../core/changed-values.js';
import { withoutFiles } from '../../../core/files/file-name.js';
import { forSet } from '../../../core/sets/sets.js';
import type { TweakValues } from '../../../core/types.js';
import { type Flow, isOwnStep, type TweaksStep } from '../flow.js';

/** The edits in force, less picked files and whatever may not be stored. */
export const presentEdits = (): TweakValues => withoutFiles(forSet(changedValues()).values);

export const editsStep = (values: TweakValues): TweaksStep => ({
  type: 'customStep',
  name: 'tweaklens.tweaks',
  parameters: { values },
});

export function carriedEdits({ steps: [first] }: Flow): TweakValues | undefined {
  return first && isOwnStep(first, 'tweaklens.tweaks') ? first.parameters.values : undefined;
}

/** The flow with these edits in place of those that it carries, or with none. */
export function carrying(flow: Flow, values: TweakValues | undefined): Flow {
  const rest = flow.steps.slice(carriedEdits(flow) ? 1 : 0);
  return { ...flow, steps: values ? [editsStep(values), ...rest] : rest };
}
