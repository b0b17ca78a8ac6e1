import { relative } from 'node:path';
import { writeData } from '../../core/literal.js';
import { toPosix } from '../own-files.js';
import { parseSource, type Source } from '../transform/parse.js';
import { literalOf } from '../transform/static-value.js';
import { type Site, sitesIn } from './call-sites.js';

export const withoutBom = (text: string): string => text.replace(/^\uFEFF/, '');

/** The call sites in the files that the dev server has served. These are the only places that it ever writes to. */
export class SiteIndex {
  private readonly files = new Map<string, { text: string; sites: Site[] }>();

  constructor(private readonly root: string) {}

  /** Takes a file as it is served now. Throws on a syntax error, and then keeps what it knew. */
  read(file: string, code: string): Source {
    const source = parseSource(code, file);
    this.files.set(file, { text: code, sites: sitesIn(source) });
    return source;
  }

  forget(file: string): void {
    this.files.delete(file);
  }

  textOf(file: string): string | undefined {
    return this.files.get(file)?.text;
  }

  pathsIn(file: string): string[] {
    return [...new Set(this.files.get(file)?.sites.map(({ declares }) => declares))];
  }

  find(path: string): (Site & { file: string })[] {
    return this.all().filter((site) => site.path === path);
  }

  where({ file, call }: Site & { file: string }): string {
    return this.place(file, call.line);
  }

  place(file: string, line: number): string {
    return `${toPosix(relative(this.root, file))}:${line}`;
  }

  /** A message for each path that two call sites give different defaults. */
  conflicts(): string[] {
    const first = new Map<string, { where: string; written: string }>();
    return this.all().flatMap((site) => {
      const literal = site.given ? literalOf(site.given) : undefined;
      const fallback =
        site.key && !site.given ? (site.rules?.options as { default?: unknown }).default : undefined;
      if (!literal && fallback === undefined) return [];
      const own = { where: this.where(site), written: writeData(literal ? literal.value : fallback) };
      const other = first.get(site.path) ?? own;
      first.set(site.path, other);
      if (other.written === own.written) return [];
      return `${site.path} has two defaults: ${other.written} at ${other.where} and ${own.written} at ${own.where}. The one that ran last wins.`;
    });
  }

  private all(): (Site & { file: string })[] {
    return [...this.files].flatMap(([file, { sites }]) => sites.map((site) => ({ ...site, file })));
  }
}
