import { isWithin } from '../../../core/paths.js';
import { getStore } from '../../../core/store.js';
import type { NumberOptions } from '../../../core/types.js';
import type { ListedEdit } from '../../styles/edits/facts.js';
import { styleEdits } from '../../styles/edits/style-edits.js';
import { GROUP } from '../../styles/group.js';
import { readVariablePath, ROOT } from '../../styles/naming.js';

export const isVariable = ({ path }: ListedEdit): boolean => isWithin(path, GROUP);

/** The lasting edits of the page's look: of its styles and text, and of its CSS variables. */
export function listChanges(): ListedEdit[] {
  const variables = getStore()
    .editedCells()
    .flatMap(({ path, value, declaration }): ListedEdit[] => {
      const variable = readVariablePath(path);
      if (!variable) return [];
      const { unit = '' }: NumberOptions = declaration.options;
      const [before, after] = [declaration.default, value].map((one) => `${one}${unit}`) as [string, string];
      const element = variable.scope === ROOT ? document.documentElement : undefined;
      return [
        { path, target: variable.scope, property: variable.name, before, after, element, problem: undefined },
      ];
    });
  return [...styleEdits().list(), ...variables];
}

/** Such as `font-size: 14px → 15px`. */
export function summarizeChange({ property, before, after }: ListedEdit): string {
  const show = (value: string): string => (property ? value : JSON.stringify(value));
  return `${property ?? 'text'}: ${before ? `${show(before)} → ` : ''}${show(after)}`;
}
