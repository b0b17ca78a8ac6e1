// The variables and mixins of Sass and Less, as far as they can be told without running the compiler.
import type { AtRule, ChildNode, Container, Node } from 'postcss';
import { type Block, offsetOf, type Spot, valueAt } from './style-blocks.js';
import type { StyleFiles } from './style-files.js';
import { isPreprocessed, mapWords } from './value-words.js';

/** `$gap`, `tokens.$gap`, `#{$gap}` or `@gap`. */
const VARIABLE = /^(?:#\{\s*)?(?:[\w-]+\.)?([$@][\w-]+)(?:\s*\})?$/;
/** To Sass, `-` and `_` are one. */
const keyOf = (name: string): string => name.replaceAll('_', '-');

export const variableIn = (word: string): string | undefined => VARIABLE.exec(word)?.[1];

/** What postcss-less adds. */
type LessRule = AtRule & { variable?: boolean; mixin?: boolean };

/** The mixin that a statement includes, if it is such a one. */
export function includedBy(node: ChildNode): string | undefined {
  if (node.type !== 'atrule') return undefined;
  if ((node as LessRule).mixin) return `.${/^[\w-]*/.exec(node.name)?.[0]}`;
  return node.name === 'include'
    ? `=${keyOf(/^(?:[\w-]+\.)?([\w-]*)/.exec(node.params)?.[1] ?? '')}`
    : undefined;
}

function definedBy(node: ChildNode, { language }: Block): string | undefined {
  if (node.type === 'decl') return node.prop.startsWith('$') ? keyOf(node.prop) : undefined;
  if (node.type === 'rule')
    return language === 'less' ? /^(\.[\w-]+)\s*(\(|$)/.exec(node.selector)?.[1] : undefined;
  if (node.type !== 'atrule') return undefined;
  if (language === 'less' && ((node as LessRule).variable || node.params.startsWith(':')))
    return keyOf(`@${node.name.replace(/:.*/, '')}`);
  return node.name === 'mixin' ? `=${keyOf(/^[\w-]*/.exec(node.params)?.[0] ?? '')}` : undefined;
}

interface Index {
  defined: Map<string, Spot[]>;
  included: string[];
}

const indexes = new WeakMap<Block, Index>();

function indexOf(block: Block): Index {
  const known = indexes.get(block);
  if (known) return known;
  const index: Index = { defined: new Map(), included: [] };
  if (isPreprocessed(block.language))
    block.root.walk((node) => {
      const [defined, included] = [definedBy(node, block), includedBy(node)];
      if (defined) index.defined.set(defined, [...(index.defined.get(defined) ?? []), { block, node }]);
      if (included) index.included.push(included);
    });
  indexes.set(block, index);
  return index;
}

const ancestorsOf = ({ parent }: Node): Container[] =>
  parent ? [parent as Container, ...ancestorsOf(parent)] : [];

/** A mixin's parameter or a loop's variable has another value each time. */
function isBoundBy(node: Container, name: string): boolean {
  const head = node.type === 'rule' ? String(Reflect.get(node, 'selector')) : (node as AtRule).params;
  const binds =
    node.type === 'rule'
      ? head.includes('(')
      : /^(mixin|function|each|for|include)$/.test((node as AtRule).name);
  return binds && (head.match(/[$@][\w-]+/g) ?? []).some((one) => keyOf(one) === name);
}

export class Definitions {
  private readonly everywhere = new Map<string, Spot[]>();

  constructor(private readonly files: StyleFiles) {}

  /** The one definition of a variable or mixin that a statement can mean. */
  find(written: string, from: Spot): Spot | undefined {
    const [name, around] = [keyOf(written), ancestorsOf(from.node)];
    const here = indexOf(from.block).defined.get(name) ?? [];
    // One in a branch or a mixin may or may not have run.
    const isUnsure = ({ node }: Spot): boolean =>
      /!global/.test(String(node)) ||
      ancestorsOf(node).some((one) => /^(if|else)$/.test((one as AtRule).name));
    if (here.some(isUnsure)) return undefined;
    for (const scope of around) {
      // In Less the last one holds for all of its scope.
      const own = here.filter(
        (spot) =>
          spot.node.parent === scope &&
          spot.node !== from.node &&
          (from.block.language === 'less' || offsetOf(spot) < offsetOf(from)),
      );
      if (name.startsWith('.') && own.length > 1) return undefined;
      if (own.length) return own.findLast((spot) => !isDefault(spot)) ?? own[0];
      if (isBoundBy(scope, name)) return undefined;
    }
    const imported = this.among(this.files.withImports([from.block.file]), name);
    const all = (imported.length ? imported : this.inApp(name)).filter(({ block }) => block !== from.block);
    const likely = all.length > 1 ? all.filter((spot) => !isDefault(spot)) : all;
    return likely.length === 1 ? likely[0] : undefined;
  }

  /** For a word that is a variable, the definition that has its value, through any other names for it. */
  source(word: string, from: Spot, depth = 0): (Spot & { name: string }) | undefined {
    const name = variableIn(word);
    const found = name && depth < 10 ? this.find(name, from) : undefined;
    if (!name || !found) return undefined;
    const { value } = valueAt(found);
    return variableIn(value) ? this.source(value, found, depth + 1) : { ...found, name };
  }

  /** A value with each variable that is known in its place. */
  meaning(value: string, from: Spot): string {
    if (!/[$@]/.test(value)) return value;
    return mapWords(value, ({ text }) => {
      const source = this.source(text, from);
      return source ? valueAt(source).value : text;
    });
  }

  timesIncluded(name: string): number {
    const blocks = this.files.own.flatMap((file) => this.files.get(file).blocks);
    return blocks.flatMap((block) => indexOf(block).included).filter((one) => one === name).length;
  }

  private inApp(name: string): Spot[] {
    const found =
      this.everywhere.get(name) ??
      this.among(
        this.files.own.filter((file) => /\.(s[ac]ss|less)$/.test(file)),
        name,
      );
    this.everywhere.set(name, found);
    return found;
  }

  private among(files: Iterable<string>, name: string): Spot[] {
    return [...files]
      .flatMap((file) => this.files.get(file).blocks)
      .flatMap((block) => indexOf(block).defined.get(name) ?? [])
      .filter(({ node }) => node.parent?.type === 'root');
  }
}

export const isDefault = ({ node }: Spot): boolean => /!default/.test(String(node));
