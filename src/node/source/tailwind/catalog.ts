import { setImmediate as nextTurn } from 'node:timers/promises';
import { parse } from 'postcss';
import { attempt } from '../../../base/errors.js';
import { toLonghands } from './longhands.js';
import { withVariables } from './plain-value.js';
import { type Tailwind, writeUtility } from './tailwind.js';

/** What a utility does to the element that has it. */
export interface Effect {
  /** The longhands that it is for, with Tailwind's private variables filled in. */
  sets: Map<string, string>;
  /** What comes with those, such as a font size's line height. */
  brings: Map<string, string>;
  /** It lies in a layer of its own, as a plugin's component does, so that any utility beats it. */
  isWeak: boolean;
}

/** The utilities that set the same longhands, such as all of `px-*`. */
export interface Family {
  longhands: string[];
  roots: string[];
  keywords: string[];
}

const BROUGHT_BY: Record<string, RegExp | undefined> = {
  'font-size': /^(line-height|letter-spacing|font-weight)$/,
  'font-family': /^font-(feature|variation)-settings$/,
  'transition-property': /^transition-(duration|timing-function)$/,
};

/** About 10 ms of work. */
const AT_A_TIME = 40;

export const longhandsOf = (effect: Effect | undefined): string[] => [...(effect?.sets.keys() ?? [])].sort();

/** Which utility sets what. All of it is learned by having the app's Tailwind compile them. */
export class Catalog {
  private readonly effects = new Map<string, Effect | undefined>();
  private readonly members = new Map<Family, string[]>();
  private allFamilies: Map<string, Family> | undefined;

  /** @param variables The values that the app's stylesheets give each of their variables, the usual one first. */
  constructor(
    readonly tailwind: Tailwind,
    private readonly variables: Map<string, string[]>,
  ) {}

  cssOf(name: string): string | undefined {
    return attempt(() => this.tailwind.cssOf(writeUtility(this.tailwind, { name })));
  }

  effectOf(name: string): Effect | undefined {
    if (!this.effects.has(name))
      this.effects.set(
        name,
        attempt(() => effectIn(this.cssOf(name) ?? '')),
      );
    return this.effects.get(name);
  }

  /** The values that this one has once variables are filled in: the usual one, then that in another theme. */
  resolve(value: string): string[] {
    const inTheme = (at: number): string =>
      withVariables(value, (name) => this.variables.get(name)?.at(at) ?? this.tailwind.theme.get(name));
    return [...new Set([inTheme(0), inTheme(-1)])];
  }

  get families(): Family[] {
    return [...(this.allFamilies ??= this.findFamilies()).values()];
  }

  /** The names on the theme's scale. */
  namesIn(family: Family): string[] {
    const isOurs = (name: string): boolean =>
      family.roots.some((root) => `${name.replace(/^-/, '')}-`.startsWith(`${root}-`)) &&
      longhandsOf(this.effectOf(name)).join() === family.longhands.join();
    const names = this.members.get(family) ?? [
      ...new Set([...this.tailwind.names.filter(isOurs), ...family.keywords]),
    ];
    this.members.set(family, names);
    return names;
  }

  /** Compiles what `families` needs a little at a time, so that the dev server goes on answering. */
  async learnFamilies(): Promise<void> {
    for (const [at, { name }] of (this.allFamilies ? [] : this.samples()).entries()) {
      if (at % AT_A_TIME === 0) await nextTurn();
      this.effectOf(name);
    }
    this.allFamilies ??= this.findFamilies();
  }

  /** A whole name for each thing that a root or a keyword can set. */
  private samples(): { name: string; list: 'roots' | 'keywords'; member: string }[] {
    const { roots, keywords } = this.tailwind;
    const all = [
      ...[...roots].flatMap(([member, names]) =>
        names.map((name) => ({ name, list: 'roots' as const, member })),
      ),
      ...keywords.map((name) => ({ name, list: 'keywords' as const, member: name })),
    ];
    // Masks are many, and each is only a part of a value.
    return all.filter(({ name }) => !/^-?mask-/.test(name));
  }

  private findFamilies(): Map<string, Family> {
    const families = new Map<string, Family>();
    for (const { name, list, member } of this.samples()) {
      const longhands = longhandsOf(this.effectOf(name));
      const family = families.get(longhands.join()) ?? { longhands, roots: [], keywords: [] };
      if (!family[list].includes(member)) family[list].push(member);
      if (longhands.length) families.set(longhands.join(), family);
    }
    return families;
  }
}

function effectIn(css: string): Effect | undefined {
  const declared = new Map<string, string>();
  parse(css).walkDecls(({ prop, value, parent }) => {
    const rule = parent?.type === 'atrule' && parent.name === 'layer' ? parent.parent : parent;
    // Anything else is for a child, a state or a screen, or is a fallback.
    const isOwn = rule?.type === 'rule' && /^\.(\\[\da-f]+ |\\.|[\w-]|[^ -~])+$/.test(rule.selector);
    const isPlain =
      rule?.parent?.type === 'root' || (rule?.parent?.type === 'atrule' && rule.parent.name === 'layer');
    if (isOwn && isPlain && !/^-[a-z]/.test(prop)) declared.set(prop, value);
  });
  if (!css) return undefined;
  const effect: Effect = { sets: new Map(), brings: new Map(), isWeak: css.includes('@layer') };
  for (const [property, written] of declared) {
    if (property.startsWith('--tw-') || /^var\(--tw-(border|outline)-style\)$/.test(written)) continue;
    const value = withOwnVariables(written, declared);
    const isBrought = [...declared.keys()].some((main) => BROUGHT_BY[main]?.test(property));
    for (const pair of toLonghands(property, value)) effect[isBrought ? 'brings' : 'sets'].set(...pair);
  }
  return effect;
}

function withOwnVariables(value: string, declared: Map<string, string>): string {
  // The theme's variables have to outlast this, fallbacks and all.
  const hide = (text: string | undefined): string | undefined => text?.replace(/var\((?!--tw-)/g, 'VAR(');
  return withVariables(hide(value) ?? '', (name) => hide(declared.get(name))).replaceAll('VAR(', 'var(');
}
