import { statSync } from 'node:fs';
import { relative } from 'node:path';
import type { SourcePlace } from '../../page/source/source-place.js';
import { toPosix } from '../own-files.js';
import { packageFolderOf, realPathOf } from '../packages.js';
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

/** The files that one request looks at. All paths are real ones. */
export class AppFiles {
  readonly workspace: Workspace;
  private readonly servedAs: string[];
  private readonly servedFiles = new Map<RegExp, string[]>();
  private readonly ownFiles = new Map<RegExp, string[]>();

  constructor(
    root: string,
    readonly hints: Hints,
  ) {
    this.workspace = new Workspace(root);
    this.servedAs = [...(hints.served?.() ?? [])];
  }

  /** With those of libraries, and others that are not the app's to write. */
  served(wanted: RegExp): string[] {
    const real = (file: string): string | [] => (wanted.test(file) && realPathOf(file)) || [];
    const files = this.servedFiles.get(wanted) ?? [...new Set(this.servedAs.flatMap(real))];
    this.servedFiles.set(wanted, files);
    return files;
  }

  /** The app's source, what is served first. A test or a story counts only if it is served. */
  own(wanted: RegExp): string[] {
    const list = (): string[] => [
      ...this.served(wanted).filter((file) => !this.workspace.whyForeign(file)),
      ...this.workspace.files(wanted).filter((file) => !TEST_FILE.test(this.nameOf(file))),
    ];
    const files = this.ownFiles.get(wanted) ?? [...new Set(list())];
    this.ownFiles.set(wanted, files);
    return files;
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

  /** Whether a file is the app's alone, and not a package's that other apps may use. */
  isInApp(file: string): boolean {
    return (
      !this.nameOf(file).startsWith('../') && packageFolderOf(file) === packageFolderOf(this.workspace.root)
    );
  }

  placeAt(file: string, text: string, offset: number): SourcePlace {
    const lines = text.slice(Number(text.startsWith('\uFEFF')), offset).split('\n');
    return { file: this.nameOf(file), line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  }

  /** As messages name it: from the app's root. */
  nameOf(file: string, line?: number): string {
    return toPosix(relative(this.workspace.root, file)) + (line ? `:${line}` : '');
  }
}
