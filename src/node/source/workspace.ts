import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { isRecord } from '../../base/same-data.js';
import { toPosix } from '../own-files.js';
import { installedPackage, manifestOf, packageFolderOf, upFrom } from '../packages.js';

/** At the top of a package. Deeper down, these are names like any other. */
const OUTPUT = /^(dist(-.*)?|build|out|coverage|storybook-static)$/;
const GENERATED = /^\.(next|nuxt|output|svelte-kit|astro|react-router|vite|vercel|netlify|turbo|cache)$/;

/** Why a file is not the app's own source. */
export type Foreign = 'library' | 'outside' | 'output';

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // It has just been deleted, or is not ours to read.
    return [];
  }
}

/** An app's folder, and the packages of its pnpm, npm or yarn workspace that it depends on. Make one for each request. */
export class Workspace {
  readonly root: string;
  /** The workspace's folder, or with none the app's package. Nothing outside it is ever written. */
  private readonly top: string;
  private readonly ignores = new Map<string, Ignore | undefined>();
  private members: Map<unknown, string> | undefined;

  constructor(root: string) {
    this.root = realpathSync.native(root);
    const isTop = (folder: string): boolean =>
      existsSync(join(folder, 'pnpm-workspace.yaml')) || !!manifestOf(folder)?.workspaces;
    this.top = upFrom(this.root).find(isTop) ?? packageFolderOf(this.root) ?? this.root;
  }

  /** The real paths of the app's own files. Links are not followed, and a package within another is left out. */
  files(wanted: RegExp): string[] {
    const list = (folder: string): string[] =>
      entriesOf(folder).flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isFile()) return wanted.test(entry.name) ? path : [];
        return this.isSourceFolder(entry, path) && !manifestOf(path)?.name ? list(path) : [];
      });
    return [...new Set([this.root, ...this.dependencies()].flatMap(list))];
  }

  /** Whether a real path lies in its folder, be it a library's. */
  holds(file: string): boolean {
    const steps = relative(this.top, file);
    return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
  }

  /** @param file A real path. */
  whyForeign(file: string): Foreign | undefined {
    if (relative(this.top, file).split(sep).includes('node_modules')) return 'library';
    if (!this.holds(file)) return 'outside';
    const aroundRoot = upFrom(this.root);
    const folders = upFrom(dirname(file)).filter((folder) => !aroundRoot.includes(folder));
    return folders.some((folder) => this.isOutput(folder)) ? 'output' : undefined;
  }

  /** The folder of a package of the workspace, as seen from another folder. */
  private packageNamed(name: string, from: string, range: unknown): string | undefined {
    const folder = installedPackage(name, from);
    if (folder && !this.whyForeign(join(folder, 'package.json'))) return folder;
    // Yarn's Plug'n'Play makes no link, and pnpm may inject a copy.
    const isMember = /^workspace:/.test(String(range)) || (!folder && existsSync(join(this.top, '.pnp.cjs')));
    return isMember ? (this.members ??= new Map(this.packagesIn(this.top))).get(name) : undefined;
  }

  private dependencies(): string[] {
    const app = packageFolderOf(this.root);
    const found = new Set(app ? [app] : []);
    for (const folder of found) {
      const { dependencies, peerDependencies, optionalDependencies, devDependencies } =
        manifestOf(folder) ?? {};
      const lists = [dependencies, peerDependencies, optionalDependencies, folder === app && devDependencies];
      for (const [name, range] of lists.filter(isRecord).flatMap((list) => Object.entries(list)))
        found.add(this.packageNamed(name, folder, range) ?? folder);
    }
    return [...found].slice(1);
  }

  private packagesIn(folder: string): [name: unknown, folder: string][] {
    return entriesOf(folder).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!this.isSourceFolder(entry, path)) return [];
      const name = manifestOf(path)?.name;
      return name ? [[name, path]] : this.packagesIn(path);
    });
  }

  private isSourceFolder(entry: Dirent, path: string): boolean {
    // React Router keeps the server's code in `.server`, and the browser's in `.client`.
    const isHidden = /^(node_modules$|\.(?!(server|client)$))/.test(entry.name);
    return entry.isDirectory() && !isHidden && !this.isOutput(path);
  }

  /** Whether tools write this folder, by its name or because git ignores it. */
  private isOutput(folder: string): boolean {
    const [name, parent] = [basename(folder), dirname(folder)];
    if (GENERATED.test(name)) return true;
    if (OUTPUT.test(name) && existsSync(join(parent, 'package.json'))) return true;
    for (const around of upFrom(parent).filter(({ length }) => length >= this.top.length)) {
      const rules = this.ignoresIn(around);
      const steps = `${toPosix(relative(around, folder))}/`;
      // An app may itself lie in an ignored folder.
      if (!rules || (around !== parent && rules.ignores(`${dirname(steps)}/`))) continue;
      const { ignored, unignored } = rules.test(steps);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  private ignoresIn(folder: string): Ignore | undefined {
    const file = join(folder, '.gitignore');
    if (!this.ignores.has(folder))
      this.ignores.set(folder, existsSync(file) ? ignore().add(readFileSync(file, 'utf8')) : undefined);
    return this.ignores.get(folder);
  }
}
