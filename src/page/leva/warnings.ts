import { isRecord } from '../../base/same-data.js';
import { warnUnsupported } from '../drop-in/unsupported.js';
import type { Spec } from './schema.js';

export const unsupported = (name: string, instead?: string): void => warnUnsupported('leva', name, instead);

/** Names what the panel leaves out of a control. */
export function warnOf({ path, input, special, isRepeated, label, folders }: Spec): void {
  if (isRepeated) unsupported(`A second control with the key of ${path}`, 'It is left out, as in leva.');
  else if (!input && !special) unsupported(`The input at ${path}`, 'It is left out, as in leva.');
  if (input?.type === 'PLUGIN')
    unsupported(`The plugin at ${path}`, 'It has no row, and keeps the value that it was given.');
  if (isRecord(label)) unsupported('An element as a label', 'The row shows its key.');
  for (const name of ['lock', 'rows']) if (input?.settings[name]) unsupported(`The setting ${name}`);
  if (folders.some(({ color }) => color)) unsupported('The folder setting color');
}
