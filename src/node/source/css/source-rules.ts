// A block's rules as a browser would get them: with nesting resolved, and with what their mixins bring.
import type { AtRule, ChildNode, Container, Rule } from 'postcss';
import { SCOPE_ROOT, splitList, substitute } from '../../../page/cascade/selectors.js';
import { NOT_IN_CASCADE } from './css-sites.js';
import { type Definitions, includedBy } from './definitions.js';
import { type Block, type Spot, valueAt } from './style-blocks.js';
import { isPreprocessed, withoutComments } from './value-words.js';

/** Stands in a selector for what only the compiler knows. To a parser it is a letter. */
export const UNKNOWN = 'ǃ';
const MOST_SELECTORS = 256;

export interface Declared extends Spot {
  property: string;
  important: boolean;
  /** How it is made, if changing it would change other rules too. */
  shared: string | undefined;
}

interface Context {
  selectors: string[];
  conditions: string[];
  /** Whether it lies under a condition that only the compiler knows. */
  isVague: boolean;
  shared: string | undefined;
  /** What `@content` stands for, and the mixins that are being read. */
  content?: (context: Context) => void;
  within: Spot['node'][];
}

export interface SourceRule extends Spot, Pick<Context, 'selectors' | 'conditions' | 'isVague' | 'shared'> {
  node: Container;
  declarations: Declared[];
  /** The statements that bring declarations which cannot be seen, such as `@apply`. */
  opaque: Spot[];
}

function nest(list: string[], parents: string[]): string[] {
  if (!parents.length) return list;
  const withParents = (selector: string): string[] =>
    selector
      .split('\0')
      .reduce<string[]>(
        (heads, part, at) =>
          (at ? heads.flatMap((head) => parents.map((parent) => head + parent + part)) : [part]).slice(
            0,
            MOST_SELECTORS,
          ),
        [],
      );
  return list.flatMap((selector) => {
    const marked = substitute(selector, '&', '\0');
    const isAnchored = marked !== selector || (parents[0] === SCOPE_ROOT && selector.includes(':scope'));
    return withParents(isAnchored && !/^[>+~]/.test(selector) ? marked : `\0 ${marked}`);
  });
}

class Reader {
  readonly rules: SourceRule[] = [];
  /** Whether another file has had a say. */
  hasLookedUp = false;

  constructor(private readonly definitions: Definitions) {}

  /** Starts a rule, for the declarations that lie directly in a node. */
  open(block: Block, node: Container, context: Context): SourceRule | undefined {
    const { selectors, conditions, isVague, shared } = context;
    const rule = { block, node, selectors, conditions, isVague, shared, declarations: [], opaque: [] };
    if (selectors.length) this.rules.push(rule);
    return selectors.length ? rule : undefined;
  }

  read(
    block: Block,
    { nodes = [] }: Container,
    context: Context,
    rule: SourceRule | undefined,
    prefix = '',
  ): void {
    for (const node of nodes) {
      const [nested] =
        block.language.endsWith('ss') && node.type === 'rule'
          ? (/^[\w-]+(?=:$)/.exec(node.selector) ?? [])
          : [];
      if (node.type === 'decl') {
        const { prop, important = false } = node;
        if (/^[$@]/.test(prop)) continue;
        rule?.declarations.push({ block, node, property: prefix + prop, important, shared: context.shared });
        // Sass lets properties nest, as in `font: { size: 1rem }`.
        if ('nodes' in node)
          this.read(block, node as unknown as Container, context, rule, `${prefix}${prop}-`);
      } else if (nested) this.read(block, node as Rule, context, rule, `${prefix}${nested}-`);
      else if (node.type === 'rule') this.readRule(block, node, context);
      else if (node.type === 'atrule') this.readAtRule(block, node, context, rule);
    }
  }

  private enter(block: Block, node: Container, context: Context): void {
    this.read(block, node, context, this.open(block, node, context));
  }

