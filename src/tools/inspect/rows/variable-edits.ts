import { roundTo } from '../../../base/numbers.js';
import { judge } from '../../../core/cell.js';
import { type Edit, getStore } from '../../../core/store.js';
import type { NumberOptions } from '../../../core/types.js';
import { readNumber } from '../../../page/typing/typed-number.js';
import type { StyleFacts, UsedVariable } from '../../styles/edits/facts.js';
import { styleEdits } from '../../styles/edits/style-edits.js';
import { lengthsAt } from '../style-values.js';

/** The variable that is the whole of a declaration's value, so that an edit can be made in either. */
export function soleVariable({ written, variables: [first] }: StyleFacts): UsedVariable | undefined {
  const name = /^var\(\s*(--[^\s,)]+)\s*(,[^()]*)?\)$/.exec(written.trim())?.[1];
  return first && first.name === name && (first.path ?? first.holder) ? first : undefined;
}

const pathsOf = ({ name, path, holder }: UsedVariable): string[] =>
  path ? [path] : holder ? styleEdits().styleOf(holder, name).paths : [];

export const isVariableEdited = (variable: UsedVariable): boolean =>
  pathsOf(variable).some((path) => getStore().edits.values.has(path));

export const variableResets = (variable: UsedVariable): Edit[] =>
  pathsOf(variable).map((path) => [path, undefined]);

/** The edits that give a variable this value, in the unit that it has. Throws the cause if it cannot have it. */
export function variableEdits(element: Element, { name, path, holder }: UsedVariable, css: string): Edit[] {
  const declaration = path && getStore().cells.get(path)?.declaration;
  if (!path || !declaration) {
    if (!holder) throw new Error(`${name} is not declared anywhere.`);
    return styleEdits().editsFor(holder, name, css);
  }
  let value: string | number = css;
  if (typeof declaration.default === 'number') {
    const { unit }: NumberOptions = declaration.options;
    const sizes = { ...lengthsAt(element), em: parseFloat(getComputedStyle(element).fontSize) };
    const reading = readNumber(css, { unit, sizes });
    if (reading.value === undefined) throw new Error(`${name}: ${reading.problem}`);
    value = roundTo(reading.value, 4);
  }
  const verdict = judge(declaration, value);
  if (!('value' in verdict)) throw new Error(`${name} cannot be ${css}.`);
  return [[path, verdict.value]];
}
