import type { Cell } from '../../core/cell.js';
import { isFileName } from '../../core/files/file-name.js';
import { decode, isEncoded } from '../../core/kinds/encoded.js';
import { compoundOf, OWN_KIND } from '../../core/kinds/kind.js';
import { writeData, writeDecoded, writeKey, writeLiteral } from '../../core/literal.js';
import type { Entry, Store } from '../../core/store.js';
import type { TweakOptions } from '../../core/types.js';
import { isRulePath } from '../../page/network/group.js';
import { isEditPath } from '../styles/edits/paths.js';
import { readVariablePath } from '../styles/naming.js';

/** What we have added to the options, and what is code. */
const UNWRITTEN = /^(isEncoded|isList|compound|definition|when)$/;

const comment = (text: string): string => `// ${text.replace(/[\r\n\u2028\u2029]/g, ' ')}`;

/** Only the source knows what a label stands for, and a picked file has no URL. */
const hasNoCode = ({ declaration, value }: Cell): boolean =>
  isFileName(value) || (isEncoded(declaration) && !!declaration.kind.needs);

const codeOf = ({ declaration, value }: Cell): string => writeDecoded(decode(declaration, value), value);

function optionsArgument(options: TweakOptions): string {
  const written = Object.entries(options).filter(([name]) => !UNWRITTEN.test(name));
  return written.length ? `, ${writeData(Object.fromEntries(written))}` : '';
}

function linesFor(entry: Entry | undefined): string[] {
  const notes = (entry?.cells ?? []).filter(hasNoCode).map(({ path, value }) => comment(`${path}: ${value}`));
  if (entry?.shape === 'template') {
    const parts = [...entry.parts].filter(([, cell]) => !hasNoCode(cell));
    const given = compoundOf(entry)
      ? writeData(entry.current) + optionsArgument(entry.options)
      : `{ ${parts.map(([key, cell]) => `${writeKey(key)}: ${codeOf(cell)}`).join(', ')} }`;
    return [`${entry.callee}(${writeLiteral(entry.path)}, ${given});`, ...notes];
  }
  if (entry?.shape !== 'single') return [];
  if (notes.length) return notes;
  const { path, value, declaration } = entry.cell;
  const variable = readVariablePath(path);
  if (variable) return [comment(`${variable.scope} { ${variable.name}: ${entry.toCss(value)}; }`)];
  if (isEditPath(path)) return [comment(`${path}: ${declaration.default} → ${value}`)];
  if (isRulePath(path)) return [comment(`${path}: ${value}`)];
  const callee = `tweak.${declaration.kind.name}`.replace(`tweak.${OWN_KIND}`, '');
  return [`${callee}(${writeLiteral(path)}, ${codeOf(entry.cell)}${optionsArgument(declaration.options)});`];
}

/** The edited tweaks as declarations with their new defaults, to paste over the old ones. */
export function editsAsCode(store: Store): string {
  const owners = new Set(store.editedCells().map(({ owner }) => store.entries.get(owner.path)));
  return `${[...owners].flatMap(linesFor).join('\n')}\n`;
}
