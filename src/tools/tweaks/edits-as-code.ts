import { writeData, writeLiteral } from '../../core/literal.js';
import type { Store } from '../../core/store.js';
import { readVariablePath } from '../styles/naming.js';

/** The edited tweaks as declarations with their new defaults, to paste over the old ones. */
export function editsAsCode(store: Store): string {
  const owners = new Set(store.editedCells().map(({ owner }) => store.entries.get(owner.path)));
  const lines = [...owners].map((entry) => {
    if (entry?.shape === 'template') {
      const parts = Object.fromEntries([...entry.parts].map(([key, cell]) => [key, cell.value]));
      return `${entry.callee}(${writeLiteral(entry.path)}, ${writeData(parts)});`;
    }
    if (entry?.shape !== 'single') return '';
    const { path, value, declaration } = entry.cell;
    const variable = readVariablePath(path);
    if (variable) {
      const css = `${variable.scope} { ${variable.name}: ${entry.toCss(value)}; }`;
      return `// ${css.replace(/[\r\n\u2028\u2029]/g, ' ')}`;
    }
    const options = Object.keys(declaration.options).length ? `, ${writeData(declaration.options)}` : '';
    return `tweak.${declaration.kind.name}(${writeLiteral(path)}, ${writeLiteral(value)}${options});`;
  });
  return `${lines.filter(Boolean).join('\n')}\n`;
}
