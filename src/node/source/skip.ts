import { messageOf } from '../../base/errors.js';
import type { SourcePlace } from '../../page/source/source-place.js';

/** How each reason for a skipped save starts, and what to do about it. docs/troubleshooting.md lists them all. */
export const ADVICE = {
  'no call site has this path':
    'Write the path as a string, or from constants of the same file, in the app or a workspace package that it depends on.',
  'its default is': 'Replace it, or change it by hand.',
  'its defaults are not a plain object literal': 'Write them as an object with no spread or computed key.',
  'its template’s parts cannot be read': 'Write the parts out in defineTemplate, each with its kind.',
  'no literal gives it its value': 'Keep the value in an object literal, and hand that object to the GUI.',
  'several objects could be its own': 'Give each object its own call of add, on its own line.',
  'it did not start with the value in the source':
    'Reload the page. If the app assigns it before the GUI is made, change that code by hand.',
  'its control has no literal value':
    'Give it a value that is written out, as in { value: 1 }, or change it by hand.',
  'two controls have this label': 'Give each control of a folder its own label.',
  'its option cannot be named there':
    'Give the option’s value a name, or write the options out in the call or in a constant.',
  'it has no value of its own': 'Save one of its parts instead.',
  'the value does not fit': 'Choose another value, or change the options in the source.',
  'its file has changed since the page loaded it': 'Reload the page, then save again.',
  'its file has changed since the save': 'Change it back by hand, or with your version control.',
  'the dev server has restarted since the save': 'Change it back by hand, or with your version control.',
  'its place in the source is not known': 'Copy the edit, and make it by hand.',
  'its file has a syntax error': 'Fix that, then save again.',
  'its file is read-only': 'Make it writable, then save again.',
  'its file is not UTF-8': 'Convert it to UTF-8, then save again.',
  'its file could not be written': 'Check the disk’s space and the file’s permissions, then save again.',
  'it is in node_modules': 'Declare it in your own code or stylesheet, and edit that.',
  'it is outside the workspace': 'Add its package to the workspace, or change it by hand.',
  'it is in build output': 'Change it in the source that this file is built from.',
  'no stylesheet of the app declares it':
    'A library or a script sets it. Declare it in your own stylesheet, and edit that.',
  'it is declared more than once': 'Remove the duplicate, or give it another value.',
  'it is not one CSS value': 'Leave out semicolons, braces and line breaks.',
  'its class is computed': 'Write the whole class as a string, or change it by hand.',
  'its class is written in several branches': 'Change the branch that you mean by hand.',
  'its classes are written in several files': 'Edit one side at a time, or change them by hand.',
  'its class is not a utility of the app’s Tailwind': 'Change the class by hand.',
  'another class would still win': 'Change or remove that class by hand.',
  'no class can hold this value': 'Give the value a name in your theme, or put it in a stylesheet.',
  'Tailwind could not be asked': 'Check that the app builds with Tailwind 3 or 4, then save again.',
  'its style is computed': 'Change the code that computes it, or make it a tweak.',
  'its style is written in several branches': 'Change the branch that you mean by hand.',
  'its text is computed': 'Change the data or the translation that it comes from.',
  'its text is written more than once': 'Change the one that you mean by hand.',
  'a library or a script makes this element': 'Pass it a class or a style in your own code, and edit that.',
  'it is set in the style attribute': 'Change it in the script or the HTML that sets it.',
  'it is always overridden': 'Edit that rule’s row, or remove the rule.',
  'the page does not show this edit now':
    'Switch its theme on and save again, or link the unreadable sheet with crossorigin.',
};

export type Cause = keyof typeof ADVICE;

/** Why an edit is not written. Its message is the reason. */
export class Skip extends Error {
  readonly advice: string;
  /** Code that the value would take the place of, if the person agrees. */
  expression?: string;
  place?: SourcePlace;

  /** @param rest What follows the cause, such as the place. */
  constructor(cause: Cause, rest = '') {
    super(cause + rest);
    this.advice = ADVICE[cause];
  }

  /** Names the place, in the reason too. */
  at(place: SourcePlace): this {
    this.message += ` (${place.file}:${place.line})`;
    this.place = place;
    return this;
  }

  /** For whatever was thrown on the way to a file. */
  static of(error: unknown): Skip {
    return error instanceof Skip ? error : new Skip('its file could not be written', `: ${messageOf(error)}`);
  }

  /** For a reason that the page has worded. */
  static from(reason: string): Error {
    const cause = (Object.keys(ADVICE) as Cause[]).find((known) => reason.startsWith(known));
    return cause ? new Skip(cause, reason.slice(cause.length)) : new Error(reason);
  }
}

/** One expression that stands where a value would go. `note` says why its own value cannot be changed. */
export interface Computed {
  code: string;
  where: string;
  note?: string | undefined;
}

/**
 * Throws a question, unless the person has agreed to replace these very expressions.
 * @param agreed The `expression` of the question that was answered.
 */
export function requireConsent(computed: Computed[], agreed: unknown): void {
  const all = (field: 'code' | 'where'): string =>
    [...new Set(computed.map((one) => one[field].replace(/\s+/g, ' ')))].join(' and ');
  if (!computed.length || agreed === all('code')) return;
  const note = computed.find((one) => one.note)?.note ?? 'computed';
  throw Object.assign(new Skip('its default is', ` ${note} (${all('where')})`), { expression: all('code') });
}
