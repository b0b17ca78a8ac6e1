import { messageOf } from '../../base/errors.js';
import { MENTION } from '../own-files.js';
import { parseModules } from '../transform/parse.js';
import { literalOf } from '../transform/static-value.js';
import { type Site, sitesIn } from './call-sites.js';
import { FileCache } from './file-cache.js';

/** `text` is that of the file when the site was found. */
export type FileSite = Site & { file: string; text: string };

/** The default that a site gives, if the source says it outright. */
export function defaultAt({ given, key, rules }: Site): unknown {
  if (given) return literalOf(given)?.value;
  return key ? (rules?.options as { default?: unknown }).default : undefined;
}

/** The call sites in files on disk. These are the only places in code that the dev server ever writes to. */
export class SiteIndex {
  private readonly files = new FileCache(
    (text, file): { text: string; sites: FileSite[]; fault?: string } => {
      if (!MENTION.test(text)) return { text: '', sites: [] };
      try {
        const sites = parseModules(text, file).flatMap(sitesIn);
        return { text, sites: sites.map((site) => ({ ...site, file, text })) };
      } catch (error) {
        return { text, sites: [], fault: messageOf(error) };
      }
    },
  );

  sitesIn(files: string[]): FileSite[] {
    return files.flatMap((file) => this.files.get(file)?.sites ?? []);
  }

  /** A file that cannot be parsed and seems to name a path, or the template that it is a part of. */
  brokenWith(path: string, files: string[]): { file: string; fault: string } | undefined {
    for (const file of files) {
      const { text = '', fault } = this.files.get(file) ?? {};
      if (fault && text.includes(path.replace(/\/[^/]*$/, ''))) return { file, fault };
    }
    return undefined;
  }
}
