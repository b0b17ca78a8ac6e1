import { attempt } from '../../base/errors.js';
import type { Block, TreeStyles } from '../../page/cascade/blocks.js';
import { assumeMatch, matchBlock } from '../../page/cascade/match.js';
import { byPrecedence, type Declared, declaredIn } from '../../page/cascade/precedence.js';
import type { Tree } from '../../page/cascade/probe.js';
import { splitList } from '../../page/cascade/selectors.js';
import { rulesOf } from './edits/page-rules.js';
import { localScopeOf } from './local-scope.js';
import { ROOT, scopeOf, variablePath } from './naming.js';

export interface Variable {
  name: string;
  /** What declares it for this scope, the strongest first, whether or not its sheet's media queries hold now. */
  rivals: Declared[];
  /** Whether it is an element's or a component's, and not the root's or a theme's. */
  isLocal?: boolean;
}

export const ON_ROOT = /(^|,)\s*(:where\()?(:root|html)(?![\w-])[^\s,>+~]*\s*(,|$)/i;
/** A theme is switched by one class or attribute. */
const SWITCH = /^(body)?(\.[\w-]+|\[[^\]]+\])$/;

const isOnRoot = ({ selector }: Block): boolean => ON_ROOT.test(selector);

/** A page may have ten thousand rules, so this does without an iterator. */
function namesIn(style: CSSStyleDeclaration): string[] {
  const names = [];
  for (let at = 0, count = style.length; at < count; at++) {
    const name = style.item(at);
    if (name.startsWith('--')) names.push(name);
  }
  return names;
}

const declaring = ({ blocks }: TreeStyles): { block: Block; names: string[] }[] =>
  blocks
    .filter(({ isSupported, scope, containers }) => isSupported && !scope && !containers.length)
    .map((block) => ({ block, names: namesIn(block.style) }))
    .filter(({ names }) => names.length);

function add(all: Map<string, Variable>, path: string, block: Block, name: string, isLocal?: boolean): void {
  const match = matchOf(block);
  if (!match) return;
  const rivals = all.get(path)?.rivals ?? [];
  rivals.push(declaredIn({ style: block.style, block, match }, name));
  all.set(path, { name, isLocal, rivals });
}

/** The custom properties on `:root` and in its theme variants. */
function globalVariables(found: ReturnType<typeof declaring>): Map<string, Variable> {
  const blocks = found.filter(
    ({ block }) => isOnRoot(block) || splitList(block.selector).every((part) => SWITCH.test(part)),
  );
  const rootNames = new Set(blocks.flatMap(({ block, names }) => (isOnRoot(block) ? names : [])));
  const all = new Map<string, Variable>();
  const listed = new Set<string>();
  for (const { block, names } of blocks) {
    const conditions = block.media.map((query) => `@media ${query}`);
    const scope = scopeOf(block.selector, conditions);
    // A component also sets variables, but mostly its own.
    const isTheme = names.filter((name) => rootNames.has(name)).length > block.style.length / 3;
    for (const name of names) {
      add(all, variablePath(scope, name), block, name);
      if (isOnRoot(block) || isTheme) listed.add(variablePath(scope, name));
    }
  }
  const { style } = document.documentElement;
  for (const name of namesIn(style))
    all.get(variablePath(ROOT, name))?.rivals.push(declaredIn({ style }, name));
  return new Map([...all].filter(([path]) => listed.has(path)));
}

/** The custom properties of the document and of these shadow roots, by path, and the document's styles. */
export function scanVariables(shadows: Tree[]): TreeStyles & { variables: Map<string, Variable> } {
  const styles = rulesOf(document);
  const inDocument = declaring(styles);
  const variables = globalVariables(inDocument);
  const globals = [...variables.values()];
  const isGlobal = (block: Block, name: string): boolean =>
    isOnRoot(block) ||
    globals.some((one) => one.name === name && one.rivals.some((rival) => rival.block === block));
  for (const { block, names } of [...inDocument, ...shadows.flatMap((tree) => declaring(rulesOf(tree)))]) {
    // Tailwind's own are how its utilities work together.
    const own = names.filter((name) => !name.startsWith('--tw-') && !isGlobal(block, name));
    const scope = own.length ? localScopeOf(block) : undefined;
    for (const name of scope ? own : []) {
      const path = variablePath(scope ?? '', name);
      add(variables, path, block, name, variables.get(path)?.isLocal ?? !variables.has(path));
    }
  }
  for (const { rivals } of variables.values()) rivals.sort(byPrecedence);
  return { ...styles, variables };
}

function matchOf(block: Block): ReturnType<typeof matchBlock> {
  const isForRoot = scopeOf(block.selector, []) === ROOT;
  // A selector that cannot be weighed gets no row. A save still learns of it, from the cascade's doubts.
  return attempt(() => (isForRoot ? matchBlock(document.documentElement, block) : assumeMatch(block)));
}
