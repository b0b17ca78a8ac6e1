import { quote } from '../../base/errors.js';
import type { Tool } from './types.js';

/**
 * Describes a tab for `mountOverlay({ tools })`.
 * @example defineTool({ id: 'cart', title: 'Cart', icon: 'M2 3h12v10H2z', load: () => import('./cart-tool.js') })
 */
export function defineTool(tool: Tool): Tool {
  if (typeof tool?.id !== 'string' || !tool.id)
    throw new TypeError(`A tool needs an id; got ${quote(tool?.id)}`);
  if (typeof tool.title !== 'string' || !tool.title)
    throw new TypeError(`The tool "${tool.id}" needs a title`);
  if (typeof tool.load !== 'function') {
    throw new TypeError(`The tool "${tool.id}" needs load: () => import('./its-view.js')`);
  }
  return tool;
}
