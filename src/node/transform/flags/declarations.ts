import { isRecord } from '../../../base/same-data.js';
import { color } from '../../../core/kinds/color.js';
import { isTweakValue } from '../../../core/kinds/kind.js';
import { writeData, writeKey, writeLiteral } from '../../../core/literal.js';
import type { JsonObject } from '../../../core/share/read-json.js';
import type { TweakValue } from '../../../core/types.js';

export const HEADER =
  '// Written by the Tweaklens plugin from the flags file. Change that file, and not this one.';

const wordsOf = (key: string): string[] =>
  key
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ['flag'];
const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const titleOf = (key: string): string => capital(wordsOf(key).join(' '));
const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value.trim() ? value.trim() : undefined;

function kindOf(value: TweakValue, written: string): string {
  if (typeof value === 'string')
    return value.startsWith('#') && color.accepts(value, {}) ? 'color' : 'string';
  return typeof value === 'boolean'
    ? 'bool'
    : Number.isInteger(value) && !written.includes('.')
      ? 'int'
      : 'float';
}

/** A handle for each value in a flags file. */
function handlesFor({ values, textAt }: JsonObject) {
  const entries = Object.entries(values).flatMap(([name, entry]): [string, string, unknown][] =>
    isRecord(entry) && !('Value' in entry)
      ? Object.entries(entry).map(([variable, inner]) => [name, variable, inner])
      : [['', name, entry]],
  );
  const taken = new Set<string>();
  const unique = (name: string, gap: string): string => {
    let free = name;
    for (let number = 2; taken.has(free); number++) free = name + gap + number;
    taken.add(free);
    return free;
  };
  return entries.flatMap(([feature, variable, entry]) => {
    const {
      Value: value,
      Title,
      Group,
      Description,
      Encrypted,
    } = isRecord(entry) ? entry : ({ Value: entry } as Record<string, unknown>);
    // An encrypted value needs a `parse` of the app's, so the app declares it.
    if (!isTweakValue(value) || Encrypted) return [];
    const segments = [
      textOf(Group) ?? (feature ? titleOf(feature) : 'Flags'),
      textOf(Title) ?? titleOf(variable),
    ];
    const path = unique(segments.map((segment) => segment.replaceAll('/', '∕')).join('/'), ' ');
    const name = unique(
      wordsOf(variable)
        .map((word, index) => (index ? capital(word) : word))
        .join(''),
      '',
    );
    // Within a feature, a `/` or `.` in a name would be read as a step down. An underscore matches either.
    const key = feature ? [feature, variable].map((part) => part.replace(/[/.]/g, '_')).join('/') : variable;
    const written = textAt([...(feature ? [feature] : []), variable, ...(isRecord(entry) ? ['Value'] : [])]);
    return { name, kind: kindOf(value, written), path, value, options: { key, hint: textOf(Description) } };
  });
}

/** All that the declarations say but their defaults. */
export function shapeOf(config?: JsonObject): unknown {
  return (config ? handlesFor(config) : []).map((handle) => ({ ...handle, value: undefined }));
}

/** A module that exports `flags`, with those handles. It is both JavaScript and TypeScript. */
export function writeDeclarations(config: JsonObject): string {
  const lines = handlesFor(config).map(
    ({ name, kind, path, value, options }) =>
      `  ${writeKey(name)}: flag.${kind}(${writeLiteral(path)}, ${writeLiteral(value)}, ${writeData(options)}),\n`,
  );
  return `${HEADER}\nimport { flag } from 'tweaklens/flags';\n\nexport const flags = {\n${lines.join('')}};\n`;
}
