import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type PathConditionsMap, resolveExports } from 'resolve-pkg-maps';
import { attempt } from '../../../base/errors.js';
import { installedPackage, manifestOf } from '../../packages.js';
import { type ClassOrder, isLater, type Tailwind, TYPE_HINTS } from './tailwind.js';

/** What Tailwind offers to its editor plugin and its Prettier plugin. */
interface DesignSystem {
  theme: { prefix: string | null; entries(): Iterable<[string, { value: string }]> };
  utilities: { keys(kind: 'static' | 'functional'): string[] };
  getClassList(): [string, unknown][];
  getClassOrder(classes: string[]): ClassOrder;
  candidatesToCss(classes: string[]): (string | null)[];
}

interface Library {
  __unstable__loadDesignSystem(css: string, options: object): Promise<DesignSystem>;
}

interface Jiti {
  createJiti(from: string, options: object): { import(id: string, options: object): Promise<unknown> };
}

const isFile = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isFile();

/** The file that an `@import` means. */
export function importedSheet(id: string, base: string): string | undefined {
  const [, name = '', path = ''] = /^((?:@[^/]+\/)?[^./][^/]*)\/?(.*)$/.exec(id) ?? [];
  const folder = name && installedPackage(name, base);
  const { exports, style = 'index.css' } = (folder && manifestOf(folder)) || {};
  const mapped = attempt(() => resolveExports(exports as PathConditionsMap, path, ['style'])) ?? [];
  const inPackage = folder ? [...mapped, path || String(style)].map((file) => join(folder, file)) : [];
  return [resolve(base, id), ...inPackage].flatMap((file) => [file, `${file}.css`]).find(isFile);
}

/** Loads a plugin or a config with the loader that Tailwind brings, which also reads TypeScript. */
async function importModule(id: string, base: string): Promise<unknown> {
  const from = join(base, 'tailwind.css');
  const loader = ['vite', 'postcss', 'webpack', 'cli']
    .flatMap((host) => installedPackage(`@tailwindcss/${host}`, base) ?? [])
    .flatMap((host) => installedPackage('@tailwindcss/node', host) ?? [])[0];
  if (loader) {
    const jiti = createRequire(join(loader, 'package.json'))('jiti') as Jiti;
    return jiti.createJiti(from, { moduleCache: false, fsCache: false }).import(id, { default: true });
  }
  const file = createRequire(from).resolve(id);
  const module = (await import(`${pathToFileURL(file).href}?${statSync(file).mtimeMs}`)) as {
    default?: unknown;
  };
  return module.default ?? module;
}

/**
 * @param folder That of the installed package.
 * @param entry The app's stylesheet that imports Tailwind. With none, the theme is the default.
 * @param read Gets each file that went into the result.
 */
export async function loadVersion4(
  folder: string,
  entry: string | undefined,
  read: Set<string>,
): Promise<Tailwind> {
  const library = createRequire(join(folder, 'package.json'))('tailwindcss') as Library;
  const start = entry ?? join(folder, 'index.css');
  const system = await library.__unstable__loadDesignSystem(readFileSync(start, 'utf8'), {
    base: dirname(start),
    loadStylesheet(id: string, base: string) {
      const path = importedSheet(id, base) ?? importedSheet(id, folder);
      // Only the bundler knows its aliases.
      if (!path) return Promise.resolve({ path: id, base, content: '' });
      read.add(path);
      return Promise.resolve({ path, base: dirname(path), content: readFileSync(path, 'utf8') });
    },
    async loadModule(id: string, base: string) {
      const path = resolve(base, id);
      read.add(path);
      return { path, base: dirname(path), module: await importModule(id, base) };
    },
  });
  const prefix = system.theme.prefix ?? '';
  return {
    major: 4,
    prefix,
    separator: ':',
    roots: new Map(
      system.utilities
        .keys('functional')
        .filter((root) => !root.startsWith('-'))
        .map((root) => [root, TYPE_HINTS.map((hint) => `${root}-[${hint}var(--any)]`)]),
    ),
    keywords: system.utilities.keys('static'),
    names: system.getClassList().map(([name]) => name),
    theme: new Map([...system.theme.entries()].map(([name, { value }]) => [name, value])),
    cssOf: (className) => system.candidatesToCss([className])[0] ?? undefined,
    comesAfter: (...classes) => isLater(system.getClassOrder(classes)),
  };
}
