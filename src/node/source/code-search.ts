import { FileCache } from '../file-cache.js';
import { parsedFiles } from '../transform/parse.js';
import { mayCallApi } from '../transform/reach.js';
import { type AppFiles, SCRIPT_FILE } from './app-files.js';
import type { FileSite } from './call-sites.js';
import { type Followed, mentions } from './constants.js';
import { IMPORTS_LEVA } from './leva-sites.js';
import { sitesIn } from './sites.js';

const texts = new FileCache((text) => text);
const callers = (files: string[]): string[] =>
  files.filter((file) => {
    const text = texts.get(file) ?? '';
    return IMPORTS_LEVA.test(text) || mayCallApi(text, file);
  });

/** The call sites in files on disk. Only their trees are kept, since a site also depends on what its file imports. */
export const sitesInFiles = (files: string[]): FileSite[] =>
  callers(files).flatMap((file) =>
    (parsedFiles.get(file)?.modules ?? []).flatMap(sitesIn).map((site) => ({ ...site, file })),
  );

/** Finds the call sites of paths, for one request. */
export class CodeSearch {
  private sites: FileSite[] | undefined;
  private foreignSites: FileSite[] | undefined;

  constructor(private readonly app: AppFiles) {}

  own(path: string): FileSite[] {
    this.sites ??= sitesInFiles(this.app.own(SCRIPT_FILE));
    return this.app.running(
      this.sites.filter((site) => site.path === path),
      SCRIPT_FILE,
    );
  }

  isServed({ file }: FileSite): boolean {
    return this.app.served(SCRIPT_FILE).includes(file);
  }

  /** A site in a served file that is not the app's to write. */
  foreign(path: string): FileSite | undefined {
    const isWorthReading = (file: string): boolean =>
      !!this.app.workspace.whyForeign(file) && !!texts.get(file)?.includes('tweaklens');
    this.foreignSites ??= sitesInFiles(this.app.served(SCRIPT_FILE).filter(isWorthReading));
    return this.foreignSites.find((site) => site.path === path);
  }

  /** A file that cannot be parsed and seems to name a path, or the template that it is a part of. */
  broken(path: string): { file: string; fault: string } | undefined {
    for (const file of callers(this.app.own(SCRIPT_FILE))) {
      const fault = texts.get(file)?.includes(path.replace(/\/[^/]*$/, '')) && parsedFiles.get(file)?.fault;
      if (fault) return { file, fault };
    }
    return undefined;
  }

  /** Whether a file other than those it goes through may read an exported constant. A package's may have any reader. */
  isReadElsewhere({ exports, files }: Followed): boolean {
    if (!exports.length) return false;
    if (!files.every((file) => this.app.isInApp(file))) return true;
    const others = this.app.own(SCRIPT_FILE).filter((file) => !files.includes(file));
    return others.some((file) => mentions(texts.get(file) ?? '', exports));
  }
}
