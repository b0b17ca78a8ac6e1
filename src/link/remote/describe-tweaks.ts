// The device's side: its tweaks, as data.
import type { Cell } from '../../core/cell.js';
import { registry } from '../../core/flags/registry.js';
import { type EncodedOptions, isTweakValue } from '../../core/kinds/kind.js';
import { choicesOf } from '../../core/kinds/option.js';
import type { Entry, Store } from '../../core/store.js';
import type { TemplateTweak } from '../../core/template-tweak.js';
import type { ChoiceOptions, TweakValue } from '../../core/types.js';
import { serverNotes } from '../server/notes.js';
import type { CellData, EntryData, Look } from './messages.js';

function usable(pairs: Iterable<readonly [string, unknown]>): [string, TweakValue][] {
  return [...pairs].filter((pair): pair is [string, TweakValue] => isTweakValue(pair[1]));
}

/** Every option that is a value or a list of them. A flag's `key` stays behind, since the remote page asks by path. */
function describeOptions(all: EncodedOptions & Partial<ChoiceOptions>): CellData['options'] {
  // The other options of an app's own kind mean nothing there, and one named `step` need not be a number.
  const { hint, reload, when, isEncoded } = all;
  const given: typeof all = 'definition' in all ? { hint, reload, when, isEncoded } : all;
  const plain = Object.entries(given).filter(
    ([name, value]) => name !== 'key' && name !== 'options' && [value].flat().every(isTweakValue),
  );
  const options = given.options && choicesOf(given).map(({ value, label }) => ({ value, label }));
  return { ...Object.fromEntries(plain), options, ...(given.when && { when: true }) } as CellData['options'];
}

function describeCell({ declaration }: Cell): CellData {
  const { kind, default: fallback, options } = declaration;
  return { kind: kind.name, default: fallback, options: describeOptions(options) };
}

function derivedIn(value: object, { parts }: TemplateTweak): [string, TweakValue][] {
  return usable(Object.entries(value).filter(([key]) => !parts.has(key)));
}

export function describeEntry(entry: Entry): EntryData {
  const { path } = entry;
  const options = describeOptions(entry.options);
  switch (entry.shape) {
    case 'single':
      return { shape: 'single', path, cell: describeCell(entry.cell) };
    case 'flag': {
      // The first two layers are the test value and the edit, and the last is the default.
      const provided = usable(entry.layers.slice(2, -1).map(({ source, value }) => [source, value]));
      return { shape: 'flag', path, cell: { ...describeCell(entry.cell), default: entry.default }, provided };
    }
    case 'action':
    case 'monitor':
      return { shape: entry.shape, path, options };
    case 'template': {
      const parts = [...entry.parts].map(([key, cell]): [string, CellData] => [key, describeCell(cell)]);
      return { shape: 'template', path, options, parts, derived: derivedIn(entry.default, entry) };
    }
  }
}

export function describeDeclarations(store: Store): Look['declared'] {
  const entries = [...store.entries.values()].map(describeEntry);
  // A flag of the server's names the server's providers.
  const named = entries.flatMap((entry) =>
    entry.shape === 'flag' ? entry.provided.map(([name]) => name) : [],
  );
  const providers = [...new Set([...registry().providers.map(({ name }) => String(name)), ...named])];
  return { entries, providers, notes: [...serverNotes()] };
}

export function describeValues(store: Store): Look['changed'] {
  return {
    edits: usable(store.edits.values),
    tests: usable(store.testValues.flatMap((values) => [...values])),
    derived: [...new Set(store.editedCells().map(({ owner }) => store.entries.get(owner.path)))].flatMap(
      (entry) => (entry?.shape === 'template' ? [[entry.path, derivedIn(entry.current, entry)]] : []),
    ),
  };
}
