import type { Block } from '../../../page/cascade/blocks.js';
import { splitList } from '../../../page/cascade/selectors.js';
import { hasTailwind, layerOf, utilityOf } from './utilities.js';

/** What Tailwind's preflight says. The app's own base rules stand beside those, and say other things. */
const RESET =
  /^(0(px)?|inherit|none|transparent|solid|100%|1|auto|block|middle|border-box|currentcolor|rgba\(0, 0, 0, 0\))$|ui-(sans-serif|monospace)/;

/** A stylesheet's address or module id. Empty when it has none. */
export function sheetIdOf({ href, ownerNode }: CSSStyleSheet): string {
  const id = (ownerNode as Element | null)?.getAttribute('data-vite-dev-id');
  return href?.replace(`${location.origin}/`, '/') ?? id ?? '';
}

/** Whether a block is in a package's sheet, as far as the page can tell. */
export const isInPackage = ({ sheet }: Block): boolean =>
  /node_modules|\/vendor\/|\/(bootstrap|bulma|foundation|normalize|pico)[\w.-]*\.css|\/\/(cdn\.jsdelivr\.net|unpkg\.com|cdnjs\.cloudflare\.com|esm\.sh)\//.test(
    sheetIdOf(sheet),
  );

/** Whether a declaration is a library's, or a reset of all elements. Nobody who drags one element means to change those. */
export function isForeign(block: Block, value: string): boolean {
  const { selector } = block;
  if (isInPackage(block) || splitList(selector).includes('*')) return true;
  // Such as `space-y-4`, which is written on the parent.
  if (utilityOf(block)) return true;
  const isBase = !/[.#]/.test(selector) && (layerOf(block) === 'base' || hasTailwind(block));
  return isBase && RESET.test(value);
}
