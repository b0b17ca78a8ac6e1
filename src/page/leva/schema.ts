// A schema as a flat list of what it declares.
import { isRecord } from '../../base/same-data.js';
import { type Input, readInput, REFUSED } from './inputs.js';
import type { Behavior, Folder, FolderSettings, Placement, Special } from './types.js';

export interface InFolder extends FolderSettings {
  name: string;
}

export interface Spec extends Placement, Behavior {
  key: string;
  /** Its folders and its key, joined with dots. */
  path: string;
  folders: InFolder[];
  /** A control has an input, and a button or a monitor is special. One with neither was not understood. */
  input?: Input | undefined;
  special?: Special;
  /** Whether an earlier one has its key, which leaves this one out. */
  isRepeated?: boolean;
}

const COMMON = 'label hint order render optional disabled transient onChange onEditStart onEditEnd'.split(
  ' ',
);

/** An input without the settings that every kind takes. */
export const withoutCommon = (input: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(input).filter(([name]) => !COMMON.includes(name)));

function specOf(key: string, given: unknown, folders: InFolder[]): Spec {
  const place = { key, folders, path: [...folders.map(({ name }) => name), key].filter(Boolean).join('.') };
  if (!isRecord(given) || Array.isArray(given)) return { ...place, input: readInput(given) };
  const { type, ...rest } = given;
  const own = withoutCommon(rest);
  const spec: Spec = { ...Object.fromEntries(COMMON.map((name) => [name, given[name]])), ...place };
  if (/^(BUTTON|BUTTON_GROUP|MONITOR)$/.test(String(type))) return { ...spec, special: given as Special };
  if (!('__customInput' in own)) return { ...spec, input: readInput(own, type) };
  // A plugin's control keeps what it was given.
  const { value = own.__customInput } = Object(own.__customInput) as { value?: unknown };
  return { ...spec, input: { type: 'PLUGIN', value, settings: {}, fit: (next) => next ?? REFUSED } };
}

export function readSchema(schema: object, folders: InFolder[] = [], keys = new Set<string>()): Spec[] {
  return Object.entries(schema).flatMap(([key, given]: [string, Partial<Folder<object>> | undefined]) => {
    if (given?.type === 'FOLDER')
      return readSchema(given.schema ?? {}, [...folders, { ...given.settings, name: key }], keys);
    const spec = specOf(key, given, folders);
    if (keys.has(key)) return { key, path: spec.path, folders, isRepeated: true };
    if (spec.input ?? spec.special) keys.add(key);
    return spec;
  });
}
