// Which files a page's sheet may have come from, and what they import.
import { statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { attempt } from '../../../base/errors.js';
import { FileCache } from '../../file-cache.js';
import { installedPackage, manifestOf, realPathOf } from '../../packages.js';
import { type AppFiles, SCRIPT_FILE } from '../app-files.js';
import { importOf } from './css-sites.js';
import { STYLE_FILE } from './parse-styles.js';
import { meanings } from './sheets.js';
import { type Block, fileBlocks, offsetOf } from './style-blocks.js';

const SHEET = /\.(p?css|postcss|s[ac]ss|less)$/i;
const ANY_STYLES = /\.(p?css|postcss|s[ac]ss|less|vue|svelte|astro|html)$/i;

/** The stylesheets that a script or a page names, and whether it may hold a `css` template. */
const scripts = new FileCache((text) => ({
  addresses: [...text.matchAll(/["']([^"'\s?]+\.(?:p?css|s[ac]ss|less))["'?]/gi)].flatMap(
    ([, address]) => address ?? [],
  ),
  hasTemplate: /\bcss\s*`/.test(text),
}));

export interface Import {
  file: string;
  /** Where it stands in the importer. */
  at: number;
  hasConditions: boolean;
}

/** The styles on disk, as one request sees them. */
export class StyleFiles {
  private readonly read = new Map<string, ReturnType<typeof fileBlocks.get>>();
  private readonly imports = new Map<string, Import[]>();
  private readonly named = new Map<string, string[]>();
  private readonly lists = new Map<string, string[]>();

  constructor(private readonly app: AppFiles) {}

  get(file: string): { text: string; blocks: Block[]; fault?: string } {
    if (!this.read.has(file)) this.read.set(file, fileBlocks.get(file));
    return this.read.get(file) ?? { text: '', blocks: [] };
  }

  /** The app's stylesheets and components, without those of its tests. */
  get own(): string[] {
    return this.list('own', () => this.running(this.app.own(STYLE_FILE), STYLE_FILE));
  }

  get withTemplates(): string[] {
    const hasOne = (file: string): boolean => !STYLE_FILE.test(file) && !!scripts.get(file)?.hasTemplate;
    return this.list('templates', () => this.running(this.app.own(SCRIPT_FILE).filter(hasOne), SCRIPT_FILE));
  }

  /** What the host has served, or a file of the app names. Libraries' sheets are among them. */
  get used(): string[] {
    return this.list('used', () => [
      ...this.withImports([
        ...this.app.served(ANY_STYLES),
        ...this.app
          .own(SCRIPT_FILE)
          .flatMap((file) => [file, ...this.namedBy(file)])
          .filter((file) => ANY_STYLES.test(file)),
      ]),
    ]);
  }

  /** The file that a sheet is made from, and all that goes into it, if its address or id tells. */
  behind(sheet: string): string[] | undefined {
    const address = sheet.replace(/^https?:\/\/[^/]+/, '');
    const path = attempt(() => decodeURI(address.replace(/[?#].*/, '')));
    if (!path) return undefined;
    const { file, parts = [] } = this.app.hints.behind?.(address) ?? {};
    const isServedAsItIs = (own: string): boolean =>
      SHEET.test(own) && `/${this.app.nameOf(own)}`.replace(/^\/(public|static)\//, '/') === path;
    const byId = realPathOf(path);
    const entry = (file && realPathOf(file)) || this.own.find((own) => own === byId || isServedAsItIs(own));
    if (!entry || !ANY_STYLES.test(entry)) return undefined;
    return [...this.withImports([entry, ...parts.flatMap((part) => realPathOf(part) ?? [])])];
  }

  /** The stylesheets that a script or a component imports or links to. */
  namedBy(file: string): string[] {
    const found =
      this.named.get(file) ??
      (scripts.get(file)?.addresses ?? []).flatMap((address) => this.resolve(address, file) ?? []);
    this.named.set(file, found);
    return found;
  }

  importsOf(file: string): Import[] {
    const read = (block: Block): Import[] =>
      block.root.nodes.flatMap((node) => {
        if (node.type !== 'atrule' || !/^(import|use|forward)$/i.test(node.name)) return [];
        const { address, media, conditions } = importOf(node);
        const others = conditions
          ? []
          : [...node.params.matchAll(/,\s*["']([^"']+)["']/g)].map(([, other = '']) => other);
        return [address, ...others].flatMap((one) => {
          const part = this.resolve(one, file);
          return part ? { file: part, at: offsetOf({ block, node }), hasConditions: !!media.trim() } : [];
        });
      });
    const found = this.imports.get(file) ?? this.get(file).blocks.flatMap(read);
    this.imports.set(file, found);
    return found;
  }

  withImports(files: string[]): Set<string> {
    const all = new Set(files);
    for (const file of all) for (const part of this.importsOf(file)) all.add(part.file);
    return all;
  }

  private resolve(address: string, importer: string): string | undefined {
    if (/^(\w+:)?\/\/|^(sass|data):/.test(address)) return undefined;
    const folder = dirname(importer);
    const at = (path: string): string | undefined => {
      const found = meanings(importer, relative(folder, path)).find(
        (file) => SHEET.test(file) && attempt(() => statSync(file).isFile()),
      );
      return found && realPathOf(found);
    };
    const [, name = '', inner = ''] = /^(?:~|pkg:)?((?:@[^/]+\/)?[^/]+)\/?(.*)/.exec(address) ?? [];
    const inPackage = (): string | undefined => {
      const home = /^[@\w]/.test(name) ? installedPackage(name, folder) : undefined;
      return home && at(join(home, inner || String(manifestOf(home)?.style ?? 'index')));
    };
    // An alias or a load path: the one file of the app whose path ends so.
    const byEnding = (): string | undefined => {
      const tail = address.replace(/^(?:[@~#$][\w@~-]*)?\//, '');
      const endings = meanings(`/${basename(importer)}`, tail);
      const found = this.own.filter((file) => endings.some((ending) => file.endsWith(ending)));
      return found.length === 1 && !address.startsWith('.') ? found[0] : undefined;
    };
    return at(join(folder, address)) ?? inPackage() ?? byEnding();
  }

  private running(files: string[], wanted: RegExp): string[] {
    return this.app
      .running(
        files.map((file) => ({ file })),
        wanted,
      )
      .map(({ file }) => file);
  }

  private list(name: string, make: () => string[]): string[] {
    const files = this.lists.get(name) ?? make();
    this.lists.set(name, files);
    return files;
  }
}
