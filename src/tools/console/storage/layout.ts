// Apps store JSON in one line, and people edit it best in many. Only white space changes, so no number is rounded.
import { attempt } from '../../../base/errors.js';
import { parseJson } from './record-text.js';

const STRING_OR_SPACE = /("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g;

/** Text as it is shown for editing. */
export function spreadOut(stored: string): string {
  const value = attempt((): unknown => JSON.parse(stored));
  const isFaithful = typeof value === 'object' && JSON.stringify(value) === stored;
  return isFaithful ? JSON.stringify(value, null, 2) : stored;
}

/** What to store for the edited text. What was JSON has to stay JSON, or the app would fail to read it. */
export function asStored(edited: string, stored: string): string {
  if (spreadOut(stored) === stored) return edited;
  parseJson(edited);
  return edited.replace(STRING_OR_SPACE, '$1');
}
