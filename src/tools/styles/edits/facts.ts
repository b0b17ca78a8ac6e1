// What Inspect is told about an element's styles and text.
import type { SeenRule } from '../edit-place.js';

export type ForcedState = 'hover' | 'focus' | 'active';

/** Where a value is declared. An inherited value has the origin that it has on the ancestor. */
export type Origin =
  /** `label` is the selector without a build tool's hashes. */
  | { kind: 'rule'; label: string; rule: SeenRule; isLibrary: boolean }
  | { kind: 'utility'; utility: string; rule: SeenRule }
  | { kind: 'inline' }
  | { kind: 'browser' };

/** A variable that a declaration uses. */
export interface UsedVariable {
  name: string;
  value: string;
  /** Its row among the CSS variables, if it has one. */
  path: string | undefined;
  /** The element that it is declared on. Without a row, edit it as that element's style. */
  holder: Element | undefined;
  /** The color function that its value is the three channels of, if it is. */
  channels?: string;
}

export interface StyleFacts {
  property: string;
  /** The computed value, with any edit. */
  value: string;
  /** The winning declaration without our edit, such as `1.25rem` or `var(--gap)`. Empty if there is none. */
  written: string;
  isImportant: boolean;
  /** For a shorthand whose parts have several origins, the strongest. */
  origin: Origin;
  isMixed: boolean;
  inheritedFrom: Element | undefined;
  variables: UsedVariable[];
  /** For a custom property, that variable itself. */
  declares?: UsedVariable;
  /** Why something else may decide the value. */
  doubts: string[];
  /** Where an edit goes, and what that is called: a selector, a class or an element. */
  goesTo: { kind: 'rule' | 'utility' | 'inline'; label: string; isAdded: boolean };
  /** How many elements an edit changes. It is counted when it is read. */
  readonly shared: number;
  /** The store paths that an edit has, or would have. A mixed shorthand has several. */
  paths: string[];
  /** The value of the edit, if there is one. */
  edit: string | undefined;
}

export interface TextFacts {
  /** Without the white space around it. */
  value: string;
  /** The same without our edit. */
  written: string;
  shared: number;
  path: string;
  edit: string | undefined;
}

export interface ListedEdit {
  path: string;
  /** What it is made in, such as `.card` or `h2 in Card.tsx`. */
  target: string;
  /** Nothing, for text. */
  property: string | undefined;
  /** Not known once the target is gone. */
  before: string | undefined;
  after: string;
  /** One element that shows it. */
  element: Element | undefined;
  /** Why it is not in force: its target is gone, or its value is refused. */
  problem: string | undefined;
}
