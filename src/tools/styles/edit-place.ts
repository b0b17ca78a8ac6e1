// What the page and the dev server tell each other about an edit made in Inspect. The page only describes what it
// sees: the server finds each place in the files itself.
import type { SourcePlace } from '../../page/source/source-place.js';
import type { VariablePlace } from './variable-place.js';

/** A style rule, as the browser spells it. */
export interface SeenRule {
  /** Its stylesheet's address or module id. Empty when the page cannot tell. */
  sheet: string;
  /** With nesting resolved, and with any hashed names as they are on the page. */
  selector: string;
  /** The at-rules around it, outermost first, such as `@media (min-width: 40rem)` or `@layer base`. */
  conditions: string[];
  /** Which it is, from 0, among the sheet's rules with this selector and these conditions that declare the property. */
  index: number;
  /** Its `style.cssText` without our edits, which tells it from others of its name. */
  text?: string;
}

/** A declaration without our edit. It may be a shorthand of the edited property. */
export interface SeenDeclaration {
  property: string;
  value: string;
}

/** An element that the edit shows on. */
export interface SeenElement {
  tag: string;
  classes: string[];
  /** Where its tag is written, if the app wrote it. */
  place?: SourcePlace;
  /** Its `keyOf`. By this the server knows whether the tag that is now at `place` is still the same. */
  key?: string;
  /** Where the elements and components around it are written, nearest first. They may pass it a class or a text. */
  around: SourcePlace[];
}

/** How many pixels each relative unit is for this element and property, such as `{ rem: 16, em: 14 }`. */
export type PixelsPerUnit = Record<string, number>;

interface Style {
  /** The property that was edited. The edit's value is CSS text. */
  property: string;
  element: SeenElement;
  units: PixelsPerUnit;
}

export type EditPlace =
  /** With no `seen`, the declaration is added to the rule. `variable` is a Sass or Less variable to write instead. */
  | (Style & { in: 'rule'; rule: SeenRule; seen?: SeenDeclaration; variable?: string })
  /** `utility` is the class that wins, with its variants. With none, a utility with `variants` is added. */
  | (Style & { in: 'utility'; utility?: string; variants?: string[]; seen?: SeenDeclaration })
  /** With no `seen`, the element has no rule or utility of its own to add to. */
  | (Style & { in: 'inline'; seen?: SeenDeclaration })
  | { in: 'text'; element: SeenElement; seen: string };

/** What a save would do for one edit, or why it would not. */
export type Preview =
  | {
      place: SourcePlace;
      /** The lines that change. */
      diff: { before: string; after: string };
      /** A Sass or Less variable that the person may choose to write instead. */
      variable?: { name: string; place: SourcePlace };
      /** What else the written form sets, such as the line height that comes with `text-2xl`. */
      alsoSets?: Record<string, string>;
    }
  | { place?: SourcePlace; reason: string; advice: string };

/** One value of the app's Tailwind theme. A length in `rem` or `em` is given in pixels. */
export interface ScaleStep {
  utility: string;
  value: string;
}

/** Where the value that an `EditPlace` describes is written. */
export interface Origin {
  /** Unknown when the server finds no such rule, as with one that a script makes. */
  owner: 'app' | 'library' | 'unknown';
  /** Of the declaration, or of the rule if it has none. For a utility, of the class. */
  place?: SourcePlace;
  /** The rule's selector with the author's names, such as `.card` for a CSS module's `._card_x1y2z_1`. */
  selector?: string;
  /** The declaration's value as the author wrote it, such as `$gap * 2`. */
  written?: string;
}

/** For each edit's path, what it stands for, or why it must not be written. */
export type Places = Record<string, VariablePlace | EditPlace>;
