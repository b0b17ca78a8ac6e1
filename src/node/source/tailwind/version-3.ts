import { createRequire } from 'node:module';
import { join } from 'node:path';
import { attempt } from '../../../base/errors.js';
import { type ClassOrder, isLater, readUtility, type Tailwind } from './tailwind.js';

/** What Tailwind's editor plugin and its Prettier plugin use too. */
interface Context {
  tailwindConfig: { prefix: string; separator: string };
  candidateRuleMap: Map<unknown, [about: { options?: { values?: object } }, rule: unknown][]>;
  getClassList(): string[];
  getClassOrder(classes: string[]): ClassOrder;
}

interface Modules {
  'loadConfig.js': (file: string) => object;
  'resolveConfig.js': (config: object) => object;
  'lib/lib/setupContextUtils.js': { createContext: (config: object) => Context };
  'lib/lib/generateRules.js': {
    generateRules: (classes: Set<string>, context: Context) => [unknown, { toString(): string }][];
  };
}

/**
 * @param folder That of the installed package.
 * @param configFile With none, the theme is the default.
 */
export function loadVersion3(folder: string, configFile: string | undefined): Tailwind {
  const require = createRequire(join(folder, 'package.json'));
  const load = <Name extends keyof Modules>(name: Name): Modules[Name] =>
    require(`./${name}`) as Modules[Name];
  // Before 3.3 there is no loader, and a config is CommonJS.
  const loadConfig = attempt(() => load('loadConfig.js')) ?? require;
  if (configFile) Reflect.deleteProperty(require.cache, configFile);
  const config = load('resolveConfig.js')({
    content: [],
    ...(configFile && (loadConfig(configFile) as object)),
    // As a selector, it would make each utility look like one for a child.
    important: false,
  });
  const context = load('lib/lib/setupContextUtils.js').createContext(config);
  const { generateRules } = load('lib/lib/generateRules.js');
  const tailwind: Tailwind = {
    major: 3,
    prefix: context.tailwindConfig.prefix,
    separator: context.tailwindConfig.separator,
    roots: new Map(),
    keywords: [],
    names: [],
    theme: new Map(),
    cssOf: (className) =>
      generateRules(new Set([className]), context)
        .map(([, rule]) => rule.toString())
        .join('\n') || undefined,
    comesAfter: (...classes) => isLater(context.getClassOrder(classes)),
  };
  const nameOf = (className: unknown): string | undefined => readUtility(tailwind, String(className))?.name;
  tailwind.names = context.getClassList().flatMap((className) => nameOf(className) ?? []);
  for (const [key, rules] of context.candidateRuleMap) {
    const name = nameOf(key);
    if (!name) continue;
    // An arbitrary value would do as well, but Tailwind warns about those in the terminal.
    const samples = rules.flatMap(([{ options }]) =>
      Object.keys(options?.values ?? {})
        .filter((value) => value !== 'DEFAULT')
        .slice(0, 1),
    );
    if (samples.length)
      tailwind.roots.set(
        name,
        samples.map((value) => `${name}-${value}`),
      );
    if (rules.some(([, rule]) => typeof rule !== 'function')) tailwind.keywords.push(name);
  }
  return tailwind;
}
