import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createPathsMatcher, parseTsconfig, type PathsMatcher } from 'get-tsconfig';
import {
  type PathConditions,
  type PathConditionsMap,
  resolveExports,
  resolveImports,
} from 'resolve-pkg-maps';
import { FileCache } from '../file-cache.js';
import { installedPackage, manifestOf, packageFolderOf, realPathOf, upFrom } from '../packages.js';

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/;
const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs'];
const CONDITIONS = ['source', 'development', 'svelte', 'browser', 'import', 'module'];

/** Where the aliases that frameworks and their templates set up lead, from the package's folder. */
const USUAL_ALIASES: [RegExp, string[]][] = [
  [/^[@~]\//, ['src', 'app', '.', 'resources/js']],
  [/^(@@|~~)?\//, ['.']],
  [/^\$lib(\/|$)/, ['src/lib']],
];

function isFile(path: string): boolean {
  try {
    return !!statSync(path, { throwIfNoEntry: false })?.isFile();
  } catch {
    // It goes through a file as if that were a folder.
    return false;
  }
}

function scriptAt(path: string): string | undefined {
  // TypeScript names a file by what it compiles to.
  const named = SCRIPT.test(path)
    ? [path, path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), path.replace(/\.js$/, '.tsx')]
    : [];
  const completed = [path, join(path, 'index')].flatMap((stem) => ENDINGS.map((ending) => stem + ending));
  return [...named, ...completed].find(isFile);
}

const firstScript = (paths: string[]): string | undefined =>
  paths.reduce<string | undefined>((found, path) => found ?? scriptAt(path), undefined);

/** The `paths` of a config, and of those that it refers to, where Vite's and Nuxt's templates keep them. */
const configs = new FileCache((_text, file): PathsMatcher[] => {
  const read = (path: string, isTop: boolean): PathsMatcher[] => {
    try {
      const config = parseTsconfig(path);
      const others = (isTop ? (config.references ?? []) : []).map((reference) =>
        join(dirname(path), reference.path),
      );
      return [
        createPathsMatcher({ path, config }) ?? [],
        ...others.filter(isFile).map((other) => read(other, false)),
      ].flat();
    } catch {
      // It may extend one that a framework has yet to write.
      return [];
    }
  };
  return read(file, true);
});

function byConfig(specifier: string, folder: string): string | undefined {
  const file = upFrom(folder)
    .flatMap((around) => [join(around, 'tsconfig.json'), join(around, 'jsconfig.json')])
    .find(isFile);
  return file && firstScript((configs.get(file) ?? []).flatMap((match) => match(specifier)));
}

function byUsualAlias(specifier: string, folder: string): string | undefined {
  const [alias, bases = []] = USUAL_ALIASES.find(([pattern]) => pattern.test(specifier)) ?? [];
  const home = alias && packageFolderOf(folder);
  if (!alias || !home) return undefined;
  const found = bases.flatMap((base) => scriptAt(join(home, base, specifier.replace(alias, ''))) ?? []);
  // With two that fit, a guess could compile the wrong code away.
  return found.length === 1 ? found[0] : undefined;
}

/** A package of the workspace, or one of the importer's own `#` names. */
function byPackage(specifier: string, folder: string): string | undefined {
  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)/.exec(specifier) ?? [];
  const isOwn = specifier.startsWith('#');
  const home = isOwn ? packageFolderOf(folder) : installedPackage(name, folder);
  if (!home || isInLibrary(home, folder)) return undefined;
  const { exports, imports, module, main } = manifestOf(home) ?? {};
  try {
    const targets = isOwn
      ? resolveImports(imports as PathConditionsMap, specifier, CONDITIONS)
      : exports
        ? resolveExports(exports as PathConditions, subpath, CONDITIONS)
        : [subpath || String(module ?? main ?? 'index')];
    return firstScript(targets.map((target) => join(home, target)));
  } catch {
    // The package does not export that.
    return undefined;
  }
}

/** An app may itself lie under a `node_modules`. */
const isInLibrary = (path: string, importer: string): boolean =>
  path.split('node_modules').length > importer.split('node_modules').length;

/** The real path of the script that an import means, if it is the app's or its workspace's. It needs no bundler. */
export function resolveImport(specifier: string, importer: string): string | undefined {
  const folder = dirname(importer);
  const file = /^\.\.?(\/|$)/.test(specifier)
    ? scriptAt(join(folder, specifier))
    : (byConfig(specifier, folder) ?? byUsualAlias(specifier, folder) ?? byPackage(specifier, folder));
  return file && realPathOf(file);
}