  private readRule(block: Block, node: Rule, context: Context): void {
    const [written = '', guard] = withoutComments(node.selector, block.language).split(/\swhen\s/);
    if (block.language === 'less' && /^[.#][\w-]+\s*\(/.test(written)) return;
    const list = splitList(this.interpolate(written, { block, node }).replace(/:extend\([^)]*\)/g, ''));
    this.enter(block, node, {
      ...context,
      selectors: nest(list, context.selectors),
      isVague: context.isVague || !!guard,
    });
  }

  private interpolate(text: string, from: Spot): string {
    return text.replace(/[#@]\{([^}]*)\}|\${3,}/g, (all, inner = '') => {
      if (inner === '&') return inner;
      this.hasLookedUp = true;
      const source = this.definitions.source(all.startsWith('@') ? `@${inner}` : all, from);
      const value = source ? valueAt(source).value.replace(/^~?(["'])(.*)\1$/, '$2') : '';
      const parent = source?.node.parent;
      // As in `$self: &`.
      if (value === '&' && parent?.type === 'rule' && parent.parent?.type === 'root')
        return (parent as Rule).selector;
      return /^[\w.#-]+$/.test(value) ? value : UNKNOWN;
    });
  }

  private readAtRule(block: Block, node: AtRule, context: Context, rule: SourceRule | undefined): void {
    const [name, params] = [node.name.toLowerCase(), withoutComments(node.params, block.language).trim()];
    const under = (more: Partial<Context>): void => this.enter(block, node, { ...context, ...more });
    const mixin = includedBy(node);
    if (mixin) return this.include(mixin, { block, node }, context, rule);
    if (name === 'content') return context.content?.(context);
    if (name === 'apply') rule?.opaque.push({ block, node });
    if (!node.nodes || NOT_IN_CASCADE.test(name) || /^(mixin|theme)$|:$/.test(name)) return;
    if (/^(media|container|supports|layer)$/.test(name)) {
      const isKnown = !/[$@]|\(\s*--[\w-]+\s*\)|theme\(|screen\(/.test(params);
      return under(
        isKnown ? { conditions: [...context.conditions, `@${name} ${params}`] } : { isVague: true },
      );
    }
    if (name === 'scope')
      return under({ selectors: [SCOPE_ROOT], conditions: [...context.conditions, `@scope ${params}`] });
    if (name === 'utility') return under({ selectors: [`.${params}`] });
    if (name === 'at-root' && !params.startsWith('('))
      return under({
        selectors: nest(params ? splitList(params) : [], params.includes('&') ? context.selectors : []),
      });
    under({ isVague: true, ...(/^(each|for|while)$/.test(name) && { shared: 'in a loop' }) });
  }

  private include(
    name: string,
    call: Spot & { node: ChildNode },
    context: Context,
    rule: SourceRule | undefined,
  ): void {
    this.hasLookedUp = true;
    const body = call.node as Container;
    const mixin = this.definitions.find(name, call);
    if (!mixin || context.within.includes(mixin.node) || !isPreprocessed(call.block.language)) {
      rule?.opaque.push(call);
      return body.nodes?.length ? this.enter(call.block, body, { ...context, isVague: true }) : undefined;
    }
    // A rule of Less is a mixin too.
    const isRule = mixin.node.type === 'rule' && !(mixin.node as Rule).selector.includes('(');
    const isShared = isRule || this.definitions.timesIncluded(name) !== 1;
    const inner: Context = {
      ...context,
      shared: context.shared ?? (isShared ? 'by a mixin that other rules use too' : undefined),
      within: [...context.within, mixin.node],
      content: ({ selectors, conditions, isVague }) =>
        this.enter(call.block, body, { ...context, selectors, conditions, isVague }),
    };
    this.read(mixin.block, mixin.node as Container, inner, rule);
  }
}

const kept = new WeakMap<Block, SourceRule[]>();

export function rulesIn(block: Block, definitions: Definitions): SourceRule[] {
  const known = kept.get(block);
  if (known) return known;
  const reader = new Reader(definitions);
  reader.read(
    block,
    block.root,
    { selectors: [], conditions: [], isVague: false, shared: undefined, within: [] },
    undefined,
  );
  if (!reader.hasLookedUp) kept.set(block, reader.rules);
  return reader.rules;
}
