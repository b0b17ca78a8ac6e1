import { attempt } from '../../base/errors.js';
import { type Block, readBlocks, type TreeStyles } from '../../page/cascade/blocks.js';
import { assumeMatch, matchBlock } from '../../page/cascade/match.js';
import { byPrecedence, type Declared, declaredIn } from '../../page/cascade/precedence.js';
import { splitList } from '../../page/cascade/selectors.js';
import { ROOT, scopeOf, variablePath } from './naming.js';
import { ON_ROOT } from './survey.js';

export interface Variable {
  name: string;
  /** What declares it for this scope, the strongest first, whether or not its sheet's media queries hold now. */
  rivals: Declared[];
}

/** A theme is switched by one class or attribute. */
const SWITCH = /^(body)?(\.[\w-]+|\[[^\]]+\])$/;

const namesIn = (style: CSSStyleDeclaration): string[] => [...style].filter((name) => name.startsWith('--'));
const isOnRoot = ({ selector }: Block): boolean => ON_ROOT.test(selector);

/** The custom properties on `:root` and in its theme variants, by path, and what they were read from. */
export function scanVariables(): TreeStyles & { variables: Map<string, Variable> } {
  const styles = readBlocks(document);
  const root = document.documentElement;
  const blocks = styles.blocks
    .filter(({ isSupported, scope, containers }) => isSupported && !scope && !containers.length)
    .filter((block) => isOnRoot(block) || splitList(block.selector).every((part) => SWITCH.test(part)))
    .map((block) => ({ block, names: namesIn(block.style) }))
    .filter(({ names }) => names.length);
  const rootNames = new Set(blocks.flatMap(({ block, names }) => (isOnRoot(block) ? names : [])));
  const all = new Map<string, Variable>();
  const listed = new Set<string>();
  for (const { block, names } of blocks) {
    const { selector, media, style } = block;
    const conditions = media.map((query) => `@media ${query}`);
    const scope = scopeOf(selector, conditions);
    const match = matchOf(block);
    // A component also sets variables, but mostly its own.
    const isTheme = names.filter((name) => rootNames.has(name)).length > style.length / 3;
    for (const name of match ? names : []) {
      const path = variablePath(scope, name);
      const rivals = [...(all.get(path)?.rivals ?? []), declaredIn({ style, block, match }, name)];
      all.set(path, { name, rivals });
      if (isOnRoot(block) || isTheme) listed.add(path);
    }
  }
  for (const name of namesIn(root.style))
    all.get(variablePath(ROOT, name))?.rivals.push(declaredIn({ style: root.style }, name));
  for (const { rivals } of all.values()) rivals.sort(byPrecedence);
  return { ...styles, variables: new Map([...all].filter(([path]) => listed.has(path))) };
}

function matchOf(block: Block): ReturnType<typeof matchBlock> {
  const isForRoot = scopeOf(block.selector, []) === ROOT;
  // A selector that cannot be weighed gets no row. A save still learns of it, from the cascade's doubts.
  return attempt(() => (isForRoot ? matchBlock(document.documentElement, block) : assumeMatch(block)));
}
