import { realpathSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { toPosix } from '../own-files.js';
import { Workspace } from './workspace.js';

export const SCRIPT_FILE = /(?<!\.d|\.min)\.([cm]?[jt]sx?|vue|svelte|astro|html)$/;
const TEST_FILE =
  /\.(test|spec|stories|story|cy|e2e|bench)\.[^/]+$|(^|\/)(__(tests|mocks|fixtures)__|\.storybook)\//;
/** A route may have one of these names, so what lies in them counts if nothing else does. */
const TEST_FOLDER = /(^|\/)(tests?|specs?|e2e|cypress|stories|fixtures|mocks)\//;

/** What a host may know better than the disk. Each is called only when it is needed. */
export interface Hints {
  /** The absolute paths of the files that the host has served or compiled, for the browser or for the server. */
  served?(): Iterable<string>;
  /** The file that a page's sheet was made from, given its address or id, and the files that went into it. */
  behind?(sheet: string): { file: string; parts: string[] } | undefined;
}

export function realPathOf(file: string): string | undefined {
  try {
    return realpathSync.native(file);
  } catch {
    // A virtual module, or a file that has been deleted.
    return undefined;
  }
}

/** The files that one request looks at. All paths are real ones. */
export class AppFiles {
  readonly workspace: Workspace;
  private readonly servedAs: string[];

  constructor(
    root: string,
    readonly hints: Hints,
  ) {
    this.workspace = new Workspace(root);
    this.servedAs = [...(hints.served?.() ?? [])];
  }

  /** With those of libraries, and others that are not the app's to write. */
  served(wanted: RegExp): string[] {
    return [
      ...new Set(this.servedAs.filter((file) => wanted.test(file)).flatMap((file) => realPathOf(file) ?? [])),
    ];
  }

  ownServed(wanted: RegExp): string[] {
    return this.served(wanted).filter((file) => !this.workspace.whyForeign(file));
  }

  /** The app's source, what is served first. A test or a story counts only if it is served. */
  own(wanted: RegExp): string[] {
    const listed = this.workspace.files(wanted).filter((file) => !TEST_FILE.test(this.nameOf(file)));
    return [...new Set([...this.ownServed(wanted), ...listed])];
  }

  /** Of what was found in the app's source, that which may run in the app, once for each file with several names. */
  running<Found extends { file: string }>(found: Found[], wanted: RegExp): Found[] {
    const served = new Set(this.served(wanted));
    const likely = found.filter(({ file }) => served.has(file) || !TEST_FOLDER.test(this.nameOf(file)));
    const isRoute = ({ file }: Found): boolean =>
      /(^|\/)(src|app|pages|routes)\/(.+\/)?(tests?|stories)\//.test(this.nameOf(file));
    const names = new Map<string, string>();
    return (likely.length ? likely : found.filter(isRoute)).filter(({ file }) => {
      const { dev, ino } = statSync(file, { bigint: true });
      const key = ino ? `${dev}:${ino}` : file;
      if (!names.has(key)) names.set(key, file);
      return names.get(key) === file;
    });
  }

  /** As messages name it: from the app's root. */
  nameOf(file: string, line?: number): string {
    return toPosix(relative(this.workspace.root, file)) + (line ? `:${line}` : '');
  }
}
