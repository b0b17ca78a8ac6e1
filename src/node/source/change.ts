import type { NodePath } from '@babel/traverse';
import type { TweakValue } from '../../core/types.js';
import type { SourcePlace } from '../../page/source/source-place.js';
import type { EditPlace, Origin } from '../../tools/styles/edit-place.js';
import type { AppFiles } from './app-files.js';
import type { Site } from './call-sites.js';

/** One value of a save. */
export interface Edit {
  path: string;
  value: TweakValue;
  /** The default that the page saw. */
  seen: unknown;
  /** Whether the value stands for another in the app, by the page's word. */
  isEncoded?: boolean;
  /** The other values of the same save. */
  together?: Readonly<Record<string, unknown>>;
  /** The expression that the person has agreed to replace. */
  agreed: unknown;
}

export interface Replacement {
  start: number;
  end: number;
  code: string;
}

/** What an edit does to one file. `before` is the text that the file had when the change was planned. */
export type Change = { file: string; before: string; where: string; path: string; value: TweakValue } & (
  | { replacement: Replacement }
  | Plan
  /** A template's part that has no default yet. `defaults` is the object, or the argument, that it is missing from. */
  | { missing: Site; code: string; defaults: NodePath | undefined }
);

/** An edit made in Inspect. */
export interface PlacedEdit<Place extends EditPlace = EditPlace> {
  path: string;
  value: string;
  place: Place;
}

/** What an edit made in Inspect does to one file. */
export interface Plan {
  /** A real path, and the text that it had. */
  file: string;
  before: string;
  /** Those that several edits have alike are made once. Different insertions at one offset are made in turn. */
  replacements: Replacement[];
  /** The offset that stands for the edit in messages. */
  at: number;
  /** Gets the file's text with all the changes of a save, and throws if that must not be written. */
  verify?(after: string): void;
  variable?: { name: string; place: SourcePlace };
  alsoSets?: Record<string, string>;
}

/** Finds and plans for some kinds of place. It gets all those of one request together, and never writes. */
export interface Writer<Place extends EditPlace = EditPlace> {
  /** For each path, its plan, or the `Skip` that says why it has none. */
  plan(app: AppFiles, edits: PlacedEdit<Place>[]): Promise<Map<string, Plan | Error>>;
  /** In the same order. */
  origins(app: AppFiles, places: Place[]): Promise<Origin[]>;
}
