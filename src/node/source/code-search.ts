import { type AppFiles, SCRIPT_FILE } from './app-files.js';
import type { FileSite, SiteIndex } from './site-index.js';

/** Finds the call sites of paths, for one request. */
export class CodeSearch {
  private listed: { files: string[]; sites: FileSite[]; served: Set<string> } | undefined;

  constructor(
    private readonly app: AppFiles,
    private readonly index: SiteIndex,
  ) {}

  private get all(): NonNullable<CodeSearch['listed']> {
    if (this.listed) return this.listed;
    const files = this.app.own(SCRIPT_FILE);
    const served = new Set(this.app.served(SCRIPT_FILE));
    return (this.listed = { files, sites: this.index.sitesIn(files), served });
  }

  own(path: string): FileSite[] {
    const sites = this.all.sites.filter((site) => site.path === path);
    return this.app.running(sites, SCRIPT_FILE);
  }

  isServed({ file }: FileSite): boolean {
    return this.all.served.has(file);
  }

  /** A site in a served file that is not the app's to write. */
  foreign(path: string): FileSite | undefined {
    const files = [...this.all.served].filter((file) => this.app.workspace.whyForeign(file));
    return this.index.sitesIn(files).find((site) => site.path === path);
  }

  broken(path: string): { file: string; fault: string } | undefined {
    return this.index.brokenWith(path, this.all.files);
  }
}
